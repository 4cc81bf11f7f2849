// Package tokens is the client of the Bitcoin-pegged ERC-20, whose every mint
// and burn is proven through the relay.
//
// A [Token] builds the Bitcoin outputs of deposits and payouts and sends the
// Ethereum transactions. A [Ledger] finds a token's payments in Bitcoin blocks
// and lists them with their state. A [Keeper] runs a ledger inside a relay, and
// can complete mints and burns by itself.
package tokens
