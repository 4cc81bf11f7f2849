// Package guard holds, as tests, the two promises to whoever uses a release: what it offers
// keeps working, and what it has stored or deployed stays served.
//
// testdata has a folder for each release. packaging/guard.sh writes it once, and nobody edits it.
package guard
