// Package salebind holds the generated bindings of the example in docs/own-token.md, for its test.
package salebind

//go:generate go run ../../../contracts/internal/generate test/SaleToken.sol
