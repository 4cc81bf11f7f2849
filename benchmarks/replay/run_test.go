package replay

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// swapped reads another payment's block in place of the one that it is asked for.
type swapped struct {
	consumer
	other read
}

func (s swapped) read(ctx context.Context, _ read, prover relay.Prover) (*types.Receipt, error) {
	return s.consumer.read(ctx, s.other, prover)
}

func TestAWrongAnswerFailsTheRun(t *testing.T) {
	ops := []trace.Op{{Kind: trace.Mint, Height: 10}, {Kind: trace.Mint, Height: 11}, {Kind: trace.Commit, Height: 20}}
	for name := range deployers {
		for _, placement := range []string{"never", "always"} {
			options, _ := Options{Consumer: name}.completed()
			w, _ := newWorkload(trace.Trace{Ops: ops}, options)
			placements, _ := w.policy(job{policy: placement}, options)
			r := newRun(t.Context(), w, options)
			defer r.close()
			if err := r.start(t.Context(), placements); err != nil {
				t.Fatal(err)
			}
			if err := r.commit(t.Context(), w.epochs[0]); err != nil {
				t.Fatal(err)
			}
			reads := w.epochs[0].reads
			r.consumer = swapped{r.consumer, read{reads[1], r.bitcoin.recent[11-r.bitcoin.first:][:1]}}
			if err := r.read(t.Context(), reads[0]); !errors.Is(err, errWrongAnswer) {
				t.Errorf("%s under %s: got %v", name, placement, err)
			}
		}
	}
}

func TestAStoreOnDiskChangesNoGas(t *testing.T) {
	ops := []trace.Op{
		{Kind: trace.Commit, Height: 10}, {Kind: trace.Commit, Height: 2200}, {Kind: trace.Commit, Height: 2300}, {Kind: trace.Mint, Height: 12},
	}
	options := Options{Policies: []string{"never"}, HeadersPerRead: 6}
	inMemory, err := Run(t.Context(), trace.Trace{Ops: ops}, options)
	if err != nil {
		t.Fatal(err)
	}
	defer func(limit int) { headersInMemory = limit }(headersInMemory)
	headersInMemory = 50
	if onDisk, err := Run(t.Context(), trace.Trace{Ops: ops}, options); err != nil || !reflect.DeepEqual(onDisk, inMemory) {
		t.Errorf("on disk %+v, %v; in memory %+v", onDisk, err, inMemory)
	}
}

func TestEveryHeaderOfADeliveredRunIsProven(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	ctx, book := t.Context(), relaybind.NewPowRelay()
	options, _ := Options{HeadersPerRead: 6}.completed()
	w, _ := newWorkload(trace.Trace{Ops: []trace.Op{{Kind: trace.Mint, Height: 10}, {Kind: trace.Commit, Height: 20}}}, options)
	never, _ := w.policy(job{policy: "never"}, options)
	r := newRun(t.Context(), w, options)
	defer r.close()
	must(r.start(ctx, never))
	must(r.commit(ctx, w.epochs[0]))
	asked := read{w.epochs[0].reads[0], r.bitcoin.recent[10-r.bitcoin.first:][:6]}
	receipt, err := r.consumer.read(ctx, asked, r.relay)
	must(err)
	request, err := book.UnpackRequestedEvent(receipt.Logs[0])
	must(err)
	highest, err := r.relay.ProveHeader(ctx, 15)
	must(err)
	deliver := func(headers []byte) (*types.Receipt, error) {
		delivery := relaybind.IRequestBookDelivery{Ticket: request.Ticket, Proof: slices.Concat([]byte{0}, headers, highest.Proof)}
		return r.box.Chain.Sender(2).Send(ctx,
			eth.Tx{To: &r.box.Contract.Address, Data: book.PackDeliver([]relaybind.IRequestBookDelivery{delivery})})
	}
	for i := range asked.headers {
		forged := asked.joined()
		forged[80*i+40] ^= 1 // in the Merkle root
		_, err := deliver(forged)
		revert, ok := errors.AsType[*eth.RevertError](eth.Explain(err, &relaybind.PowRelayMetaData))
		if !ok || revert.Name != "HeaderNotProven" {
			t.Errorf("with header %d forged: %v", i, err)
		}
	}
	receipt, err = deliver(asked.joined())
	must(err)
	if answers, err := r.consumer.answers(ctx, asked, receipt); answers != 1 || err != nil {
		t.Errorf("the true headers gave %d answers, %v", answers, err)
	}
}
