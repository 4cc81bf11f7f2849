// Package faulttest holds the tests of the whole system under faults, and under a plan's limit on calls.
package faulttest
