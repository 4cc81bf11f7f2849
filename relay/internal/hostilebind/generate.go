// Package hostilebind holds the generated bindings of a consumer that misbehaves, for tests.
package hostilebind

//go:generate go run ../../../contracts/internal/generate test/HostileConsumer.sol
