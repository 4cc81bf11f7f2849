package tokens

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func testKeys(count int) (keys []string) {
	for i := range count {
		_, public := btcec.PrivKeyFromBytes(chainhash.HashB([]byte{byte(i)}))
		keys = append(keys, hex.EncodeToString(public.SerializeCompressed()))
	}
	return keys
}

func multisig(threshold int, keys []string) string {
	return fmt.Sprintf("wsh(multi(%d,%s))", threshold, strings.Join(keys, ","))
}

// useTerms gives the world a new token, by default with 2-of-3 custody.
func (w *world) useTerms(terms Terms) *world {
	w.t.Helper()
	terms.Relay, terms.PayoutBlocks = w.Contract.Address, testPayoutBlocks
	if terms.Custody == "" {
		terms.Custody = multisig(2, testKeys(3))
	}
	var err error
	w.token, _, err = Deploy(w.ctx, w.Chain.Sender(0), terms)
	check(w.t, err)
	return w
}

func addressWorld(t *testing.T, policyName string, terms Terms) *world {
	t.Helper()
	t.Parallel()
	return newWorld(t, policyName).useTerms(terms)
}

// pay is what a wallet makes of the address that an account is given.
func (w *world) pay(account common.Address, amount Amount) *wire.TxOut {
	w.t.Helper()
	address, err := w.token.DepositAddress(account)
	check(w.t, err)
	script, err := ParseAddress(address.Address, w.token.Network())
	check(w.t, err)
	return wire.NewTxOut(int64(amount), script)
}

func (w *world) mintFor(account common.Address, tx mined) (Outcome, error) {
	return w.token.MintTx(w.ctx, w.Chain.Sender(carol), tx.txid, Fetch{Prover: w.Relay, Height: tx.height, To: account})
}

func (w *world) requestFor(account common.Address, tx mined) (Outcome, error) {
	return w.token.MintTx(w.ctx, w.Chain.Sender(carol), tx.txid, Fetch{Prover: w.Relay, Height: tx.height, To: account, Request: true})
}

func (w *world) claim(index uint32, account common.Address) depositbind.IDepositAddressesDeposit {
	return depositbind.IDepositAddressesDeposit{Index: index, Recipient: account, Hints: w.token.contract.RecipientKey(account).Hints}
}

func (w *world) mintOutputs(tx mined, deposits ...depositbind.IDepositAddressesDeposit) (Outcome, error) {
	proof := w.prove(tx)
	return w.token.settle(w.ctx, w.Chain.Sender(carol), onchain.DepositABI.PackMintOutputs(proof.Tx, proof.Carried(), deposits), nil)
}

type addressVector struct {
	ChainID       uint64         `json:"chainId"`
	Token         common.Address `json:"token"`
	Recipient     common.Address `json:"recipient"`
	Threshold     int            `json:"threshold"`
	Keys          []string       `json:"keys"`
	Key           string         `json:"key"`
	Hints         [3]common.Hash `json:"hints"`
	WitnessScript string         `json:"witnessScript"`
	Network       string         `json:"network"`
	Address       string         `json:"address"`
}

func addressVectors(t *testing.T) (vectors []addressVector) {
	data, err := os.ReadFile("../contracts/testdata/deposit-addresses.json")
	check(t, err)
	check(t, json.Unmarshal(data, &vectors))
	return vectors
}

func (v addressVector) hints() [3]*big.Int {
	return [3]*big.Int{v.Hints[0].Big(), v.Hints[1].Big(), v.Hints[2].Big()}
}

// accountWith returns an account whose key is one of the three candidates, counted from 0.
func (w *world) accountWith(candidate int, seed string) (account common.Address) {
	for {
		account = common.Address(crypto.Keccak256(account[:], []byte(seed)))
		key := w.token.contract.RecipientKey(account)
		public, err := btcec.ParsePubKey(key.Public[:])
		check(w.t, err)
		// Only the chosen candidate's hint is a y coordinate of the key, and the third has none.
		ys := []string{public.Y().String(), new(big.Int).Sub(btcec.S256().P, public.Y()).String()}
		found := slices.IndexFunc(key.Hints[1:], func(root *big.Int) bool { return slices.Contains(ys, root.String()) })
		if (found+3)%3 == candidate {
			return account
		}
	}
}

func TestEveryAccountHasItsOwnKeyOnTheCurve(t *testing.T) {
	peg, keys := pegtx.Peg{ChainID: 1, Token: common.Address{1}}, map[[33]byte]bool{}
	for i := range int64(1000) {
		key := peg.RecipientKey(common.BigToAddress(big.NewInt(i))).Public
		if _, err := btcec.ParsePubKey(key[:]); err != nil || keys[key] {
			t.Fatalf("account %d gets %x (%v)", i, key, err)
		}
		keys[key] = true
	}
}

func TestDepositAddressesMatchTheSharedVectors(t *testing.T) {
	for _, v := range addressVectors(t) {
		network, err := btc.NetworkByName(v.Network)
		check(t, err)
		keys, err := descriptor.Parse(multisig(v.Threshold, v.Keys), network.Params)
		check(t, err)
		peg := pegtx.Peg{ChainID: v.ChainID, Token: v.Token}
		token := Token{contract: &onchain.Token{Peg: peg, Network: network, Derived: depositaddr.NewDerived(peg, keys)}}
		address, err := token.DepositAddress(v.Recipient)
		check(t, err)
		key := token.contract.RecipientKey(v.Recipient)
		if address.Address != v.Address || hex.EncodeToString(key.Public[:]) != v.Key ||
			fmt.Sprint(key.Hints) != fmt.Sprint(v.hints()) || hex.EncodeToString(keys.DepositWitnessScript(key.Public)) != v.WitnessScript {
			t.Errorf("%s gets %s with the key %x, want %+v", v.Recipient, address.Address, key.Public, v)
		}
	}
}

// The regtest vectors are for the tokens that an account of the embedded chain deploys first.
func TestTheContractMintsTheSharedVectors(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	minted := 0
	for _, v := range addressVectors(t) {
		if v.Network != btc.Regtest.Name {
			continue
		}
		if v.Token != w.token.Address() {
			var err error
			w.token, _, err = Deploy(w.ctx, w.Chain.Sender(bob), Terms{Relay: w.Contract.Address, Custody: multisig(v.Threshold, v.Keys)})
			check(t, err)
		}
		script, err := ParseAddress(v.Address, btc.Regtest)
		check(t, err)
		w.must(w.mintOutputs(w.confirm(wire.NewTxOut(50_000, script)),
			depositbind.IDepositAddressesDeposit{Recipient: v.Recipient, Hints: v.hints()}))
		w.wantBalance(v.Recipient, 50_000-DefaultDepositFee)
		minted++
	}
	if minted == 0 {
		t.Fatal("no vector is for regtest")
	}
}

func TestAPlainPaymentMintsOnceByEveryPathInEveryTrustMode(t *testing.T) {
	for _, trust := range []relay.Trust{relay.TrustPoW, relay.TrustOwner, relay.TrustOptimistic} {
		t.Run(string(trust), func(t *testing.T) {
			t.Parallel()
			w := startWorld(t, sandbox.Options{Deploy: relay.DeployOptions{Trust: trust}, Relay: relay.Config{Policy: policyNamed(t, "never")}})
			mintByEveryPath(t, w.useTerms(Terms{Custody: "wpkh(" + testKeys(1)[0] + ")"}))
		})
	}
}

func mintByEveryPath(t *testing.T, w *world) {
	holder := w.account(alice)
	change := wire.NewTxOut(777, script(p2wpkh, 1))
	first := w.confirm(change, w.pay(holder, Bitcoin))
	outcome := w.must(w.mintFor(holder, first))
	if outcome.Path != PathCarried || outcome.Amount != Bitcoin-DefaultDepositFee || outcome.Recipient != holder {
		t.Fatalf("minted %+v", outcome)
	}

	// The address is used again, twice in one transaction, and two requests race for it.
	second := w.confirm(w.pay(holder, Bitcoin), change, w.pay(holder, 2*Bitcoin), w.pay(holder, DefaultDepositFee))
	for range 2 {
		path := w.must(w.requestFor(holder, second)).Path
		if path != PathRequest {
			t.Fatalf("the path was %s", path)
		}
	}
	w.sync()
	w.wantSupply(4*Bitcoin - 3*DefaultDepositFee)

	check(t, w.Restart(w.ctx, relay.Config{Policy: policyNamed(t, "always")}))
	third := w.confirm(w.pay(holder, Bitcoin))
	path := w.must(w.requestFor(holder, third)).Path
	if path != PathReplica {
		t.Fatalf("the path was %s", path)
	}
	for _, tx := range []mined{first, second, third} {
		_, err := w.mintFor(holder, tx)
		refused(t, err, "AlreadyMinted")
		_, err = w.requestFor(holder, tx)
		refused(t, err, "AlreadyMinted")
	}
	w.wantBalance(holder, 5*Bitcoin-4*DefaultDepositFee)
}

func TestAMarkerAndAnAddressNeverMintTheSameOutput(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	holder := w.account(alice)
	// Outputs 0 and 2 pay custody, and 1 is the marker.
	both := w.confirm(append(w.deposit(alice, 100_000), wire.NewTxOut(30_000, w.token.contract.Custody), w.pay(holder, 500_000))...)
	_, err := w.mintOutputs(both, w.claim(0, holder))
	refused(t, err, "NotDepositAddress")
	outcome := w.must(w.mintFor(holder, both))
	if outcome.Amount != 490_000 || outcome.Delayed != 110_000 {
		t.Fatalf("the address minted %s and left %s", outcome.Amount, outcome.Delayed)
	}
	amount := w.must(w.mintFor(holder, both)).Amount
	if amount != 110_000 {
		t.Fatalf("the marker minted %s", amount)
	}
	w.refuses(w.token.Mint, both, "AlreadyMinted")
	_, err = w.mintOutputs(both, w.claim(3, holder))
	refused(t, err, "AlreadyMinted")
	w.refuses(w.token.Mint, w.confirm(w.pay(holder, 500_000), w.deposit(bob, 100_000)[1]), "CustodyNotPaid")
	w.wantSupply(600_000)

	// A payout to a deposit address leaves its coins in custody, so they mint again.
	address, err := w.token.DepositAddress(w.account(bob))
	check(t, err)
	payout := w.confirm(w.payout(w.redeem(alice, address.Address, 101_000))...)
	w.wantBurned(payout, 1)
	w.must(w.mintFor(w.account(bob), payout))
	w.wantBalance(w.account(bob), 90_000)
}

func TestEachBadClaimOfAnOutputHasItsOwnError(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	holder, other := w.accountWith(2, "holder"), w.account(bob)
	good := w.pay(holder, 50_000)
	taproot := wire.NewTxOut(50_000, slices.Concat([]byte{0x51}, good.PkScript[1:]))
	toToken := wire.NewTxOut(50_000, w.token.contract.Derived.Script(w.token.Address()))
	forOtherToken := (&world{Sandbox: w.Sandbox, t: t, ctx: w.ctx}).useTerms(Terms{}).pay(holder, 50_000)
	tx := w.confirm(good, w.pay(other, 50_000), taproot, w.pay(holder, DefaultDepositFee), toToken, forOtherToken)
	withHint := func(i int, hint *big.Int) []depositbind.IDepositAddressesDeposit {
		claim := w.claim(0, holder)
		claim.Hints[i] = hint
		return []depositbind.IDepositAddressesDeposit{claim}
	}
	zero, hints := new(big.Int), w.claim(0, holder).Hints
	for want, cases := range map[string][][]depositbind.IDepositAddressesDeposit{
		"NotDepositAddress": {{w.claim(0, other)}, {w.claim(2, holder)}, {w.claim(5, holder)}, {w.claim(0, holder), w.claim(1, holder)}},
		"BelowDepositFee":   {{w.claim(3, holder)}},
		"BadRecipient":      {{w.claim(4, w.token.Address())}, {w.claim(0, common.Address{})}},
		"BadHints": {
			withHint(0, zero), withHint(1, zero), withHint(2, zero),
			withHint(0, w.claim(0, other).Hints[0]), withHint(1, hints[2]), withHint(2, hints[1]),
		},
		"BadDeposits": {
			{}, {w.claim(6, holder)}, {w.claim(pegtx.MarkerIndex, holder)},
			{w.claim(0, holder), w.claim(0, holder)}, {w.claim(1, other), w.claim(0, holder)},
		},
	} {
		for _, deposits := range cases {
			_, err := w.mintOutputs(tx, deposits...)
			refused(t, err, want)
		}
	}
	if _, err := w.mintFor(w.account(carol), tx); onchain.RevertName(err) != "NoMarker" ||
		!strings.Contains(err.Error(), "recipient's account") {
		t.Errorf("a payment for others gives %v", err)
	}
	w.wantSupply(0)

	// One that is minted holds up no other.
	w.must(w.mintFor(other, tx))
	amount := w.must(w.mintOutputs(tx, w.claim(0, holder), w.claim(1, other))).Amount
	if amount != 40_000 {
		t.Fatalf("minted %s", amount)
	}
}

func TestTheLargestBatchMintsByRequest(t *testing.T) {
	eachFork(t, func(t *testing.T, w *world) {
		// Each recipient has minted before and the last is delayed in part, which all takes a slot.
		const limit = 2*pegtx.MaxCredits*40_000 + 1
		w.useTerms(Terms{MintLimit: limit})
		var outputs []*wire.TxOut
		var deposits []depositbind.IDepositAddressesDeposit
		var credits []pegtx.Credit
		for i := range uint32(pegtx.MaxCredits) {
			account := common.Address{byte(i + 1)}
			outputs, deposits = append(outputs, w.pay(account, 50_000)), append(deposits, w.claim(i, account))
			credits = append(credits, pegtx.Credit{Index: i})
		}
		w.must(w.mintOutputs(w.confirm(outputs...), deposits...))
		outputs[pegtx.MaxCredits-1].Value = int64(Bitcoin)
		proof := w.prove(w.confirm(outputs...))
		fee, err := w.token.requestFee(w.ctx, proof.Tx, credits)
		check(t, err)
		w.must(w.token.settle(w.ctx, w.Chain.Sender(carol), onchain.DepositABI.PackMintOutputs(proof.Tx, proof.Bare(), deposits), fee))
		w.sync()
		w.wantSupply(limit)

		w.pass(24 * time.Hour)
		many := w.confirm(slices.Repeat([]*wire.TxOut{w.pay(w.account(alice), 50_000)}, pegtx.MaxCredits+1)...)
		outcome := w.must(w.mintFor(w.account(alice), many))
		if outcome.Amount != pegtx.MaxCredits*40_000 || outcome.Delayed != 40_000 {
			t.Fatalf("one call minted %s and left %s", outcome.Amount, outcome.Delayed)
		}
	})
}

func TestTheContractTakesOnlyTheKeysOfItsCustody(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	keys, err := descriptor.Parse(multisig(2, testKeys(3)), btc.Regtest.Params)
	check(t, err)
	deploy := func(threshold uint8, packed []byte, text string) (*Token, error) {
		terms := depositbind.IPeggedTokenTerms{
			Relay: w.Contract.Address, CustodyScript: keys.Script(), Confirmations: 1, PayoutBlocks: 1, RefundDelay: 1,
		}
		arguments := onchain.DepositABI.PackConstructor("A", "A", terms,
			depositbind.IDepositAddressesDepositTerms{Threshold: threshold, Keys: packed, Descriptor: text})
		receipt, err := w.Chain.Sender(0).Send(w.ctx,
			eth.Tx{Data: append(common.FromHex(depositbind.DepositAddressTokenMetaData.Bin), arguments...)})
		if err != nil {
			return nil, onchain.Explain(err)
		}
		return Attach(w.ctx, w.token.contract.Client, receipt.ContractAddress)
	}
	packed := onchain.PackKeys(keys)
	for threshold, bad := range map[uint8][]byte{0: packed, 1: packed, 2: packed[:66], 3: nil, 4: packed[:98], 200: packed} {
		_, err := deploy(threshold, bad, "")
		refused(t, err, "BadKeys")
	}
	token, err := deploy(2, packed, multisig(1, testKeys(3)))
	check(t, err)
	if token.Terms().Descriptor != keys.String() {
		t.Errorf("a descriptor that the script contradicts gives %s", token.Terms().Descriptor)
	}
}

func TestTermsDependOnTheKindOfCustody(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	terms := w.token.Terms()
	if w.token.contract.HasDepositTerms || terms.MintLimit != 0 || terms.DepositFee != 0 {
		t.Errorf("a plain address has the terms %+v", terms)
	}
	if _, err := w.token.DepositAddress(w.account(alice)); !errors.Is(err, ErrNoDepositAddresses) {
		t.Errorf("a plain address gives %v", err)
	}
	for _, c := range []struct {
		terms      Terms
		limit, fee Amount
	}{
		{Terms{}, DefaultMintLimit, DefaultDepositFee},
		{Terms{NoMintLimit: true, NoDepositFee: true}, 0, 0},
		{Terms{Custody: regtestAddress(p2wpkh, 1), MintLimit: Bitcoin}, Bitcoin, 0},
	} {
		terms := w.useTerms(c.terms).token.Terms()
		plan, err := PlanDeployment(w.ctx, w.token.contract.Client, terms)
		check(t, err)
		if terms.MintLimit != c.limit || terms.DepositFee != c.fee || plan.Terms != terms {
			t.Errorf("%+v is deployed as %+v, and again as %+v", c.terms, terms, plan.Terms)
		}
	}
	_, err := w.mintOutputs(w.confirm(wire.NewTxOut(50_000, script(3, 1))), w.claim(0, w.account(alice)))
	refused(t, err, "NoDepositAddresses")
}
