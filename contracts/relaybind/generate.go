// Package relaybind holds the generated bindings of the header relay and its example consumers.
package relaybind

//go:generate go run ../internal/generate src/relay/PowRelay.sol src/relay/OwnerRelay.sol src/requests/RequestBook.sol src/examples/PaymentRecorder.sol src/examples/PaymentVerifier.sol src/examples/HeaderReader.sol
