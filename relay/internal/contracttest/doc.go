// Package contracttest holds the tests that drive the relay's contracts
// directly, as any submitter or reader could, on a real EVM.
package contracttest
