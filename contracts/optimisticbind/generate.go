// Package optimisticbind holds the generated bindings of the optimistic header relay.
package optimisticbind

// These are the most runs that leave the relay room under the size limit.
//go:generate go run ../internal/generate -runs 780 -unspecialized src/optimistic/OptimisticRelay.sol src/optimistic/HeaderChecker.sol
