// Package harnessbind holds the generated bindings of the contracts that test the header relay.
// It is for tests only.
package harnessbind

//go:generate go run ../internal/generate test/RelayHarness.sol test/ReferenceChain.sol
