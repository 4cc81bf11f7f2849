package eth_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
)

var seeds = flag.Uint64("seeds", 4, "how many seeds TestABadNetwork runs")

// Each transaction takes effect once and each log is held once, through a bad
// network, kills, reorgs, dropped pools and fee spikes.
func TestABadNetwork(t *testing.T) {
	for seed := range *seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			w, j, random := newWorld(t), new(journal), rand.New(rand.NewPCG(seed, 1))
			proxy, err := faultproxy.Start(w.url, seed, faultproxy.Faults{
				DropRequest: 0.03, DropReply: 0.03, Overload: 0.02, Duplicate: 0.1, Stale: 0.15, Delay: 0.1, MaxDelay: 3 * time.Millisecond,
			})
			check(t, err)
			defer proxy.Close()
			w.client = dial(t, eth.Config{URLs: []string{proxy.URL()}})
			f, sender := w.follower(), w.sender(eth.SenderConfig{Journal: j})
			var want []uint64
			for amount := uint64(1); amount <= 20; amount++ {
				for try := 0; ; try++ {
					ctx, kill := context.WithTimeout(t.Context(), time.Duration(random.IntN(30)+try*try)*time.Millisecond)
					_, err := sender.Send(ctx, w.add(amount))
					killed := ctx.Err() != nil
					kill()
					if err == nil {
						break
					}
					if try == 100 {
						t.Fatal(err)
					}
					if killed {
						sender = w.sender(eth.SenderConfig{Journal: j})
						check(t, w.SetTip(gwei(1+random.Int64N(5))))
						check(t, w.DropPending())
					}
				}
				want = append(want, amount)
				_, _ = f.step()
				if random.IntN(4) == 0 {
					check(t, w.Reorg(1+random.IntN(2), true))
				}
			}
			proxy.Set(faultproxy.Faults{})
			f.catchUp(want...)
			w.wantSum(20 * 21 / 2)
			counts := proxy.Counts()
			if counts.Stale == 0 || counts.DropReply+counts.DropRequest == 0 {
				t.Errorf("the network was not bad: %+v", counts)
			}
		})
	}
}
