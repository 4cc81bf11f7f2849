package calldata

import (
	"encoding/binary"
	"math/big"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/store"
)

// timeOffset is where ChainState.sol has the i-th newest time: in 40-bit lanes,
// six to a word, the newest lowest.
func timeOffset(i int) int { return 32*(i/6) + 28 - 5*(i%6) }

// Stored returns what the header log keeps of a header and the state after it.
func Stored(header btc.Header, state btc.State) store.Header {
	stored := store.Header{Raw: header, Hash: state.Hash}
	for i, time := range state.Times {
		binary.BigEndian.PutUint32(stored.State[timeOffset(i):], time)
	}
	copy(stored.State[64:], state.Work[:])
	for i, counter := range []uint32{state.Height, state.Bits, state.PeriodBits, state.PeriodStart} {
		binary.BigEndian.PutUint32(stored.State[80+4*i:], counter)
	}
	return stored
}

// State returns the chain's state after a stored header.
func State(stored store.Header) btc.State {
	state := btc.State{Hash: stored.Hash, Work: [16]byte(stored.State[64:])}
	for i := range state.Times {
		state.Times[i] = binary.BigEndian.Uint32(stored.State[timeOffset(i):])
	}
	for i, counter := range []*uint32{&state.Height, &state.Bits, &state.PeriodBits, &state.PeriodStart} {
		*counter = binary.BigEndian.Uint32(stored.State[80+4*i:])
	}
	return state
}

// Work returns the chainwork from the anchor to a stored header.
func Work(stored store.Header) *big.Int { return new(big.Int).SetBytes(stored.State[64:80]) }

// ChainState returns a state as the contract's constructor takes it.
func ChainState(state btc.State) relaybind.ChainState {
	words := Stored(btc.Header{}, state).State
	return relaybind.ChainState{
		NewTimes:  new(big.Int).SetBytes(words[:32]),
		OldTimes:  new(big.Int).SetBytes(words[32:64]),
		Counters:  new(big.Int).SetBytes(words[64:]),
		BlockHash: state.Hash,
	}
}

// ParseChainState is the reverse of ChainState.
func ParseChainState(state relaybind.ChainState) btc.State {
	stored := store.Header{Hash: state.BlockHash}
	state.NewTimes.FillBytes(stored.State[:32])
	state.OldTimes.FillBytes(stored.State[32:64])
	state.Counters.FillBytes(stored.State[64:])
	return State(stored)
}

// Rules returns a network's rules as the contract takes them.
func Rules(network btc.Network) relaybind.Rules {
	return relaybind.Rules{
		PowLimitBits:  network.PowLimitBits,
		MinDifficulty: network.MinDifficulty,
		Bip94:         network.BIP94,
		NoRetarget:    network.NoRetarget,
	}
}
