// Package factsbind holds the generated bindings of the examples and test contracts that read more than a payment.
package factsbind

//go:generate go run ../../../contracts/internal/generate test/FactsHarness.sol test/PeerConsumer.sol src/examples/Escrow.sol src/examples/CoinWatch.sol
