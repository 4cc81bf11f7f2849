package doctor

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
	"github.com/grubrelay/grubrelay/store"
)

// FeedSetup is what a key-value feed would be run with, beside the Setup's Ethereum node, key and role.
type FeedSetup struct {
	// Attach finds the feed's contract.
	Attach func(context.Context, *eth.Client) (*feed.Contract, error)
	// Server finds the running daemon or the provider. It returns nil and nil if the records are to be read from the store.
	Server   func(context.Context, *feed.Contract) (*feed.Client, error)
	StoreDir string
	// Epoch and Heartbeat are the owner's.
	Epoch, Heartbeat time.Duration
	// Advise, if set, adds the program's own way out to an error.
	Advise func(error) error
}

// feedExam is the feed's part of an exam.
type feedExam struct {
	*exam
	deployed *feed.Contract
}

func (e *exam) checkFeed(ctx context.Context) {
	f := &feedExam{exam: e}
	e.check(ctx, "feed contract", f.attach)
	withContract := func(name string, look func(context.Context) finding) {
		if f.deployed == nil {
			e.note(name, needs("the feed's contract"))
			return
		}
		e.check(ctx, name, look)
	}
	withContract("feed logs", f.logs)
	withContract("feed key", f.key)
	e.check(ctx, "feed balance", f.balance)
	e.note("feed disk", disk(e.Feed.StoreDir))
	withContract("feed store", f.store)
	withContract("feed records", f.records)
	withContract("feed freshness", f.freshness)
}

func (f *feedExam) failed(err error) finding {
	if f.Feed.Advise != nil {
		err = f.Feed.Advise(err)
	}
	return failed(err)
}

func (f *feedExam) attach(ctx context.Context) finding {
	if f.ethereum == nil {
		return needs("an Ethereum node")
	}
	contract, err := f.Feed.Attach(ctx, f.ethereum)
	if err != nil {
		return f.failed(err)
	}
	f.deployed = contract
	return ok("%s is a key-value feed, deployed in block %d", contract.Address, contract.DeployBlock)
}

func (f *feedExam) logs(ctx context.Context) finding {
	return f.logsSince(ctx, f.deployed.Address, f.deployed.DeployBlock)
}

func (f *feedExam) key(ctx context.Context) finding {
	missing := f.loadKey()
	if f.signer == nil {
		return missing
	}
	account := f.signer.Address()
	if f.Role == relay.RoleProvider {
		return ok("of account %s", account)
	}
	owner, err := f.deployed.Owner(ctx)
	if err != nil {
		return f.failed(err)
	}
	if owner != account {
		return fail("it is that of %s, but only the owner, %s, may write: use the owner's key, or the %s",
			account, owner, setting.ProviderRole)
	}
	return ok("of account %s, the feed's owner", owner)
}

func (f *feedExam) balance(ctx context.Context) finding {
	if f.Role == relay.RoleProvider {
		return f.funds(ctx, runway.Funds.Daily)
	}
	return f.funds(ctx, func(funds runway.Funds) float64 { return funds.DailyAt(f.Feed.Epoch) })
}

func (f *feedExam) hasStore() bool {
	_, err := os.Stat(f.Feed.StoreDir)
	return !errors.Is(err, fs.ErrNotExist)
}

func (f *feedExam) store(context.Context) finding {
	if !f.hasStore() {
		return ok("there is none; the first run makes an empty one")
	}
	return storeOpens(f.Feed.StoreDir, f.deployed.StoreIdentity())
}

func (f *feedExam) records(ctx context.Context) finding {
	server, err := f.Feed.Server(ctx, f.deployed)
	if err != nil {
		return f.failed(err)
	}
	var db *store.Store
	if f.hasStore() {
		db, err = store.Open(f.Feed.StoreDir, f.deployed.StoreIdentity())
	} else {
		db, err = store.OpenInMemory() // It holds what a missing store does.
	}
	switch {
	case err == nil:
		defer db.Close()
	case server == nil:
		return needs("the feed's store, or a server")
	}
	if err := f.deployed.Audit(ctx, db, server); err != nil {
		return f.failed(err)
	}
	return ok("they are proven against the digest on chain")
}

func (f *feedExam) freshness(ctx context.Context) finding {
	head, err := f.deployed.Head(ctx)
	if err != nil {
		return f.failed(err)
	}
	latest, err := f.ethereum.Head(ctx)
	if err != nil {
		return f.failed(err)
	}
	age := max(time.Unix(int64(latest.Time), 0).Sub(head.UpdatedAt), 0)
	if f.Feed.Heartbeat > 0 && age > f.Feed.Heartbeat+f.Feed.Epoch+blockTimeSlack {
		return warn("the last commit is %s old, and the heartbeat is %s, so consumers may refuse it: start the owner, or read its log",
			age, f.Feed.Heartbeat)
	}
	return ok("the last commit is %s old", age)
}
