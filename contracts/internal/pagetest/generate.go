// Package pagetest holds the bindings of the contract that tests FeedPage.sol.
package pagetest

//go:generate go run ../generate test/FeedPageLister.sol
