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
	Bin: "0x6080806040523460155761052c908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c63b16daca114610023575f80fd5b346103d95760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103d95760043567ffffffffffffffff81116103d957366023820112156103d95780600401359061007e8261044b565b9161008c60405193846103dd565b808352602083019136602483830101116103d957815f926024602093018537840101526060908251156103ac57805160f81c600101806001116102205790915b835182101561024d57600182018083116102205761ff006100ee819287610485565b5160f01c161660028301808411610220576101099086610485565b5160f81c17906003830192838111610220576101259086610485565b5160f81c6101349084876104a3565b918083516101429086610496565b9061014d91886104a3565b93835161015991610496565b9061016391610496565b9260405192828493516020819201602086015e830160208101915f83528051926020849201905e016020017f3d00000000000000000000000000000000000000000000000000000000000000815281516020819301600183015e01600181017f3b000000000000000000000000000000000000000000000000000000000000009052036001017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18101825260010161021b90826103dd565b6100cc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b83838151156103ac575160f81c80600101806001116102205782511061037f576102768161044b565b9061028460405192836103dd565b8082526102908161044b565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020840194013685375f5b8281106103695785604086610320876020845193849282808501988051918291018a5e840190838201905f8252519283915e01015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826103dd565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8351948593602085525180918160208701528686015e5f85828601015201168101030190f35b80602160209284010151828287010152016102bd565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52600160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b5f80fd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761041e57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161041e57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9081518110156103ac570160200190565b9190820180921161022057565b9092916104b08185610496565b82511061037f57906104c18261044b565b906104cf60405192836103dd565b8282527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06104fc8461044b565b0136602084013781945f9101905b8381106105175750505050565b8060208092840101518282860101520161050a56",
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
