// Package adapterbind holds the generated bindings of the adapters for other relays' interfaces.
package adapterbind

//go:generate go run ../internal/generate src/adapters/PrismAdapter.sol src/adapters/BobAdapter.sol
