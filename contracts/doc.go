// Package contracts holds the Solidity sources (src) and their test harnesses
// (test). The generated Go bindings are in the sub-packages whose names end in
// "bind"; `go generate ./contracts/...` rebuilds them and needs Node.js.
package contracts
