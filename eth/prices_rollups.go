package eth

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/internal/weimath"
)

// The contracts that quote a rollup's fees. Asking them, and not copying their formulas, keeps us right across forks.
var (
	gasPriceOracle = common.HexToAddress("0x420000000000000000000000000000000000000F")
	arbGasInfo     = common.HexToAddress("0x000000000000000000000000000000000000006C")
)

// opReceiptFees are the fields that the OP Stack adds to a receipt.
type opReceiptFees struct {
	DataFee          *hexutil.Big `json:"l1Fee"`
	OperatorScalar   *hexutil.Big `json:"operatorFeeScalar"`
	OperatorConstant *hexutil.Big `json:"operatorFeeConstant"`
	// FootprintScalar came with Jovian, which also changed the unit of OperatorScalar.
	FootprintScalar *hexutil.Big `json:"daFootprintGasScalar"`
}

func (f *opReceiptFees) total(gasUsed uint64) *big.Int {
	fee := weimath.Times(orZero(f.OperatorScalar), gasUsed)
	if f.FootprintScalar != nil {
		fee.Mul(fee, big.NewInt(100))
	} else {
		fee.Div(fee, big.NewInt(1_000_000))
	}
	return fee.Add(fee, orZero(f.OperatorConstant)).Add(fee, orZero(f.DataFee))
}

func orZero(n *hexutil.Big) *big.Int { return cmp.Or(n.ToInt(), new(big.Int)) }

// opTariff fits a line to the oracle's quotes for calldata that does not compress.
func (c *Client) opTariff(ctx context.Context) (tariff, error) {
	const short, long, someGas = 256, 4096, 1_000_000
	noise := make([]byte, long)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise) // It never fails.
	var failure error
	quote := func(ask func() (*big.Int, error)) float64 {
		if failure != nil {
			return 0
		}
		fee, err := ask()
		if err != nil {
			failure = err
			return 0
		}
		return inFloat(fee)
	}
	dataFee := func(size int) float64 {
		return quote(func() (*big.Int, error) {
			return c.opDataFee(ctx, Tx{To: new(common.Address(noise[long-20:])), Data: noise[:size]})
		})
	}
	operatorFee := func(gas uint64) float64 { return quote(func() (*big.Int, error) { return c.opOperatorFee(ctx, gas) }) }

	t, ofShort := tariff{least: dataFee(0), operatorPerTx: operatorFee(0)}, dataFee(short)
	// The price may fall between two quotes.
	t.perByte = max(dataFee(long)-ofShort, 0) / (long - short)
	t.perTx = ofShort - short*t.perByte
	t.operatorPerGas = math.Ceil(max(operatorFee(someGas)-t.operatorPerTx, 0) / someGas)
	return t, failure
}

// opDataFee has the oracle price the transaction without its signature, for which the oracle allows.
func (c *Client) opDataFee(ctx context.Context, tx Tx) (*big.Int, error) {
	const nonce, gas, fee = 0x1234, 0x123456, 0x12345678 // Only their lengths count.
	encoded, err := types.NewTx(&types.DynamicFeeTx{
		ChainID: new(big.Int).SetUint64(c.chainID.Load()), Nonce: nonce, Gas: gas, GasTipCap: big.NewInt(fee / 1000), GasFeeCap: big.NewInt(fee),
		To: tx.To, Value: tx.Value, Data: tx.Data,
	}).MarshalBinary()
	if err != nil {
		return nil, err
	}
	padded := common.RightPadBytes(encoded, (len(encoded)+31)/32*32)
	words, err := c.askRollup(ctx, gasPriceOracle, 1, "getL1Fee(bytes)", abiWord(32), abiWord(uint64(len(encoded))), padded)
	if err != nil {
		return nil, err
	}
	return words[0], nil
}

// opOperatorFee is zero before Isthmus, when the oracle lacks the function.
func (c *Client) opOperatorFee(ctx context.Context, gas uint64) (*big.Int, error) {
	words, err := c.askRollup(ctx, gasPriceOracle, 1, "getOperatorFee(uint256)", abiWord(gas))
	if errors.Is(err, errNoQuote) {
		return new(big.Int), nil
	}
	if err != nil {
		return nil, err
	}
	return words[0], nil
}

func (c *Client) arbitrumTariff(ctx context.Context) (tariff, error) {
	words, err := c.askRollup(ctx, arbGasInfo, 2, "getPricesInWei()")
	if err != nil {
		return tariff{}, err
	}
	return tariff{perTx: inFloat(words[0]), perByte: inFloat(words[1])}, nil
}

// errNoQuote stands for a revert, which a caller would otherwise take for that of its own transaction.
var errNoQuote = unavailable("the rollup quotes no fee")

// askRollup calls a function that returns numbers, and returns the first few.
func (c *Client) askRollup(ctx context.Context, to common.Address, count int, signature string, arguments ...[]byte) ([]*big.Int, error) {
	reply, err := c.Call(ctx, to, slices.Concat(crypto.Keccak256([]byte(signature))[:4], slices.Concat(arguments...)))
	_, reverted := errors.AsType[*RevertError](err)
	if reverted || err == nil && len(reply) < 32*count {
		return nil, fmt.Errorf("%w: %s does not answer %s", errNoQuote, to, signature)
	}
	if err != nil {
		return nil, err
	}
	words := make([]*big.Int, count)
	for i := range words {
		words[i] = new(big.Int).SetBytes(reply[32*i : 32*(i+1)])
	}
	return words, nil
}

func abiWord(n uint64) []byte { return common.BigToHash(new(big.Int).SetUint64(n)).Bytes() }
