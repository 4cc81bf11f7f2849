// Package scoinbind holds the generated bindings of the SCoin stablecoin.
package scoinbind

//go:generate go run ../internal/generate src/scoin/SCoin.sol
