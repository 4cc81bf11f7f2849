// Package feed is GRuB's key-value feed: records off chain, one digest on
// Ethereum, and replicas of the records whose reads pay for them.
//
// An [Owner] writes. It keeps the digest and not the records, and checks a proof
// for every update. A [Provider] keeps the records, proves them and answers
// requests; nobody trusts it. The two share a process, or talk through
// [NewHandler] and [Client]. A [Contract] reads against the digest on chain.
package feed
