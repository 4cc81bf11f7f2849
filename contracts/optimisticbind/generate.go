// Package optimisticbind holds the generated bindings of the optimistic header relay.
package optimisticbind

//go:generate go run ../internal/generate -runs 2000 src/optimistic/OptimisticRelay.sol src/optimistic/HeaderChecker.sol
