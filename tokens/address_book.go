package tokens

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/issuance"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// The reasons for which an AddressBook gives out no new address.
var (
	// ErrCannotIssue lasts until its cause is dealt with: no assigner's key, a lost book, or no address left.
	ErrCannotIssue = issuance.ErrCannotIssue
	// ErrIssueRate passes within a day.
	ErrIssueRate = issuance.ErrRate
	// ErrNotStarted passes when Bitcoin reaches the block that it names. Until then a known address is not shown either.
	ErrNotStarted = issuance.ErrNotStarted
)

var errNoWallet = errors.New("the token has no wallet addresses")

// Assignment is the assigner's word that a wallet address is an account's. IWalletToken.sol says how to check it.
type Assignment struct {
	Range     uint16        `json:"range"`
	Index     uint32        `json:"index"`
	Script    hexutil.Bytes `json:"script"`
	Signature hexutil.Bytes `json:"signature"`
	Proof     []common.Hash `json:"proof"`
	// Packed is all of it as the token takes it.
	Packed hexutil.Bytes `json:"packed"`
}

// AddressBook holds the wallet addresses that were given out, which no chain shows until they are recorded. It is safe for concurrent use.
type AddressBook struct {
	token *Token
	book  *issuance.Book
}

// NewAddressBook returns a token's book in a folder, or in memory if that is empty.
// To issue addresses, prefer a Ledger's Book, which can better tell that it has come from a backup.
func NewAddressBook(token *Token, folder string) *AddressBook {
	return &AddressBook{token, issuance.New(token.contract, token.bookPath(folder))}
}

// IssueWith has the book issue addresses for as long as signer is the token's assigner,
// and at most perDay in any 24 hours unless that is 0. The rate falls as the range is used up. Call it before any other method.
func (b *AddressBook) IssueWith(signer *eth.Signer, perDay int) {
	b.book.Signer, b.book.PerDay = signer, perDay
}

// UseBitcoin has the book ask a node, and not the relay, whether Bitcoin has reached the start of an address. Only a node shows
// that the relay's height is false. A Ledger's Book has the ledger's. Call it before any other method.
func (b *AddressBook) UseBitcoin(node btc.Source) { b.book.Bitcoin = node }

// Resume is the caller's word that no address from an index on has been given out, and that no other book
// will. A book issues nothing without it: 0 starts that of a new token, and a higher one replaces a lost book.
func (b *AddressBook) Resume(ctx context.Context, index uint32) error {
	if b.token.contract.Wallets == nil {
		return errNoWallet
	}
	controls, err := b.token.peekControls(ctx)
	if err != nil {
		return err
	}
	return b.book.Resume(ctx, controls, index)
}

// Left returns how many addresses are yet to be issued. known is false unless this is the book that issues them.
func (b *AddressBook) Left(ctx context.Context) (count uint32, known bool, _ error) {
	if b.token.contract.Wallets == nil {
		return 0, false, nil
	}
	controls, err := b.token.peekControls(ctx)
	if err != nil {
		return 0, false, err
	}
	return b.book.Left(controls)
}

// Issue returns the account's address, and gives it one if it has none of the present keys. That is on the disk before it returns.
func (b *AddressBook) Issue(ctx context.Context, account common.Address) (DepositAddress, error) {
	return b.address(ctx, account, func(head onchain.Snapshot, controls onchain.Controls) (issuance.Assignment, error) {
		return b.book.Issue(ctx, head, controls, account)
	})
}

// Accept checks what a keeper has issued to an account against the token, keeps it, and returns the address as worked out here.
func (b *AddressBook) Accept(ctx context.Context, account common.Address, given *Assignment) (DepositAddress, error) {
	if given == nil {
		return DepositAddress{}, errors.New("the keeper sent no assignment")
	}
	a := issuance.Assignment{Place: issuance.Place{Range: given.Range, Index: given.Index}, Account: account, Signature: given.Signature}
	return b.address(ctx, account, func(head onchain.Snapshot, controls onchain.Controls) (issuance.Assignment, error) {
		if err := b.book.Accept(ctx, head, controls, a); err != nil {
			return a, fmt.Errorf("do not pay the keeper's address: %w", err)
		}
		return a, nil
	})
}

func (b *AddressBook) address(
	ctx context.Context, account common.Address, get func(onchain.Snapshot, onchain.Controls) (issuance.Assignment, error),
) (none DepositAddress, _ error) {
	if b.token.contract.Wallets == nil {
		return none, errNoWallet
	}
	if err := b.token.checkRecipient(account); err != nil {
		return none, err
	}
	head, controls, err := b.token.controls(ctx)
	if err != nil {
		return none, err
	}
	a, err := get(head, controls)
	if err != nil {
		return none, err
	}
	spot, _ := a.Spot(controls)
	owner, err := head.AccountOf(ctx, spot.Script())
	if err != nil {
		return none, err
	}
	address := b.token.describe(account, spot.Script(), spot.Wallet.Receive(a.Index).String())
	address.Recorded = owner == account
	address.Assignment = &Assignment{
		Range: a.Range, Index: a.Index, Script: spot.Script(), Signature: a.Signature, Proof: spot.Proof(), Packed: a.Pack(spot),
	}
	return address, nil
}

// Record binds a wallet address to its account on chain, as its first mint otherwise does.
// Once that is final, no assigner can misdirect it.
func (t *Token) Record(ctx context.Context, sender *eth.Sender, address DepositAddress) (*types.Receipt, error) {
	if address.Assignment == nil {
		return nil, errNoWallet
	}
	return t.contract.Send(ctx, sender, onchain.WalletABI.PackRecord(address.Assignment.Script, address.Assignment.Packed), nil)
}

// credits returns the outputs that pay an account's addresses. If there are none, it returns
// those whose account is not known, for the contract to refuse by name. It leaves out addresses that have closed.
func (b *AddressBook) credits(ctx context.Context, tx *wire.MsgTx, account common.Address) (own []pegtx.Credit, _ error) {
	head, controls, err := b.token.controls(ctx)
	if err != nil {
		return nil, err
	}
	var unknown []pegtx.Credit
	var closed error
	for i, out := range tx.TxOut {
		if !b.token.contract.Wallets.Owns(out.PkScript) {
			continue
		}
		owner, err := b.book.Owner(ctx, head, controls, out.PkScript, 0)
		if err != nil {
			return nil, err
		}
		credit := b.token.contract.Credit(uint32(i), uint64(out.Value), owner.Account)
		credit.Assignment = owner.Assignment
		switch {
		case owner.Account != account && owner.Account != common.Address{}:
		case !owner.ClosedAt.IsZero():
			closed = onchain.RangeClosed(owner.ClosedAt)
		case owner.Account == account:
			own = append(own, credit)
		default:
			unknown = append(unknown, credit)
		}
	}
	switch {
	case own != nil:
		return own, nil
	case unknown != nil:
		return unknown, nil
	}
	return nil, closed
}
