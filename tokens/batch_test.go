package tokens

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

var byMarker = pegtx.Credit{Index: pegtx.MarkerIndex}

func (w *world) mintCall(tx mined, credits ...pegtx.Credit) []byte {
	w.t.Helper()
	proof := w.prove(tx)
	return w.token.contract.MintCall(proof.Tx, proof.Carried(), credits)
}

func (w *world) mintBatch(calls ...[]byte) (Outcome, error) {
	return w.token.settle(w.ctx, w.Chain.Sender(carol), tokenABI.PackMintBatch(calls), nil)
}

// payWatched mines a payment to an account's address, which the ledger then watches.
func (w *world) payWatched(ledger *Ledger, account common.Address, amount Amount) mined {
	w.t.Helper()
	w.watch(ledger, account)
	return w.mine(w.pay(account, amount))
}

// keeperSends runs a keeper until it rests, and returns the transactions that it has sent meanwhile.
func (w *world) keeperSends(keeper *Keeper, prover relay.Prover) (sent []*types.Transaction) {
	w.t.Helper()
	node := w.node()
	defer node.Close()
	before, err := node.BlockNumber(w.ctx)
	check(w.t, err)
	for worked := true; worked; {
		worked, err = keeper.Step(w.ctx, prover)
		check(w.t, err)
	}
	after, err := node.BlockNumber(w.ctx)
	check(w.t, err)
	for number := before + 1; number <= after; number++ {
		block, err := node.BlockByNumber(w.ctx, new(big.Int).SetUint64(number))
		check(w.t, err)
		for _, tx := range block.Transactions() {
			from, err := types.Sender(types.LatestSignerForChainID(tx.ChainId()), tx)
			check(w.t, err)
			if from == w.account(keeperAccount) {
				sent = append(sent, tx)
			}
		}
	}
	return sent
}

func (w *world) node() *ethclient.Client {
	w.t.Helper()
	url, err := w.Chain.Serve("127.0.0.1:0")
	check(w.t, err)
	node, err := ethclient.Dial(url)
	check(w.t, err)
	return node
}

// wantBatches checks how many calls each transaction holds.
func (w *world) wantBatches(sent []*types.Transaction, sizes ...uint64) {
	w.t.Helper()
	var have []uint64
	for _, tx := range sent {
		size := uint64(1)
		if [4]byte(tx.Data()) == [4]byte(tokenABI.PackMintBatch(nil)) {
			size = new(big.Int).SetBytes(tx.Data()[4+wordBytes:][:wordBytes]).Uint64()
		}
		have = append(have, size)
	}
	if !slices.Equal(have, sizes) {
		w.t.Fatalf("the keeper's transactions held %v calls, want %v", have, sizes)
	}
}

// meddlingProver lets something happen, once, just after it has proven a height.
type meddlingProver struct {
	relay.Prover
	height uint32
	meddle func()
}

func (p *meddlingProver) ProveHeader(ctx context.Context, height uint32) (relay.HeaderProof, error) {
	proof, err := p.Prover.ProveHeader(ctx, height)
	if height == p.height {
		p.height = 0
		p.meddle()
	}
	return proof, err
}

func TestTheKeeperMintsAddressesAndMarkersInOneTransaction(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	ledger, holder := w.newLedger(t), common.Address{1}
	taken := w.payWatched(ledger, w.account(bob), 20_000)
	bad := w.payWatched(ledger, common.Address{2}, 30_000)
	w.payWatched(ledger, holder, 50_000)
	w.mine(append(w.deposit(alice, 90_000), w.pay(holder, 170_000))...)
	last := w.confirm(w.deposit(alice, 330_000)...)
	logger, log := keeperLog()
	keeper := w.newKeeper(ledger, KeeperConfig{Sender: w.Chain.Sender(keeperAccount), Logger: logger})

	// The first deposit is taken after the keeper has tried it, so it is the contract that skips it.
	w.wantBatches(w.keeperSends(keeper, &meddlingProver{badProver{w.Relay, bad.height}, last.height, func() {
		w.must(w.mintFor(w.account(bob), taken))
	}}), 5)
	w.wantBalance(w.account(bob), 10_000)
	w.wantBalance(holder, 200_000)
	w.wantBalance(w.account(alice), 400_000)
	w.wantSupply(610_000)
	w.wantPayment(w.list(ledger).Deposits, bad, StateParked, "HeaderNotProven")
	if strings.Count(log.String(), "WARN") != 1 {
		t.Errorf("it should warn of the bad deposit alone:\n%s", log)
	}
	w.now = w.now.Add(time.Minute)
	w.wantBatches(w.keeperSends(keeper, w.Relay), 1)
	w.wantSupply(630_000)
}

func TestTheKeeperPaysOnlyForWhatTheLimitLetsThrough(t *testing.T) {
	w := addressWorld(t, "never", Terms{MintLimit: 250_000})
	ledger := w.newLedger(t)
	var deposits []mined
	for i := range 7 {
		deposits = append(deposits, w.payWatched(ledger, common.Address{1, byte(i)}, 100_000+DefaultDepositFee))
	}
	w.advance(DefaultConfirmations)
	keeper := w.newKeeper(ledger, w.completing())
	w.wantBatches(w.keeperSends(keeper, w.Relay), 3)
	w.wantBalance(common.Address{1, 2}, 50_000)
	w.wantPayment(w.list(ledger).Deposits, deposits[3], StateDelayed, "")
	w.now = w.now.Add(time.Hour)
	w.wantBatches(w.keeperSends(keeper, w.Relay))

	for _, day := range []struct {
		calls  uint64
		supply Amount
	}{{3, 500_000}, {2, 700_000}} {
		w.pass(25 * time.Hour)
		w.now = w.now.Add(25 * time.Hour)
		w.wantBatches(w.keeperSends(keeper, w.Relay), day.calls)
		w.wantSupply(day.supply)
	}
}

// Each proof of an optimistic relay carries its confirmations, so four of these are more than a node takes.
func TestTheKeeperHalvesABatchThatIsTooLarge(t *testing.T) {
	t.Parallel()
	const confirmations = 700
	options := sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic}, Relay: relay.Config{Policy: policyNamed(t, "never")}}
	w := startWorld(t, options).useTerms(Terms{Confirmations: confirmations})
	for range 4 {
		w.mine(w.deposit(alice, 50_000+DefaultDepositFee)...)
	}
	w.advance(confirmations)
	ledger := w.newLedger(t)
	w.list(ledger)
	w.wantBatches(w.keeperSends(w.newKeeper(ledger, w.completing()), w.Relay), 2, 2)
	w.wantSupply(200_000)
}

func TestTheKeeperBatchesMarkersButNotOnAReleasedToken(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	mintTwo := func(sizes ...uint64) {
		t.Helper()
		w.mine(w.deposit(alice, 50_000)...)
		w.confirm(w.deposit(bob, 70_000)...)
		w.wantBatches(w.keeperSends(w.newKeeper(w.newLedger(t), w.completing()), w.Relay), sizes...)
		w.wantSupply(120_000)
	}
	mintTwo(2)

	terms := w.token.Terms().fixed(w.token.contract.Custody)
	plain := tokenABI.PackConstructor("A", "A", terms)
	added := onchain.DepositABI.PackConstructor("A", "A", depositbind.IPeggedTokenTerms(terms), depositbind.IDepositAddressesDepositTerms{})
	for _, old := range []struct {
		release, contract string
		arguments         []byte
	}{{"6a7a83d", "PeggedToken", plain}, {"c7344e4", "PeggedToken", plain}, {"c7344e4", "DepositAddressToken", added}} {
		code, err := release.Code(old.release, old.contract)
		check(t, err)
		receipt, err := w.Chain.Sender(0).Send(w.ctx, eth.Tx{Data: append(code, old.arguments...)})
		check(t, err)
		w.token, err = Attach(w.ctx, w.Chain.Client(), receipt.ContractAddress)
		check(t, err)
		mintTwo(1, 1)
	}
}

func TestABatchSkipsWhatItsCallsAloneWouldRefuse(t *testing.T) {
	w := addressWorld(t, "never", Terms{MintLimit: 100_000})
	holder, thief := common.Address{1}, w.account(carol)
	first, marked, over := w.mine(w.pay(holder, 50_000)), w.mine(w.deposit(alice, 80_000)...), w.confirm(w.pay(holder, 50_000))
	shallow := w.mine(w.pay(holder, 50_000))
	w.sync()
	toHolder := pegtx.Credit{Recipient: holder}
	good, stolen := w.mintCall(first, toHolder), w.mintCall(first, pegtx.Credit{Recipient: thief})

	for _, other := range [][]byte{
		nil, good[:3], tokenABI.PackTransfer(thief, new(big.Int)), tokenABI.PackBurn(nil, nil), tokenABI.PackOnAnswer(1, nil, nil, nil),
		tokenABI.PackMintBatch([][]byte{good}),
	} {
		_, err := w.mintBatch(good, other)
		refused(t, err, "BadBatch")
	}
	// Each call would see the same Ether, and refund it again.
	_, err := w.token.settle(w.ctx, w.Chain.Sender(carol), tokenABI.PackMintBatch([][]byte{good}), big.NewInt(1))
	wantError(t, err, "reverted without a reason")
	_, err = w.mintBatch(w.mintCall(shallow, toHolder), stolen)
	refused(t, err, "NotDepositAddress")
	w.must(w.mintBatch(stolen, w.mintCall(shallow, toHolder), good, good, w.mintCall(marked, byMarker), w.mintCall(over, toHolder)))
	w.wantBalance(holder, 40_000)
	w.wantBalance(w.account(alice), 60_000)
	w.wantSupply(100_000)

	w.pass(25 * time.Hour)
	w.must(w.mintBatch(w.mintCall(marked, byMarker), good, w.mintCall(over, toHolder)))
	w.wantBalance(holder, 80_000)
	w.wantBalance(w.account(alice), 70_000)
	_, err = w.mintBatch(w.mintCall(marked, byMarker), good)
	refused(t, err, "AlreadyMinted")
}

// A node's estimate is the least gas with which a transaction succeeds, so that must be enough for every call.
func TestABatchThatIsShortOfGasMintsNothing(t *testing.T) {
	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOptimistic} {
		t.Run(string(trust), func(t *testing.T) {
			t.Parallel()
			options := sandbox.Options{Deploy: relay.DeployOptions{Trust: trust}, Relay: relay.Config{Policy: policyNamed(t, "never")}}
			w, holder := startWorld(t, options).useTerms(Terms{}), common.Address{1}
			marked, paid := w.mine(w.deposit(alice, 50_000)...), w.confirm(w.pay(holder, 70_000))
			node := w.node()
			defer node.Close()
			calls := [][]byte{w.mintCall(marked, byMarker), w.mintCall(paid, pegtx.Credit{Recipient: holder})}
			call := ethereum.CallMsg{From: w.account(carol), To: new(w.token.Address()), Data: tokenABI.PackMintBatch(calls), Gas: 100_000}
			for ; call.Gas < 300_000; call.Gas += 250 {
				if _, err := node.CallContract(w.ctx, call, nil); err == nil {
					break
				}
			}
			tx, err := types.SignNewTx(w.Chain.Key(carol), types.LatestSignerForChainID(new(big.Int).SetUint64(w.token.contract.ChainID)),
				&types.DynamicFeeTx{
					ChainID: new(big.Int).SetUint64(w.token.contract.ChainID), To: call.To, Data: call.Data, Gas: call.Gas,
					GasTipCap: big.NewInt(params.GWei), GasFeeCap: big.NewInt(100 * params.GWei),
				})
			check(t, err)
			check(t, node.SendTransaction(w.ctx, tx))
			w.wantSupply(100_000)
		})
	}
}
