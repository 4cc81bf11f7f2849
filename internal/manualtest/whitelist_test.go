package manualtest

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheWhitelistHasEveryCallToBitcoin(t *testing.T) {
	page := string(must(os.ReadFile(checkout + "/docs/bitcoin-node.md")))
	listed := strings.Split(regexp.MustCompile(`(?m)^rpcwhitelist=\w+:(.*)$`).FindStringSubmatch(page)[1], ",")
	method := regexp.MustCompile(`(?:\(ctx, e, |Method += )"([a-z]+)"`)
	var called []string
	for _, path := range must(filepath.Glob(checkout + "/btc/*.go")) {
		for _, match := range method.FindAllStringSubmatch(string(must(os.ReadFile(path))), -1) {
			called = append(called, match[1])
			if !slices.Contains(listed, match[1]) {
				t.Errorf("%s calls %s, which the rpcwhitelist in docs/bitcoin-node.md lacks", path, match[1])
			}
		}
	}
	if !slices.Contains(called, "getblockcount") || !slices.Contains(called, "scantxoutset") {
		t.Errorf("the search for calls found only %v", called)
	}
}
