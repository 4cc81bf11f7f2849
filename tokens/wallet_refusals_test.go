package tokens

import (
	"math/big"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/ethclient/gethclient"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func TestAWalletTokenNeedsAnAssignerAndOneCustody(t *testing.T) {
	t.Parallel()
	w, custody := newWorld(t, "never"), script(p2wpkh, 1)
	construct := func(assigner common.Address, rangesCustody []byte) error {
		terms := walletbind.IPeggedTokenTerms{
			Relay: w.Contract.Address, CustodyScript: custody, Confirmations: 1, PayoutBlocks: 1, RefundDelay: 1,
		}
		first := walletbind.IWalletTokenRange{Size: 1, CustodyScript: rangesCustody}
		arguments := onchain.WalletABI.PackConstructor("A", "A", terms, walletbind.IWalletTokenWalletTerms{}, first, assigner)
		return w.construct(&walletbind.WalletTokenMetaData, arguments)
	}
	refused(t, construct(common.Address{}, custody), "BadTerms")
	refused(t, construct(w.account(alice), script(p2wpkh, 2)), "BadTerms")
}

func TestAWalletMintNamesEachOutputOnceAndInOrder(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	address := w.issueFrom(w.book, w.account(alice))
	check(t, w.record(address))
	const outputs = pegtx.MaxCredits + 1
	proof := w.prove(w.confirm(slices.Repeat([]*wire.TxOut{w.pay(address.Account, 50_000)}, outputs)...))
	var all []uint32
	for index := range uint32(outputs) {
		all = append(all, index)
	}
	for _, indexes := range [][]uint32{{}, all, {0, 0}, {1, 0}, {outputs}} {
		var deposits []walletbind.IWalletTokenDeposit
		for _, index := range indexes {
			deposits = append(deposits, walletbind.IWalletTokenDeposit{Index: index})
		}
		refused(t, w.token.contract.Simulate(w.ctx, onchain.WalletABI.PackMintDeposits(proof.Tx, proof.Carried(), deposits)), "BadDeposits")
	}
}

func TestAWalletMintThatTheLimitLeavesNothingForIsRefused(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	deposit := w.confirm(w.pay(w.account(alice), 2*DefaultMintLimit))
	w.must(w.mintFor(w.account(alice), deposit))
	refused(t, w.claim(deposit, nil), "MintLimitReached")
}

func TestAFurtherRangeMintsNoPaymentFromBeforeIt(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	wallet, err := descriptor.ParseWallet(w.vault.descriptor, btc.Regtest.Params)
	check(t, err)
	early := w.confirm(wire.NewTxOut(50_000, wallet.Receive(testRange).Script()))
	w.changeRange(w.vault.descriptor, 144)
	w.activateForIssuing()
	check(t, w.book.Resume(w.ctx, testRange))
	refused(t, w.claim(early, w.issueFrom(w.book, w.account(alice)).Assignment.Packed), "OutsideHeights")
}

func TestTheGuardianProposesOnlyWhatCanWork(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	g, sound := w.guardian(), walletbind.IWalletTokenRange{Size: 1, CustodyScript: script(p2wpkh, 1)}
	propose := func(r walletbind.IWalletTokenRange, grace uint32) eth.Tx {
		return g.call(onchain.KeysABI.PackProposeRange(r, grace))
	}
	refused(t, w.callAs(assignerAccount, propose(sound, 144)), "NotGuardian")
	refused(t, w.callAs(guardianAccount, g.Resume()), "NotPaused")
	refused(t, w.callAs(carol, g.call(onchain.KeysABI.PackHeights(1))), "UnknownRange")

	empty, late := sound, sound
	empty.Size, late.StartHeight = 0, 1<<24+1
	for _, tx := range []eth.Tx{
		g.ProposeAssigner(common.Address{}), propose(empty, 144), propose(late, 144), propose(sound, 143), propose(sound, 1<<24+1),
	} {
		refused(t, w.callAs(guardianAccount, tx), "BadProposal")
	}
	proposal := propose(sound, 1<<24)
	check(t, w.callAs(guardianAccount, proposal))

	// A range's number has 16 bits. The contract's first slot counts the ranges.
	url, err := w.Chain.Serve("")
	check(t, err)
	node, err := ethclient.Dial(url)
	check(t, err)
	defer node.Close()
	full := map[common.Address]gethclient.OverrideAccount{
		*proposal.To: {StateDiff: map[common.Hash]common.Hash{{}: common.BigToHash(big.NewInt(1 << 16))}},
	}
	call := ethereum.CallMsg{From: w.account(guardianAccount), To: proposal.To, Data: proposal.Data}
	_, err = gethclient.New(node.Client()).CallContract(w.ctx, call, nil, &full)
	data, _ := ethclient.RevertErrorData(err)
	refused(t, onchain.Explain(&eth.RevertError{Data: data}), "BadProposal")
}

func TestAConsentIsTakenOnceAndOnlyForAProposal(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	consent := w.guardian().call(onchain.KeysABI.PackConsent(nil, nil, nil))
	refused(t, w.callAs(carol, consent), "NothingProposed")
	(&desk{walletWorld: w}).propose(newVault(t, twoOfThree, "next").descriptor)
	check(t, w.consentFrom(w.token.contract.Custody))
	refused(t, w.callAs(carol, consent), "NothingProposed")
}
