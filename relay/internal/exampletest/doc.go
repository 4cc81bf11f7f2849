// Package exampletest runs the example contracts against a real daemon and a regtest node.
package exampletest
