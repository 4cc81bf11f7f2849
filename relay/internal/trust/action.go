package trust

import "math/big"

// Action is the next thing to do: a Wait, a Commit, a Replicate or a Call.
type Action interface{ action() }

// Wait sends nothing.
type Wait struct {
	// Notice says why, if that is worth telling.
	Notice string
}

// CommitKind is the way in which headers reach the contract.
type CommitKind int

// The kinds of commit.
const (
	Extend CommitKind = iota
	Fork
	Claim
)

// Commit sends the headers after Parent, up to Last.
type Commit struct {
	Kind         CommitKind
	Parent, Last uint32
	// Base is where a fork leaves the contract's chain. Parent is above it if part of the fork is staged.
	Base uint32
	// TakesReplicas says that replicas can ride on it.
	TakesReplicas bool
	// Urgent commits remove something false, and do not stand by.
	Urgent bool
	Notice string
}

// Replicate places the wanted replicas up to a height, if there are any, and adds no header.
type Replicate struct{ UpTo uint32 }

// Move names one of a mode's calls.
type Move string

// Call posts a bond, or makes a move in a dispute.
type Call struct {
	Move Move
	// Does says what it does, for the log.
	Does  string
	Value *big.Int
	// Urgent calls do not stand by.
	Urgent bool
	// Defends says that the step goes on after it, since a flood of such calls must not keep others waiting.
	Defends bool
	// IfUnfunded is the commit to send if the account cannot pay a deposit.
	IfUnfunded *Commit
}

func (Wait) action()      {}
func (Commit) action()    {}
func (Replicate) action() {}
func (Call) action()      {}

// IsUrgent reports whether an action has a deadline, and so goes ahead of all other transactions.
func IsUrgent(action Action) bool {
	switch action := action.(type) {
	case Commit:
		return action.Urgent
	case Call:
		return action.Urgent
	}
	return false
}

// Size returns the number of headers.
func (c Commit) Size() uint32 { return c.Last - c.Parent }

// The notices that every mode gives.
const (
	NoticeBehind  = "the Bitcoin node is behind the contract; waiting for it"
	NoticeLighter = "the contract follows another branch, with no less work than the Bitcoin node's; waiting for more blocks"
)
