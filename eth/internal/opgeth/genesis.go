package main

import (
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/consensus/misc/eip1559"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
)

const (
	chainID = 901
	// donorChain is a network in op-geth's registry whose genesis has the OP Stack's own contracts, as of Isthmus.
	donorChain = 420120009

	gasLimit                = 60_000_000
	firstBaseFee            = 1_000_000
	denominator, elasticity = 250, 6
)

func genesis(funded []string) (*core.Genesis, error) {
	donor, err := core.LoadOPStackGenesis(donorChain)
	if err != nil {
		return nil, err
	}
	alloc := donor.Alloc
	for _, account := range funded {
		alloc[common.HexToAddress(account)] = types.Account{Balance: new(big.Int).Mul(big.NewInt(1000), big.NewInt(params.Ether))}
	}
	rules := *params.OptimismTestConfig
	rules.ChainID, rules.JovianTime = big.NewInt(chainID), nil
	return &core.Genesis{
		Config: &rules, Alloc: alloc, Timestamp: uint64(time.Now().Unix()), GasLimit: gasLimit, BaseFee: big.NewInt(firstBaseFee),
		Difficulty: new(big.Int), ExtraData: eip1559.EncodeHoloceneExtraData(denominator, elasticity),
	}, nil
}
