package feed

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
)

// The headers of a signed request.
const (
	challengeHeader = "Feed-Challenge"
	bodyHashHeader  = "Feed-Body-Hash"
	signatureHeader = "Feed-Signature"
)

// ownerMemory is how long the contract's owner is remembered, so that strangers cannot spend the endpoint's quota.
const ownerMemory = 5 * time.Second

// signedText is what the owner signs to make one request of one server.
func signedText(contract *Contract, route string, challenge, bodyHash common.Hash) []byte {
	return fmt.Appendf(nil, "grubrelay %s\nroute: %s\nchallenge: %s\nbody: %s", contract.StoreIdentity(), route, challenge, bodyHash)
}

// gate admits the owner's requests, each once and in order. Its challenge is random and changes
// with each request that it admits, so a signature is void after the next one, after a restart,
// and at any other server.
type gate struct {
	contract  *Contract
	challenge atomic.Pointer[common.Hash]
	turn      sync.Mutex

	mu      sync.Mutex
	owner   common.Address
	askedAt time.Time
}

func newGate(contract *Contract) *gate {
	g := &gate{contract: contract}
	g.renew()
	return g
}

func (g *gate) renew() {
	var challenge common.Hash
	_, _ = rand.Read(challenge[:]) // It never fails.
	g.challenge.Store(&challenge)
}

// admit checks a request and passes its body to act, which runs before any later request is admitted.
// The signature is checked first, so a stranger's body is never read.
func admit[T any](g *gate, r *http.Request, route string, act func(T) error) error {
	challenge, bodyHash := common.HexToHash(r.Header.Get(challengeHeader)), common.HexToHash(r.Header.Get(bodyHashHeader))
	signer, err := eth.TextSigner(signedText(g.contract, route, challenge, bodyHash), common.FromHex(r.Header.Get(signatureHeader)))
	if err != nil {
		return fmt.Errorf("%w, and the request is not signed", ErrNotOwner)
	}
	owner, err := g.currentOwner(r.Context())
	if err != nil {
		return err
	}
	if signer != owner {
		return fmt.Errorf("%w: sign with the key of %s, for the %s", ErrNotOwner, owner, g.contract.StoreIdentity())
	}
	if challenge != *g.challenge.Load() {
		return errStaleChallenge
	}
	body, err := io.ReadAll(http.MaxBytesReader(nil, r.Body, maxBodyBytes))
	if err != nil {
		return fmt.Errorf("%w: the body is cut short or over %d bytes", errBadRequest, maxBodyBytes)
	}
	if crypto.Keccak256Hash(body) != bodyHash {
		return fmt.Errorf("%w, and the body is not the one that was signed", ErrNotOwner)
	}
	var request T
	if err := json.Unmarshal(body, &request); err != nil {
		return fmt.Errorf("%w: %w", errBadRequest, err)
	}
	g.turn.Lock()
	defer g.turn.Unlock()
	if challenge != *g.challenge.Load() {
		return errStaleChallenge
	}
	g.renew()
	return act(request)
}

func (g *gate) currentOwner(ctx context.Context) (common.Address, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if time.Since(g.askedAt) > ownerMemory {
		owner, err := g.contract.Owner(ctx)
		if err != nil {
			return common.Address{}, err
		}
		g.owner, g.askedAt = owner, time.Now()
	}
	return g.owner, nil
}
