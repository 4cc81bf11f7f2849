package policy

import "testing"

func TestAutoReplicatesARunWholeAndOnlyIfItsSlotsWillPay(t *testing.T) {
	const length = 6
	costs := Costs{Place: 5_800, Miss: 13_500}
	every := func(blocks, count uint32) map[uint32]int {
		deposits := map[uint32]int{}
		for i := range count {
			deposits[10+i*blocks] = 1
		}
		return deposits
	}
	for name, c := range map[string]struct {
		deposits map[uint32]int
		firstUse uint64
		minted   bool
		want     int
	}{
		"rare deposits, on new slots":           {every(1000, 3), poolFirstUse, true, 0},
		"rare deposits, on used slots":          {every(1000, 3), 0, true, 3 * length},
		"two deposits in a block, on new slots": {map[uint32]int{10: 2}, poolFirstUse, true, length},
		"frequent deposits, from the third":     {every(20, 30), poolFirstUse, true, 28 * length},
		"deposits that nobody mints":            {every(20, 100), 0, false, trustedRuns*length - 1},
	} {
		auto, placed := mustNew(t, "auto", Options{}), 0
		for height := range uint32(3000) {
			w := Write{Key: HeaderKey(height), Costs: costs, Final: true, Run: Run{length, c.deposits[height], c.firstUse}}
			for depth := range uint32(length) {
				w.Expected += c.deposits[height-depth]
			}
			replicated := auto.Write(w)
			if replicated {
				placed++
			}
			if c.minted && w.Expected > 0 {
				auto.Read(Read{Key: w.Key, Costs: costs, Hit: replicated, Run: Run{Length: length, FirstUse: c.firstUse}})
			}
		}
		if placed != c.want {
			t.Errorf("%s: %d replicas, want %d", name, placed, c.want)
		}
	}
}
