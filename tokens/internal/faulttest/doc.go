// Package faulttest holds the test of the whole system under faults.
package faulttest
