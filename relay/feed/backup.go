package feed

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store"
)

// A backup is its BackupInfo as one line of JSON, and then a snapshot of the map.
const (
	backupFormat  = "grubrelay-feed-backup"
	backupVersion = 1
)

// ErrBackupOutdated means that the feed has committed writes that a backup lacks.
var ErrBackupOutdated = errors.New("the feed has changed since the backup")

// BackupInfo describes a backup.
type BackupInfo struct {
	Contract common.Address `json:"contract"`
	ChainID  uint64         `json:"chainId"`
	// Digest is that of the records in the backup, and Committed the one on chain at the time.
	// They differ if the backup holds writes of an epoch that was still open.
	Digest    store.MapDigest `json:"digest"`
	Committed store.MapDigest `json:"committed"`
	Time      time.Time       `json:"time"`
	// Records is counted as the snapshot is checked, and is zero in the header.
	Records int `json:"records"`
}

type backupHeader struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	BackupInfo
}

// BackupConfig says what is backed up.
type BackupConfig struct {
	Contract *Contract
	Source   Source
	Digest   *store.MapDigest // The owner's, to include the open epoch; nil for the one on chain.
}

// Backup writes all records to a new file, and checks them against their digest on the way.
// The file appears once it is whole and durable.
func Backup(ctx context.Context, config BackupConfig, path string) (BackupInfo, error) {
	if _, err := os.Lstat(path); err == nil {
		return BackupInfo{}, fmt.Errorf("%s exists: name a new file", path)
	}
	partial, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.partial")
	if err != nil {
		return BackupInfo{}, fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	defer os.Remove(partial.Name())
	info, err := writeBackup(ctx, config, partial)
	if err = cmp.Or(err, partial.Sync(), partial.Close()); err != nil {
		return BackupInfo{}, err
	}
	if err := os.Rename(partial.Name(), path); err != nil {
		return BackupInfo{}, err
	}
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_ = folder.Sync() // Not every file system can.
		folder.Close()
	}
	return info, nil
}

func writeBackup(ctx context.Context, config BackupConfig, w io.Writer) (BackupInfo, error) {
	head, err := config.Contract.Head(ctx)
	if err != nil {
		return BackupInfo{}, err
	}
	info := BackupInfo{
		Contract: config.Contract.Address, ChainID: config.Contract.ChainID,
		Digest: *cmp.Or(config.Digest, &head.Digest), Committed: head.Digest, Time: time.Now().UTC().Truncate(time.Second),
	}
	if err := json.NewEncoder(w).Encode(backupHeader{backupFormat, backupVersion, info}); err != nil {
		return BackupInfo{}, err
	}
	snapshot, pipe := io.Pipe()
	exported := make(chan struct{})
	go func() {
		defer close(exported)
		pipe.CloseWithError(config.Source.Export(ctx, info.Digest, pipe))
	}()
	info.Records, err = info.Digest.VerifySnapshot(contextReader{ctx, io.TeeReader(snapshot, w)})
	snapshot.Close()
	<-exported
	return info, err
}

// RestoreConfig says where and how a backup is restored.
type RestoreConfig struct {
	Contract *Contract
	Store    *store.Store // It must hold no records and no writes.
	// OwnerOnly checks the records but keeps only their digest, for an owner whose provider is elsewhere.
	// ProviderOnly is for that provider.
	OwnerOnly, ProviderOnly bool
	// Rewind accepts a backup that lacks committed writes. The owner's next commit undoes them.
	Rewind bool
}

// Restore fills a store from a backup. If it fails, the store holds no more than it did.
func Restore(ctx context.Context, config RestoreConfig, backup io.Reader) (BackupInfo, error) {
	in := bufio.NewReader(contextReader{ctx, backup})
	info, err := readBackupHeader(in, config.Contract)
	if err != nil {
		return BackupInfo{}, err
	}
	head, err := config.Contract.Head(ctx)
	if err != nil {
		return BackupInfo{}, err
	}
	if head.Digest != info.Digest && head.Digest != info.Committed && !config.Rewind {
		return BackupInfo{}, fmt.Errorf("%w of %s, and its last commit was at %s",
			ErrBackupOutdated, info.Time.Format(time.RFC3339), head.UpdatedAt.Format(time.RFC3339))
	}
	records, err := config.Store.OpenMap()
	if err != nil {
		return BackupInfo{}, err
	}
	ledger, err := readLedger(config.Store)
	if err != nil {
		return BackupInfo{}, err
	}
	// A restore that was killed after its import is done again with only the ledger left to write.
	imported := records.Digest() == info.Digest
	if len(ledger.entries) > 1 || !imported && records.Digest() != (store.MapDigest{}) {
		return BackupInfo{}, errors.New("the feed's store is not empty: move that folder away first")
	}
	if config.OwnerOnly || imported {
		info.Records, err = info.Digest.VerifySnapshot(in)
	} else {
		info.Records, err = records.Import(info.Digest, in)
	}
	if err != nil || config.ProviderOnly {
		return info, err
	}
	return info, ledger.restart(head.Digest, info.Digest)
}

func readBackupHeader(in *bufio.Reader, contract *Contract) (BackupInfo, error) {
	var header backupHeader
	line, err := in.ReadSlice('\n')
	switch {
	case err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, bufio.ErrBufferFull):
		return BackupInfo{}, err
	case json.Unmarshal(line, &header) != nil || header.Format != backupFormat:
		return BackupInfo{}, errors.New("this is not a file that `feed backup` wrote")
	case header.Version != backupVersion:
		return BackupInfo{}, fmt.Errorf("the backup has format %d, and this version reads format %d: upgrade grubrelay",
			header.Version, backupVersion)
	case header.Contract != contract.Address || header.ChainID != contract.ChainID:
		return BackupInfo{}, fmt.Errorf("the backup is of the feed %s on chain %d, not of the %s",
			header.Contract, header.ChainID, contract.StoreIdentity())
	}
	return header.BackupInfo, nil
}

// contextReader ends a long read when its context does.
type contextReader struct {
	ctx context.Context
	r   io.Reader
}

func (c contextReader) Read(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.r.Read(data)
}
