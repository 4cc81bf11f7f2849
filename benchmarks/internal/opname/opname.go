// Package opname knows the words that people's tables have for the operations of a trace.
package opname

import "strings"

var standard = map[string]string{
	"commit": "commit", "w": "commit",
	"mint": "mint", "deposit": "mint",
	"burn": "burn", "redemption": "burn", "redeem": "burn", "withdrawal": "burn",
	"read": "read", "r": "read", "payment": "read",
}

// Standard returns commit, mint, burn or read, or nothing for a word that means none of them.
func Standard(word string) string { return standard[strings.ToLower(word)] }
