package tokens

import (
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/salebind"
)

func TestATokenOfOnesOwn(t *testing.T) {
	eachFork(t, func(t *testing.T, w *world) {
		binding, seller, client := salebind.NewSaleToken(), script(p2wpkh, 7), w.Chain.Client()
		code := append(common.FromHex(salebind.SaleTokenMetaData.Bin), binding.PackConstructor(w.Contract.Address, seller)...)
		deployment, err := w.Chain.Sender(0).Send(w.ctx, eth.Tx{Data: code})
		check(t, err)
		sale := deployment.ContractAddress
		marker, err := eth.View(w.ctx, client, sale, binding.PackMarker(w.account(alice)), binding.UnpackMarker)
		check(t, err)
		named, change := wire.NewTxOut(0, append([]byte{txscript.OP_RETURN, byte(len(marker))}, marker...)), wire.NewTxOut(900, script(p2wpkh, 8))
		proof := w.prove(w.confirm(change, named, named, wire.NewTxOut(5, seller)))
		fee, err := w.Contract.RequestFee(w.ctx, 380_000, 96)
		check(t, err)
		claim := func(buyer int, packed []byte) error {
			_, err := w.Chain.Sender(bob).Send(w.ctx, eth.Tx{To: &sale, Data: binding.PackClaim(w.account(buyer), proof.Tx, packed), Value: fee})
			return eth.Explain(err, &salebind.SaleTokenMetaData)
		}

		refused(t, claim(alice, proof.Carried()), "NotAPurchase")
		proof = w.prove(w.confirm(change, wire.NewTxOut(2, seller), named, wire.NewTxOut(3, seller)))
		refused(t, claim(bob, proof.Carried()), "NotAPurchase")
		check(t, claim(alice, proof.Bare()))
		check(t, claim(alice, proof.Bare()))
		w.sync()
		refused(t, claim(alice, proof.Carried()), "AlreadyClaimed")
		if held, err := eth.View(w.ctx, client, sale, binding.PackBalanceOf(w.account(alice)), binding.UnpackBalanceOf); err != nil ||
			held.Cmp(big.NewInt(5*params.Ether)) != 0 {
			t.Errorf("the buyer holds %s (%v)", held, err)
		}
	})
}
