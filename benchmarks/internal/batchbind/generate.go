// Package batchbind holds the generated bindings of the consumer on which batches of payments are measured.
package batchbind

//go:generate go run ../../../contracts/internal/generate src/examples/BatchVerifier.sol
