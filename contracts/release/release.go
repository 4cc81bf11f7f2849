// Package release keeps the bytecode of the contracts that each release deployed.
package release

import (
	"embed"
	"encoding/hex"
	"fmt"
	"path"
	"strings"
)

// archive has a folder for each release, which packaging/guard.sh adds.
//
//go:embed code
var archive embed.FS

// Names lists the releases.
func Names() (names []string) {
	folders, _ := archive.ReadDir("code") // It is embedded.
	for _, folder := range folders {
		names = append(names, folder.Name())
	}
	return names
}

// Code returns the creation code of a release's contract, such as "PowRelay", without constructor arguments.
func Code(release, contract string) ([]byte, error) {
	text, err := archive.ReadFile(path.Join("code", release, contract+".hex"))
	if err != nil {
		return nil, fmt.Errorf("release %q has no contract %q", release, contract)
	}
	return hex.DecodeString(strings.TrimSpace(string(text)))
}
