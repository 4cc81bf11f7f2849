package regtest

import (
	"context"
	"encoding/hex"
	"fmt"
	"io"
	"strings"

	"github.com/btcsuite/btcd/btcjson"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// methods lists the calls that read a chain.
func (p *Playback) methods() map[string]method {
	return map[string]method{
		"getblockcount": {nil, func(ctx context.Context, _ *arguments) (any, error) {
			height, _, err := p.Tip(ctx)
			return height, err
		}},
		"getbestblockhash": {nil, func(ctx context.Context, _ *arguments) (any, error) {
			_, hash, err := p.Tip(ctx)
			return hash, err
		}},
		"getblockchaininfo": {nil, p.getBlockchainInfo},
		"getblockhash":      {[]string{"height"}, p.getBlockHash},
		"getblockheader":    {[]string{"blockhash", "verbose"}, p.getBlockHeader},
		"getblock":          {[]string{"blockhash", "verbosity"}, p.getBlock},
	}
}

func (p *Playback) getBlockchainInfo(context.Context, *arguments) (any, error) {
	height, header := p.best()
	name := p.network.Name
	switch name {
	case btc.Mainnet.Name:
		name = "main"
	case btc.Testnet3.Name:
		name = "test"
	}
	return struct {
		Chain           string         `json:"chain"`
		Blocks          uint32         `json:"blocks"`
		Headers         uint32         `json:"headers"`
		Best            chainhash.Hash `json:"bestblockhash"`
		Bits            string         `json:"bits"`
		Time            uint32         `json:"time"`
		Progress        float64        `json:"verificationprogress"`
		InitialDownload bool           `json:"initialblockdownload"`
		Pruned          bool           `json:"pruned"`
		PruneHeight     uint32         `json:"pruneheight,omitempty"`
		Warnings        []string       `json:"warnings"`
	}{
		Chain: name, Blocks: height, Headers: height, Best: header.Hash(), Bits: fmt.Sprintf("%08x", header.Bits()),
		Time: header.Time(), Progress: 1, Pruned: p.first > 0, PruneHeight: p.first, Warnings: []string{},
	}, nil
}

func (p *Playback) getBlockHash(ctx context.Context, args *arguments) (any, error) {
	height := argument[int32](args, 0)
	if args.err != nil {
		return nil, args.err
	}
	if height == 0 { // Clients recognise the network by it, wherever the headers start.
		return p.network.Genesis, nil
	}
	headers, err := p.Headers(ctx, uint32(height), 1)
	if err != nil {
		return nil, err
	}
	if len(headers) == 0 {
		return nil, btcjson.NewRPCError(btcjson.ErrRPCInvalidParameter, "Block height out of range")
	}
	return headers[0].Hash(), nil
}

// blockSummary is the verbose form of a header, and with Tx that of a block.
type blockSummary struct {
	Hash          chainhash.Hash   `json:"hash"`
	Confirmations int64            `json:"confirmations"`
	Height        uint32           `json:"height"`
	Version       int32            `json:"version"`
	MerkleRoot    chainhash.Hash   `json:"merkleroot"`
	Time          uint32           `json:"time"`
	Nonce         uint32           `json:"nonce"`
	Bits          string           `json:"bits"`
	Previous      chainhash.Hash   `json:"previousblockhash,omitzero"`
	Tx            []chainhash.Hash `json:"tx,omitempty"`
}

func (at place) summary(txids []chainhash.Hash) blockSummary {
	w := wireHeader(at.header)
	return blockSummary{
		Hash: at.header.Hash(), Confirmations: at.confirmations, Height: at.height, Version: w.Version,
		MerkleRoot: w.MerkleRoot, Time: at.header.Time(), Nonce: w.Nonce, Bits: fmt.Sprintf("%08x", w.Bits),
		Previous: w.PrevBlock, Tx: txids,
	}
}

// blockArguments reads a block hash and a verbosity.
func (p *Playback) blockArguments(args *arguments) (place, bool, error) {
	hash, verbose := args.hash(0), args.verbose(1, true)
	at, ok := p.locate(hash)
	if args.err == nil && !ok {
		return at, verbose, errBlockNotFound
	}
	return at, verbose, args.err
}

func (p *Playback) getBlockHeader(_ context.Context, args *arguments) (any, error) {
	at, verbose, err := p.blockArguments(args)
	if verbose {
		return at.summary(nil), err
	}
	return hex.EncodeToString(at.header[:]), err
}

func (p *Playback) getBlock(ctx context.Context, args *arguments) (any, error) {
	at, verbose, err := p.blockArguments(args)
	if err != nil {
		return nil, err
	}
	block, err := p.Block(ctx, at.header.Hash())
	if err != nil {
		return nil, err
	}
	if verbose {
		return at.summary(txIDs(block.Transactions)), nil
	}
	return hexOf(block.Serialize)
}

func hexOf(serialize func(io.Writer) error) (string, error) {
	var text strings.Builder
	err := serialize(hex.NewEncoder(&text))
	return text.String(), err
}
