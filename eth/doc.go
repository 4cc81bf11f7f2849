// Package eth talks to Ethereum nodes. A [Client] reads through several
// endpoints with failover and follows logs across reorgs; a [Sender] sees one
// account's transactions through to a receipt.
package eth
