// Package feedbenchbind holds the generated bindings of the contracts that only the feed's benchmarks deploy.
package feedbenchbind

//go:generate go run ../../../contracts/internal/generate src/benchmarks/TracingReader.sol
