// Package depositbind holds the generated bindings of the pegged token with deposit addresses.
package depositbind

// With the usual runs the code would pass Ethereum's limit of 24,576 bytes.
//go:generate go run ../internal/generate -runs 3000 -unspecialized src/peg/DepositAddressToken.sol
