package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/yearly"
	"github.com/grubrelay/grubrelay/relay"
)

func TestDeployShowsAYearOfItsModeBesideTheOthers(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	output := strings.Join(strings.Fields(r.ok("deploy", "--trust", "optimistic")), " ")
	for _, cost := range yearly.Costs() {
		row := fmt.Sprintf(" %s %s %.0f ", cost.Trust, cost.Commit, float64(cost.Gas[0])/1e6)
		if !strings.Contains(output, row) || strings.Contains(output, ">"+row) != (cost.Trust == relay.TrustOptimistic) {
			t.Errorf("deploy lacks or mismarks the row %q: %s", row, output)
		}
	}
	if strings.Count(output, ">") != 2 {
		t.Errorf("deploy does not mark both schedules of its mode: %s", output)
	}
}
