package trust

import (
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

var headsBinding = relaybind.NewPowRelay()

// HeadMode is what the modes of HeadRelay.sol share. They remember nothing, and each commit is logged.
type HeadMode struct{ Setup }

// ReadHeads returns the contract's head slots.
func ReadHeads(call Caller) (calldata.Heads, error) {
	reply, err := call(headsBinding.PackHeads())
	if err != nil {
		return calldata.Heads{}, err
	}
	words, err := headsBinding.UnpackHeads(reply)
	if err != nil {
		return calldata.Heads{}, ErrNotShown
	}
	return calldata.ParseHeads(words), nil
}

// NoSurcharge is the Surcharge of these modes.
func NoSurcharge(eth.Schedule, uint64) (place, miss uint64) { return 0, 0 }

// Read implements Mode.
func (m HeadMode) Read(call Caller) (Standing, error) {
	heads, err := ReadHeads(call)
	if err != nil {
		return Standing{}, err
	}
	return m.Locate(heads[:])
}

// Prove implements Mode.
func (m HeadMode) Prove(now Standing, height, _ uint32) (Proof, error) {
	return now.Prove(m.Headers, height)
}

// Apply implements Mode.
func (HeadMode) Apply(Action, *types.Receipt) {}

// Learn implements Mode.
func (HeadMode) Learn(*types.Log) {}

// Safety implements Mode.
func (HeadMode) Safety() *Safety { return nil }

// Clock implements Mode.
func (HeadMode) Clock(_ Standing, logged uint32) uint32 { return logged }

// Confirming implements Mode.
func (HeadMode) Confirming(now Standing, _ uint32) uint32 { return now.Shared }

// Avoidable implements Mode.
func (HeadMode) Avoidable(query calldata.Query, _, _ uint32) bool { return query.Avoidable }

// Save implements Mode.
func (HeadMode) Save() ([]byte, error) { return nil, nil }

// Restore implements Mode.
func (HeadMode) Restore([]byte) error { return nil }

// Follow returns the step towards the node's chain, of at most limit headers. If the contract is on another
// branch, wins says whether to replace that, and staged is the height from which our fork goes on.
func (s Facts) Follow(wins bool, staged, limit uint32) Action {
	switch {
	case !s.Synced:
		return Wait{}
	case s.OnBestChain() && s.Best < s.Shared:
		return Wait{Notice: NoticeBehind}
	case s.OnBestChain() && s.Due():
		return Commit{Kind: Extend, Parent: s.Shared, Last: s.LastAfter(s.Shared, limit), TakesReplicas: true}
	case s.OnBestChain():
		return Wait{}
	case s.Best > s.Shared && wins:
		return Commit{Kind: Fork, Base: s.Shared, Parent: staged, Last: s.LastAfter(staged, limit)}
	case s.Best <= s.Shared || s.Tip == nil && s.Best < s.Latest.Height:
		return Wait{Notice: NoticeBehind}
	default:
		return Wait{Notice: NoticeLighter}
	}
}
