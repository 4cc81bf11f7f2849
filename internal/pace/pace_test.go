package pace

import (
	"context"
	"testing"
	"testing/synctest"
	"time"
)

func TestARefusedBurstSetsAPaceThatWearsOff(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := Pace{Period: time.Second}
		p.Served(500)
		time.Sleep(2 * time.Second)
		p.Served(100)
		p.Slow(p.EndBurst(), true)
		got := p.Allowance()
		if got != 80 {
			t.Fatalf("after a burst of 100 the allowance is %d, want 80", got)
		}
		began := time.Now()
		for range 5 {
			if err := p.Wait(t.Context(), 20); err != nil {
				t.Fatal(err)
			}
		}
		took := time.Since(began)
		if took != time.Second {
			t.Errorf("the 81st call came after %s", took)
		}
		for range 1100 {
			p.Served(1)
		}
		got = p.Allowance()
		if got != 0 {
			t.Errorf("long after the last refusal the allowance is still %d", got)
		}
	})
}

func TestARefusalAfterAFewCallsSetsNoPace(t *testing.T) {
	p := Pace{Period: time.Hour}
	p.Served(leastBurst - 1)
	p.Slow(p.EndBurst(), true)
	got := p.Allowance()
	if got != 0 {
		t.Errorf("the allowance is %d", got)
	}
}

func TestCallersWhoGiveUpDelayNobody(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := Pace{Period: time.Second}
		p.Served(10)
		p.Slow(p.EndBurst(), true)
		for range 300 {
			ctx, giveUp := context.WithTimeout(t.Context(), time.Millisecond)
			_ = p.Wait(ctx, 1) // Most run out of time.
			giveUp()
		}
		began := time.Now()
		if err := p.Wait(t.Context(), 1); err != nil || time.Since(began) > time.Second/8 {
			t.Errorf("the next caller waited %s: %v", time.Since(began), err)
		}
	})
}
