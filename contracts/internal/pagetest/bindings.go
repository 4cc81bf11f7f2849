// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package pagetest

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// FeedPageListerMetaData contains all meta data concerning the FeedPageLister contract.
var FeedPageListerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"page\",\"type\":\"bytes\"}],\"name\":\"list\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"text\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "FeedPageLister",
	Bin: "0x608080604052346015576104f1908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c63b16daca114610023575f80fd5b346103bd5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103bd5760043567ffffffffffffffff81116103bd57366023820112156103bd5780600401359061007e8261042f565b9161008c60405193846103c1565b808352602083019136602483830101116103bd57815f9260246020930185378401015260609082511561039057805160f81c600101806001116102205790915b835182101561024d57600182018083116102205761ff006100ee819287610469565b5160f01c161660028301808411610220576101099086610469565b5160f81c17906003830192838111610220576101259086610469565b5160f81c610134908487610487565b91808351610142908661047a565b9061014d9188610487565b9383516101599161047a565b906101639161047a565b9260405192828493516020819201602086015e830160208101915f83528051926020849201905e016020017f3d00000000000000000000000000000000000000000000000000000000000000815281516020819301600183015e01600181017f3b000000000000000000000000000000000000000000000000000000000000009052036001017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18101825260010161021b90826103c1565b6100cc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8383815115610390575160f81c908160010180600111610220578151106103635761031a8261027d60409461042f565b9061028a855192836103c1565b80825260216102988261042f565b947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe060208501960136873701845e6020845193849282808501988051918291018a5e840190838201905f8252519283915e01015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826103c1565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8351948593602085525180918160208701528686015e5f85828601015201168101030190f35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52600160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b5f80fd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761040257604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161040257601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b908151811015610390570160200190565b9190820180921161022057565b929190610494828261047a565b8451106103635760206104a68361042f565b916104b460405193846103c1565b8383526104c08461042f565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08382019401368537950101905e56",
}

// FeedPageLister is an auto generated Go binding around an Ethereum contract.
type FeedPageLister struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *FeedPageLister) GetABI() abi.ABI {
	return c.abi
}

// NewFeedPageLister creates a new instance of FeedPageLister.
func NewFeedPageLister() *FeedPageLister {
	parsed, err := FeedPageListerMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &FeedPageLister{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *FeedPageLister) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackList is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb16daca1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function list(bytes page) pure returns(bytes text)
func (feedPageLister *FeedPageLister) PackList(page []byte) []byte {
	enc, err := feedPageLister.abi.Pack("list", page)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackList is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb16daca1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function list(bytes page) pure returns(bytes text)
func (feedPageLister *FeedPageLister) TryPackList(page []byte) ([]byte, error) {
	return feedPageLister.abi.Pack("list", page)
}

// UnpackList is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb16daca1.
//
// Solidity: function list(bytes page) pure returns(bytes text)
func (feedPageLister *FeedPageLister) UnpackList(data []byte) ([]byte, error) {
	out, err := feedPageLister.abi.Unpack("list", data)
	if err != nil {
		return *new([]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)
	return out0, nil
}
