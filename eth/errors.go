package eth

import "errors"

// The kinds of failure that callers act on. Test for them with errors.Is.
var (
	// ErrUnavailable is a fault worth waiting out: no answer, a rate limit,
	// a node that lags, or fees above the ceiling.
	ErrUnavailable = errors.New("ethereum is unavailable")
	// ErrUnfunded means that the account cannot pay for the transaction.
	ErrUnfunded = errors.New("the account has too little ether")
	// ErrTooLarge means that a transaction is over a cap on gas, size or total
	// fee. A smaller batch may fit.
	ErrTooLarge = errors.New("the transaction is too large")
	// ErrPending means that a transaction was not mined in time. It stays in the
	// journal, may still be mined, and is taken up by the next Send or Resume.
	ErrPending = errors.New("the transaction is still pending")
	// ErrFateUnknown marks an ErrPending whose nonce is spent, while no endpoint can tell how the transaction ended.
	// Send keeps refusing the same transaction. It takes another once this has been reported, and an Urgent one always.
	ErrFateUnknown = errors.New("the transaction's fate is unknown")
	// ErrOutranked marks an ErrPending that is no fault: the call gave up its turn to one of a higher Priority.
	ErrOutranked = errors.New("made way for a more pressing transaction")
	// ErrLogsPruned means that no endpoint still has the blocks asked for.
	ErrLogsPruned = errors.New("the endpoint has dropped old history")
	// ErrNoContract means that nothing answers a View, however often it is asked.
	ErrNoContract = errors.New("no contract answers")
	// ErrUnsigned marks a failure of Send from before anything was signed, so that sending again cannot pay twice.
	ErrUnsigned = errors.New("nothing was signed")
	// ErrNoFinality means that the endpoint does not report a finalized block.
	ErrNoFinality = errors.New("the endpoint reports no finalized block")
)

// kindError is of a kind without repeating the kind's words.
type kindError struct {
	kind error
	text string
}

func (e *kindError) Error() string { return e.text }
func (e *kindError) Unwrap() error { return e.kind }

func unavailable(text string) error { return &kindError{ErrUnavailable, text} }
