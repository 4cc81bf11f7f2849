// Package salebind holds the generated bindings of the example contracts/test/SaleToken.sol, for its test.
package salebind

//go:generate go run ../../../contracts/internal/generate test/SaleToken.sol
