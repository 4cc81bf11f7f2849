// Package disputetest plays claimers, watchers and liars against the optimistic relay's
// contract. The honest players are the daemon's own code.
//
// In a seeded game, an adversary has Ether and two blocks' worth of hash power. He can make any call, sees the
// mempool and goes first. Meanwhile nodes lag, both chains reorganise, fees spike and daemons restart.
package disputetest
