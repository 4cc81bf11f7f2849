// Package harnessbind holds the generated bindings of the contracts that test the header relay.
package harnessbind

//go:generate go run ../../../contracts/internal/generate test/RelayHarness.sol test/ReferenceChain.sol test/PaidReader.sol test/BoundsHarness.sol
