package main

import (
	"math/big"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
)

func TestSlowTheBridgeOnTheOPStack(t *testing.T) {
	testenv.Slow(t)
	chains, op := newOPRig(t)
	op.SetL1BaseFee(100 * params.GWei) // Data is so dear that proofs rest on replicas.
	r := deployPeg(chains, newVisitor(t))
	r.keepSequencing()
	r.serve()
	r.connectWallet()
	r.v.Shows("header", "chain 901")
	r.deposit(50_000_000)
	r.mine(2)
	r.v.press("Mint")
	r.v.Shows("#deposits", "Minted 0.4999 gBTC")
	r.wantDataFee()

	// The prompt stays open through a reload and twenty minutes of blocks, whose states the node drops.
	r.wallet.prompt.Lock()
	answer := sync.OnceFunc(r.wallet.prompt.Unlock)
	defer answer()
	r.order("0.02", "0.0001")
	r.v.Await("signatures == 2")
	r.v.Run(chromedp.Reload())
	r.v.Shows("#notices", "may still be waiting for your answer")
	op.Mine(300)
	answer()
	r.v.Shows("#notices", "Your redemption of 0.02 BTC is mined")
	r.v.Shows("#redemptions", "A payout of 0.0199 BTC is due")

	r.payOut()
	r.v.Shows("#redemptions", "is sent, and waits for a Bitcoin block")
	r.mine(2)
	r.v.press("Burn the tokens")
	r.v.Shows("#redemptions", "You were paid 0.0199 BTC, and the tokens are burned")
	r.v.Shows("#supply", "0.4799")
	r.wantDataFee()

	// Ten Ether pay for the gas, and no longer for the data.
	spare := new(big.Int).Mul(big.NewInt(990), big.NewInt(params.Ether))
	must(r.sender(1).Send(t.Context(), eth.Tx{To: new(r.chain.Signer(0).Address()), Value: spare}))
	op.SetL1BaseFee(10 * params.Ether)
	r.order("0.01", "0.0001")
	r.v.Shows("#redeem", "too little Ether to pay for the gas and, on a rollup, the fee for data")
}

func TestSlowTheBridgeOnTheOPStackInTheOtherTrustModes(t *testing.T) {
	testenv.Slow(t)
	t.Parallel()
	for trust, flags := range map[string][]string{"owner": nil, "optimistic": {"--challenge-window", "4s"}} {
		t.Run(trust, func(t *testing.T) {
			chains, _ := newOPRig(t)
			chains.ok(append([]string{"deploy", "--yes", "--trust", trust}, flags...)...)
			r := deployPegOnRelay(chains, newVisitor(t))
			r.keepSequencing()
			r.serve()
			r.connectWallet()
			r.deposit(50_000_000)
			r.mine(2)
			r.v.press("Mint")
			r.v.Shows("#deposits", "Minted 0.4999 gBTC")
			r.order("0.02", "0.0001")
			r.v.Shows("#redemptions", "A payout of 0.0199 BTC is due")
			r.payOut()
			r.mine(2)
			r.v.press("Burn the tokens")
			r.v.Shows("#redemptions", "You were paid 0.0199 BTC, and the tokens are burned")
			r.wantDataFee()
		})
	}
}

// wantDataFee looks at the receipt of the wallet's last transaction.
func (r *pegRig) wantDataFee() {
	r.t.Helper()
	r.wallet.mu.Lock()
	defer r.wallet.mu.Unlock()
	var receipt struct{ L1Fee hexutil.Big }
	r.check(r.wallet.node.Client().Call(&receipt, "eth_getTransactionReceipt", r.wallet.last.Hash()))
	if receipt.L1Fee.ToInt().Sign() == 0 {
		r.t.Error("the transaction paid nothing for its data")
	}
}
