// Package manualtest checks the README and the pages under docs.
package manualtest
