// Package feedbind holds the generated bindings of the key-value feed and its example consumer.
package feedbind

//go:generate go run ../internal/generate src/feed/KeyValueFeed.sol src/examples/FeedReader.sol
