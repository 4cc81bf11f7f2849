// Package tokenbind holds the generated bindings of the pegged token.
package tokenbind

//go:generate go run ../internal/generate src/peg/PeggedToken.sol
