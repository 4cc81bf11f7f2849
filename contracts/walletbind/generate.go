// Package walletbind holds the generated bindings of the pegged token whose deposit addresses are a wallet's own.
package walletbind

// Small code keeps the two contracts, which one transaction creates, under the 50 million gas that nodes estimate under Amsterdam.
//go:generate go run ../internal/generate -runs 700 -unspecialized src/peg/WalletToken.sol src/peg/WalletKeys.sol
