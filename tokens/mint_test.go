package tokens

import (
	"bytes"
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func TestADepositMintsOnceByEveryPath(t *testing.T) {
	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOwner} {
		for path, policyName := range map[Path]string{PathCarried: "never", PathRequest: "never", PathReplica: "always"} {
			t.Run(string(trust)+"/"+string(path), func(t *testing.T) {
				t.Parallel()
				w := startWorld(t, sandbox.Options{
					Deploy: relay.DeployOptions{Trust: trust}, Relay: relay.Config{Policy: policyNamed(t, policyName)},
				})
				deposit, submit := w.confirm(w.deposit(alice, Bitcoin)...), w.bare
				if path == PathCarried {
					submit = w.carried
				}
				outcome := w.must(submit(w.token.Mint, deposit))
				if outcome.Path != path {
					t.Fatalf("the path was %s", outcome.Path)
				}
				w.sync()
				w.refuses(w.token.Mint, deposit, "AlreadyMinted")
				_, err := w.bare(w.token.Mint, deposit)
				refused(t, err, "AlreadyMinted")
				w.wantBalance(w.account(alice), Bitcoin)
				w.wantSupply(Bitcoin)
				if kept, err := w.Chain.Client().Balance(w.ctx, w.token.Address()); err != nil || kept.Sign() != 0 {
					t.Errorf("the token kept %s wei of the fee (%v)", kept, err)
				}
			})
		}
	}
}

func TestNoLaterEventMakesADepositMintableAgain(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	var deposits []mined
	for range 3 {
		deposit := w.confirm(w.deposit(alice, 1000)...)
		if minted, err := w.token.Minted(w.ctx, deposit.txid, w.account(alice)); err != nil || minted {
			t.Fatalf("a new deposit counts as minted (%v)", err)
		}
		w.must(w.carried(w.token.Mint, deposit))
		deposits = append(deposits, deposit)
		for _, to := range []int{alice, bob} {
			_, err := w.token.Transfer(w.ctx, w.Chain.Sender(alice), w.account(to), 1000)
			check(t, err)
		}
		for _, earlier := range deposits {
			w.refuses(w.token.Mint, earlier, "AlreadyMinted")
		}
	}
	w.fund(bob, 500)
	w.wantBalance(w.account(bob), 3500)
	w.wantBalance(w.account(alice), 0)
}

func TestBalancesNeitherWrapNorTruncate(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	w.fund(alice, 1000)
	_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(alice),
		tokenABI.PackTransfer(w.account(bob), new(big.Int).Lsh(big.NewInt(1), 64)), nil)
	refused(t, err, "ERC20InsufficientBalance")
	// Only a block that Bitcoin would refuse can pay this much.
	w.refuses(w.token.Mint, w.confirm(w.deposit(bob, 1<<64-1000)...), "SupplyOverflow")
}

func TestPendingRequestsCannotMintTwice(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	twice, overtaken := w.confirm(w.deposit(alice, 1000)...), w.confirm(w.deposit(bob, 500)...)
	var requests []uint64
	for _, deposit := range []mined{twice, twice, overtaken} {
		requests = append(requests, w.must(w.bare(w.token.Mint, deposit)).RequestID)
	}
	w.wantSupply(0)
	w.must(w.carried(w.token.Mint, overtaken))
	w.sync()
	// The first two are delivered together, so only the contract can tell them apart.
	for i, id := range requests {
		w.wantPending(id, i == 2)
	}
	w.wantBalance(w.account(alice), 1000)
	w.wantBalance(w.account(bob), 500)
	w.wantSupply(1500)
}

func TestAMintWaitsForItsConfirmations(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "always")
	deposit := w.mine(w.deposit(alice, Bitcoin)...)
	w.advance(DefaultConfirmations - 2)
	w.refuses(w.token.Mint, deposit, "TooFewConfirmations")
	w.must(w.bare(w.token.Mint, deposit))
	w.sync()
	w.wantSupply(0)
	w.advance(1)
	w.wantSupply(Bitcoin)
}

func TestAReorgedDepositMintsByNoPath(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "always")
	deposit := w.mine(w.deposit(alice, Bitcoin)...)
	w.advance(2)
	proof := w.prove(deposit)
	w.must(w.bare(w.token.Mint, deposit))
	w.btc.reorg(3)
	w.advance(DefaultConfirmations)

	_, err := w.token.Mint(w.ctx, w.Chain.Sender(alice), proof.Tx, proof.Carried(), nil)
	refused(t, err, "HeaderNotProven")
	rival, err := w.Relay.ProveHeader(w.ctx, deposit.height)
	check(t, err)
	_, err = w.token.Mint(w.ctx, w.Chain.Sender(alice), proof.Tx, slices.Concat(proof.Bare(), rival.Proof), nil)
	refused(t, err, "HeaderNotProven")
	outcome := w.must(w.token.Mint(w.ctx, w.Chain.Sender(alice), proof.Tx, proof.Bare(), big.NewInt(1e17)))
	if outcome.Path != PathRequest {
		t.Fatalf("a removed block was read by %s", outcome.Path)
	}
	w.sync()
	w.wantSupply(0)
}

// Each case also holds the ledger's reading to the contract's.
func TestEachBadDepositHasItsOwnError(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	peg, recipient := w.token.contract.Peg, w.account(alice)
	pay := func(script []byte) *wire.TxOut { return wire.NewTxOut(5000, script) }
	custody, marker := pay(peg.Custody), pay(peg.DepositMarker(recipient))
	otherChain, otherToken := peg, peg
	otherChain.ChainID++
	otherToken.Token = w.deploy().Address()
	payoutMarker, err := peg.PayoutMarker([]pegtx.Claim{{ID: 1}})
	check(t, err)
	wrongPush := slices.Clone(marker.PkScript)
	wrongPush[1]--

	cases := []struct {
		name, want string
		outputs    []*wire.TxOut
	}{
		{"no marker", "NoMarker", []*wire.TxOut{custody}},
		{"a foreign OP_RETURN", "NoMarker", []*wire.TxOut{custody, pay(append([]byte{0x6a, 20}, recipient[:]...))}},
		{"another chain", "WrongChain", []*wire.TxOut{custody, pay(otherChain.DepositMarker(recipient))}},
		{"another token", "WrongToken", []*wire.TxOut{custody, pay(otherToken.DepositMarker(recipient))}},
		{"two tokens at once", "SeveralMarkers", []*wire.TxOut{custody, marker, pay(otherToken.DepositMarker(recipient))}},
		{"a payout's change", "NotADeposit", []*wire.TxOut{custody, pay(payoutMarker)}},
		{"a payout's change with a deposit marker", "SeveralMarkers", []*wire.TxOut{marker, custody, pay(payoutMarker)}},
		{"only the magic", "MalformedMarker", []*wire.TxOut{custody, pay(marker.PkScript[:6])}},
		{"a cut marker", "MalformedMarker", []*wire.TxOut{custody, pay(marker.PkScript[:54])}},
		{"a long marker", "MalformedMarker", []*wire.TxOut{custody, pay(append(slices.Clone(marker.PkScript), 0))}},
		{"a wrong push", "MalformedMarker", []*wire.TxOut{custody, pay(wrongPush)}},
		{"to nobody", "BadRecipient", []*wire.TxOut{custody, pay(peg.DepositMarker(common.Address{}))}},
		{"to the token", "BadRecipient", []*wire.TxOut{custody, pay(peg.DepositMarker(peg.Token))}},
		{"nothing", "CustodyNotPaid", []*wire.TxOut{wire.NewTxOut(0, peg.Custody), marker}},
		{"the same hash as P2PKH", "CustodyNotPaid", []*wire.TxOut{pay(script(0, custodySeed)), marker}},
		{"the same hash as P2SH", "CustodyNotPaid", []*wire.TxOut{pay(script(1, custodySeed)), marker}},
		{"another witness version", "CustodyNotPaid", []*wire.TxOut{pay(append([]byte{0x51}, peg.Custody[1:]...)), marker}},
		{"a longer script", "CustodyNotPaid", []*wire.TxOut{pay(append(slices.Clone(peg.Custody), 0)), marker}},
		{"a shorter script", "CustodyNotPaid", []*wire.TxOut{pay(peg.Custody[:21]), marker}},
	}
	for _, c := range cases {
		tx := w.confirm(c.outputs...)
		if _, err := w.carried(w.token.Mint, tx); onchain.RevertName(err) != c.want {
			t.Errorf("%s: got %v, want %s", c.name, err, c.want)
		}
		reading := w.token.contract.ReadRaw(w.prove(tx).Tx)
		if reading.Kind == pegtx.Deposit || reading.Kind == pegtx.Unrelated {
			t.Errorf("%s: the ledger reads it as %+v", c.name, reading)
		}
	}
	w.wantSupply(0)

	outcome := w.must(w.carried(w.token.Mint, w.confirm(pay([]byte{0x6a, 1, 7}), custody, marker, pay(script(0, 1)), custody)))
	if outcome.Amount != 10_000 || outcome.Recipient != recipient {
		t.Errorf("two outputs to custody minted %s for %s", outcome.Amount, outcome.Recipient)
	}
}

func TestMalformedAndAlteredTransactionsAreRefused(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	tx := w.btc.tx(w.deposit(alice, Bitcoin)...)
	tx.TxIn[0].Witness = wire.TxWitness{{1}}
	deposit := w.mineTx(tx)
	w.advance(DefaultConfirmations)
	proof := w.prove(deposit)
	try := func(rawTx, proof []byte, want string) {
		t.Helper()
		_, err := w.Chain.Client().Call(w.ctx, w.token.Address(), tokenABI.PackMint(rawTx, proof))
		refused(t, onchain.Explain(err), want)
	}
	for length := range proof.Tx {
		try(proof.Tx[:length], proof.Carried(), "MalformedTransaction")
	}
	try(append(slices.Clone(proof.Tx), 0), proof.Carried(), "MalformedTransaction")
	try(slices.Concat(proof.Tx[:4], bytes.Repeat([]byte{0xff}, 9), proof.Tx[5:]), proof.Carried(), "MalformedTransaction")
	var withWitness bytes.Buffer
	check(t, tx.Serialize(&withWitness))
	try(withWitness.Bytes(), proof.Carried(), "WitnessSerialization")
	try(bytes.Replace(proof.Tx, w.account(alice).Bytes(), w.account(bob).Bytes(), 1), proof.Carried(), "NotInBlock")
	try(proof.Tx, proof.Carried()[:50], "MalformedProof")
	w.must(w.carried(w.token.Mint, deposit))
}

func TestLargeDepositsMintUpToTheLimit(t *testing.T) {
	eachFork(t, func(t *testing.T, w *world) {
		build := func(inputs, outputs, size int) mined {
			tx := w.btc.tx(append(slices.Repeat([]*wire.TxOut{wire.NewTxOut(1, nil)}, outputs-2), w.deposit(alice, 1000)...)...)
			tx.TxIn = slices.Repeat(tx.TxIn, inputs)
			tx.TxIn[0] = &wire.TxIn{PreviousOutPoint: tx.TxIn[0].PreviousOutPoint}
			for tx.SerializeSizeStripped() < size {
				tx.TxIn[0].SignatureScript = append(tx.TxIn[0].SignatureScript, 1)
			}
			deposit := w.mineTx(tx)
			w.advance(DefaultConfirmations - 1)
			return deposit
		}
		// The last two have the most inputs and the most outputs that fit.
		for _, deposit := range []mined{
			build(253, 2, 0), build(1, 253, 0), build(2435, 2, pegtx.MaxTxBytes), build(1, 11_090, pegtx.MaxTxBytes),
		} {
			t.Logf("%d bytes: %d gas", len(w.prove(deposit).Tx), w.must(w.carried(w.token.Mint, deposit)).Receipt.GasUsed)
		}
		w.must(w.bare(w.token.Mint, build(300, 300, 0)))
		w.sync()
		w.wantSupply(5000)

		tooLarge := build(2435, 2, pegtx.MaxTxBytes+1)
		w.refuses(w.token.Mint, tooLarge, "TransactionTooLarge")
		reading := w.token.contract.ReadRaw(w.prove(tooLarge).Tx)
		if !strings.Contains(reading.Reason, "100001 bytes") {
			t.Errorf("the ledger reads it as %+v", reading)
		}
	})
}

func TestADepositInTheAnchorBlockMintsLongAfter(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "always")
	// The deposit is older than its token, which will be the first contract that Bob deploys.
	future := pegtx.Peg{ChainID: w.token.contract.ChainID, Token: crypto.CreateAddress(w.account(bob), 0)}
	deposit := w.mine(wire.NewTxOut(7000, w.token.contract.Custody), wire.NewTxOut(0, future.DepositMarker(w.account(alice))))
	w.btc.skip(300)
	var err error
	w.Contract, _, err = relay.Deploy(w.ctx, w.Chain.Sender(0), w.btc, relay.DeployOptions{FromHeight: &deposit.height, PoolSize: 4})
	check(t, err)
	w.Relay, err = w.NewRelay(w.ctx, relay.Config{})
	check(t, err)
	w.sync()
	w.token, _, err = Deploy(w.ctx, w.Chain.Sender(bob), Terms{Relay: w.Contract.Address, Custody: w.token.terms.Custody})
	check(t, err)
	w.must(w.bare(w.token.Mint, deposit))
	w.sync()
	w.wantBalance(w.account(alice), 7000)
}

func TestOnlyTheRelayCallsBack(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	context := slices.Concat(make([]byte, 32), common.Hash{1}.Bytes(), common.LeftPadBytes(append([]byte{1}, w.account(0).Bytes()...), 32))
	_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(0), tokenABI.PackOnAnswer(1, make([]byte, 9), make([]byte, 80), context), nil)
	refused(t, err, "NotRelay")
}

func TestBadTermsAndAddressesAreRefusedPlainly(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	for want, change := range map[string]func(*Terms){
		"there is no relay": func(terms *Terms) { terms.Relay = w.token.Address() },
		"another network":   func(terms *Terms) { terms.Custody = "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4" },
		"at most 31 bytes":  func(terms *Terms) { terms.Name = strings.Repeat("n", 32) },
		"printable text":    func(terms *Terms) { terms.Symbol = "\x1b[2J" },
		"more than a year":  func(terms *Terms) { terms.PayoutBlocks = maxBlocks + 1 },
		"out of range":      func(terms *Terms) { terms.RefundDelay = -1 },
	} {
		terms := w.token.Terms()
		change(&terms)
		if _, _, err := Deploy(w.ctx, w.Chain.Sender(0), terms); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for _, address := range []common.Address{w.account(alice), w.Contract.Address} {
		if _, err := Attach(w.ctx, w.Chain.Client(), address); err == nil || !strings.Contains(err.Error(), "there is no pegged token") {
			t.Errorf("attaching to %s gives %v", address, err)
		}
	}
	_, nobody := w.token.Deposit(common.Address{}, Bitcoin)
	_, dust := w.token.Deposit(w.account(alice), 293)
	_, _, elsewhere := w.token.Redeem(w.ctx, w.Chain.Sender(alice), "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", Bitcoin, 0)
	if nobody == nil || dust == nil || !errors.Is(elsewhere, ErrAddressNetwork) {
		t.Errorf("got %v, %v and %v", nobody, dust, elsewhere)
	}
}

func TestPermitLetsAnotherSpend(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	w.fund(alice, 1000)
	client, value, deadline := w.Chain.Client(), big.NewInt(400), big.NewInt(1<<40)
	if places, err := eth.View(w.ctx, client, w.token.Address(), tokenABI.PackDecimals(), tokenABI.UnpackDecimals); err != nil ||
		places != decimals {
		t.Errorf("the token has %d decimals (%v)", places, err)
	}
	domain, err := eth.View(w.ctx, client, w.token.Address(), tokenABI.PackDOMAINSEPARATOR(), tokenABI.UnpackDOMAINSEPARATOR)
	check(t, err)
	word := func(data []byte) []byte { return common.LeftPadBytes(data, 32) }
	permit := crypto.Keccak256(
		crypto.Keccak256([]byte("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)")),
		word(w.account(alice).Bytes()), word(w.account(bob).Bytes()), word(value.Bytes()), word(nil), word(deadline.Bytes()))
	signature, err := crypto.Sign(crypto.Keccak256([]byte{0x19, 1}, domain[:], permit), w.Chain.Key(alice))
	check(t, err)
	for _, call := range [][]byte{
		tokenABI.PackPermit(w.account(alice), w.account(bob), value, deadline, signature[64]+27, [32]byte(signature), [32]byte(signature[32:])),
		tokenABI.PackTransferFrom(w.account(alice), w.account(carol), value),
	} {
		_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(bob), call, nil)
		check(t, err)
	}
	w.wantBalance(w.account(carol), 400)
}

// The dearest callback creates two slots: the supply's, and the record of a later deposit.
func TestAMintByRequestHasGasEnoughWhenTheSupplyIsZero(t *testing.T) {
	eachFork(t, func(_ *testing.T, w *world) {
		w.fund(alice, Bitcoin)
		w.wantBurned(w.confirm(w.payout(w.redeem(alice, regtestAddress(0, 1), Bitcoin))...), 1)
		w.must(w.bare(w.token.Mint, w.confirm(w.deposit(alice, 1000)...)))
		w.sync()
		w.wantSupply(1000)
	})
}
