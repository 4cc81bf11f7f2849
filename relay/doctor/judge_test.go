package doctor

import (
	"strings"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc"
)

func TestJudgements(t *testing.T) {
	for _, test := range []struct {
		finding
		want  Result
		words string
	}{
		{judgeBitcoinSync(btc.Mainnet, btc.Info{}, time.Hour), OK, "in sync"},
		{judgeBitcoinSync(btc.Mainnet, btc.Info{Pruned: true, PruneHeight: 800}, 0), OK, "below height 800"},
		{judgeBitcoinSync(btc.Mainnet, btc.Info{InitialDownload: true, Height: 5, HeaderHeight: 9}, 0), Warn, "5 of 9"},
		{judgeBitcoinSync(btc.Mainnet, btc.Info{}, 4*time.Hour), Warn, "peers"},
		{judgeBitcoinSync(btc.Mainnet, btc.Info{}, -3*time.Hour), Fail, "set the clock"},
		{judgeBitcoinSync(btc.Regtest, btc.Info{InitialDownload: true}, 999*time.Hour), OK, ""},
		{judgeSpace("d", 255<<20), Fail, "make room"},
		{judgeSpace("d", 256<<20), Warn, "make room"},
		{judgeSpace("d", 1<<30), OK, "1.0 GiB"},
	} {
		if test.result != test.want || !strings.Contains(test.detail, test.words) {
			t.Errorf("%s %q, want %s with %q", test.result, test.detail, test.want, test.words)
		}
	}
}
