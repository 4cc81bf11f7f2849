package monitor_test

import (
	"math"
	"strings"
	"testing"

	"github.com/prometheus/client_golang/prometheus/testutil/promlint"

	"github.com/grubrelay/grubrelay/relay"
)

func TestOnlyAReleasedNameBreaksPrometheussRules(t *testing.T) {
	w := newWorld(t, relay.Schedule{})
	w.busy()
	_, body := w.get("/metrics")
	problems := must(promlint.New(strings.NewReader(body)).Lint())
	if len(problems) != 1 || problems[0].Metric != "grubrelay_gas_days_left" {
		t.Errorf("the linter finds %v", problems)
	}
	m := w.scrape()
	if !(math.Abs(m["gas_left_seconds"]/m["gas_days_left"]-86_400) < 1) {
		t.Errorf("%v seconds are not %v days", m["gas_left_seconds"], m["gas_days_left"])
	}
}
