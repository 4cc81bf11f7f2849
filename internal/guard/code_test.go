package guard

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
)

const unknownCode = "not that of a known release"

func requireDoctorSays(w *world, want string) {
	w.t.Helper()
	report := string(w.ok(owner, "doctor"))
	if !strings.Contains(report, want) {
		w.t.Errorf("doctor does not say %q:\n%s", want, report)
	}
}

func TestDoctorNamesTheReleaseOfADeployment(t *testing.T) {
	eachRelease(t, func(t *testing.T, name string) {
		for _, s := range stories {
			if s.fits(name) && slices.Contains([]string{"pow", "owner", "optimistic"}, s.name) {
				requireDoctorSays(restoreWorld(t, today, name, s.name), "that of release "+name)
			}
		}
	})
}

func TestAlteredCodeIsUnknown(t *testing.T) {
	t.Parallel()
	for _, trust := range []string{"pow", "owner"} {
		w := newWorld(t, today, "")
		w.ok(owner, "deploy", "--trust", trust)
		report := string(w.ok(owner, "doctor"))
		if strings.Contains(report, unknownCode) {
			t.Errorf("doctor does not know the code that it deployed:\n%s", report)
		}

		// Every contract starts by setting the free memory pointer, and a higher one does no harm.
		mined := w.minedTransactions()
		creation := mined[len(mined)-1][0].Data()
		start := strings.Index(string(creation), string(common.FromHex("fe60806040")))
		if start < 0 {
			start = strings.Index(string(creation), string(common.FromHex("fe60808060")))
		}
		creation[start+2] = 0xa0
		w.datadir = t.TempDir()
		writeFile(filepath.Join(w.datadir, "config.toml"), fmt.Sprintf("contract = %q\n", w.send(eth.Tx{Data: creation}).ContractAddress))
		for _, args := range [][]string{{"doctor"}, {"run", "--once", "--role", "provider"}} {
			cmd := w.command(integrator, args...)
			output, err := cmd.Output()
			if !strings.Contains(fmt.Sprint(string(output), cmd.Stderr), unknownCode) {
				t.Errorf("%v does not warn (%v):\n%s%s", args, err, output, cmd.Stderr)
			}
		}
	}
}
