// Package disputetest plays claimers, watchers and liars against the optimistic relay's
// contract. The honest players are the daemon's own code.
package disputetest
