// Package replaybind holds the generated bindings of the contracts that only replays of header traces deploy.
package replaybind

//go:generate go run ../../../contracts/internal/generate src/benchmarks/RunReader.sol
