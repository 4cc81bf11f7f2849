package guard

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"math/big"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// An archive is a data directory as a release left it, and one more file with the chains.
const chainsFile = "chains.json"

type chains struct {
	// Bitcoin has the blocks after the genesis, and Ethereum the signed transactions of each.
	Bitcoin  []hexutil.Bytes        `json:"bitcoin"`
	Ethereum [][]*types.Transaction `json:"ethereum"`
	Left     unfinished             `json:"left"`
	// Times are those of the Ethereum blocks. An archive without them never skipped any time.
	Times []time.Time `json:"times"`
}

func archivePath(release, story string) string {
	return filepath.Join("testdata", release, story+".zip")
}

func (w *world) archive(story string) {
	saved := chains{Ethereum: w.minedTransactions(), Left: w.left}
	for i := range saved.Ethereum {
		header := must(w.node.HeaderByNumber(w.t.Context(), big.NewInt(int64(i+1))))
		saved.Times = append(saved.Times, time.Unix(int64(header.Time), 0).UTC())
	}
	for _, state := range w.bitcoin.states[1:] {
		var raw bytes.Buffer
		must(0, must(w.bitcoin.block(state.Hash)).Serialize(&raw))
		saved.Bitcoin = append(saved.Bitcoin, raw.Bytes())
	}
	writeFile(filepath.Join(w.datadir, chainsFile), string(must(json.Marshal(saved))))
	var zipped bytes.Buffer
	writer := zip.NewWriter(&zipped)
	must(0, writer.AddFS(os.DirFS(w.datadir)))
	must(0, writer.Close())
	writeFile(archivePath(w.release, story), zipped.String())
}

// restoreWorld unpacks the data directory, and mines both chains again.
func restoreWorld(t *testing.T, binary, release, story string) *world {
	w := emptyWorld(t, binary, release, 1)
	zipped, err := zip.OpenReader(archivePath(release, story))
	if err != nil {
		t.Fatalf("release %s has no archive of the story %q: %v", release, story, err)
	}
	defer zipped.Close()
	must(0, os.CopyFS(w.datadir, zipped))
	saved := decode[chains](must(os.ReadFile(filepath.Join(w.datadir, chainsFile))))
	for _, raw := range saved.Bitcoin {
		block := new(wire.MsgBlock)
		must(0, block.Deserialize(bytes.NewReader(raw)))
		w.bitcoin.add(block)
	}
	for i, transactions := range saved.Ethereum {
		switch {
		case len(transactions) > 0:
		case saved.Times == nil:
			must(0, w.ethereum.Mine(1))
		default:
			must(0, w.ethereum.AdvanceTime(saved.Times[i].Sub(w.now())))
		}
		for _, tx := range transactions {
			must(0, w.node.SendTransaction(t.Context(), tx))
		}
	}
	w.left = saved.Left
	w.skipToPresent()
	return w
}
