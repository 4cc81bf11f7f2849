package monitor

import (
	"math/big"
	"math/rand/v2"
	"testing"
	"time"
)

func TestTheSeriesKeepsTwoDaysInBoundedMemory(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	now := time.Unix(1_700_000_003, 0)
	h := newHistory(now)
	var booked []time.Time
	for step := range 3000 {
		now = now.Add(time.Duration(random.IntN(1+step/4)) * time.Second)
		h.book(now, gasKind(step)%gasKinds, 1, big.NewInt(1))
		booked = append(booked, now)
		s := h.series
		want := make([]uint64, len(s.buckets))
		for _, at := range booked {
			if !at.Before(s.first) {
				want[at.Sub(s.first)/s.width()]++
			}
		}
		for i, bucket := range s.buckets {
			if bucket.allGas() != want[i] {
				t.Fatalf("step %d: bucket %d holds %d, want %d", step, i, bucket.allGas(), want[i])
			}
		}
		if len(s.buckets) > maxBuckets || s.first.After(booked[0]) && now.Sub(s.first) < 47*time.Hour {
			t.Fatalf("step %d: %d buckets cover %s", step, len(s.buckets), now.Sub(s.first))
		}
	}
	for _, jump := range []time.Duration{-1000 * time.Hour, 100_000 * time.Hour} {
		h.book(now.Add(jump), gasCommit, 5e7, big.NewInt(1))
		for _, bar := range newChart(h).Bars {
			if bar.Y < 0 || bar.Y+bar.Height > 100.01 || bar.X+bar.Width > 100 {
				t.Errorf("after a jump of %s, a bar lies outside the plot: %+v", jump, bar)
			}
		}
	}
}

func TestFormats(t *testing.T) {
	for _, pair := range [][2]string{
		{amount(0), "0"}, {amount(1000), "1,000"}, {amount(999999.96), "1,000,000"}, {amount(0.123456), "0.1235"}, {amount(0.000039), "0.000039"},
		{bitcoins(0), "0"}, {bitcoins(1), "0.00000001"}, {bitcoins(21e14), "21000000"},
		{age(-time.Second), "0 s"}, {age(90 * time.Minute), "1 h 30 min"}, {days(0.5), "about 12 hours"}, {days(1234), "about 1,234 days"},
	} {
		if pair[0] != pair[1] {
			t.Errorf("have %q, want %q", pair[0], pair[1])
		}
	}
}
