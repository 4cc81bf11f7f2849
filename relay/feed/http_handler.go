package feed

import (
	"cmp"
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/relay/cors"
	"github.com/grubrelay/grubrelay/store"
)

// DefaultRate is the requests a second that one client address may make.
const DefaultRate = 2_000

// statusPatience keeps a silent provider from holding up its owner's status.
const statusPatience = 3 * time.Second

// HandlerConfig sets up a feed's HTTP API.
type HandlerConfig struct {
	Contract *Contract
	// Source proves records. If there is no Owner, it takes a remote owner's signed updates.
	Source Source
	// Owner, if set, takes puts and commits that are signed with its own key.
	Owner *Owner
	// Rate is the requests a second allowed to one address. Zero means DefaultRate.
	Rate float64
	// Origins are the web origins that may read. Nil means any. None may write.
	Origins *cors.Policy
}

type handler struct {
	HandlerConfig
	gate *gate
}

// NewHandler serves the routes under /v1/feed/. Anyone may read; only the contract's owner may write.
func NewHandler(config HandlerConfig) http.Handler {
	h := handler{config, newGate(config.Contract)}
	mux := http.NewServeMux()
	mux.Handle("GET "+routePrefix+"status", replying(h.status))
	mux.Handle("GET "+routePrefix+"record", replying(h.record))
	mux.Handle("GET "+routePrefix+"range", replying(h.page))
	mux.Handle("GET "+routePrefix+"challenge", replying(h.challenge))
	mux.HandleFunc("POST "+routePrefix+"snapshot", h.snapshot)
	writes := "apply"
	if config.Owner == nil {
		mux.Handle("POST "+routePrefix+"apply", replying(h.apply))
	} else {
		writes = "put, replace, commit"
		mux.Handle("POST "+routePrefix+"put", replying(h.put))
		mux.Handle("POST "+routePrefix+"replace", replying(h.replace))
		mux.Handle("POST "+routePrefix+"commit", replying(h.commit))
	}
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		httpserve.Fail(w, http.StatusNotFound, "noRoute",
			"in its role, this server has under "+routePrefix+" only GET status, record, range, challenge and POST snapshot, "+writes)
	})
	limited, byOrigin := httpserve.Limit(cmp.Or(config.Rate, DefaultRate), mux), http.NewServeMux()
	byOrigin.Handle("/", limited)
	for _, read := range []string{"status", "record", "range"} {
		byOrigin.Handle(routePrefix+read, config.Origins.Open(limited, http.MethodGet, http.MethodHead))
	}
	return byOrigin
}

func replying[T any](serve func(*http.Request) (T, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		reply, err := serve(r)
		if err != nil {
			fail(w, err)
			return
		}
		httpserve.Reply(w, http.StatusOK, reply)
	}
}

func fail(w http.ResponseWriter, err error) {
	status, code := http.StatusInternalServerError, "internal"
	for _, kind := range slices.Backward(failureKinds) {
		if slices.ContainsFunc(kind.errors, func(target error) bool { return errors.Is(err, target) }) {
			status, code = kind.status, kind.code
		}
	}
	httpserve.Fail(w, status, code, err.Error())
}

func (h handler) status(r *http.Request) (Status, error) {
	head, err := h.Contract.Head(r.Context())
	if err != nil {
		return Status{}, err
	}
	status := Status{Contract: h.Contract.Address, ChainID: h.Contract.ChainID, Head: head}
	if h.Owner != nil {
		status.Written = new(h.Owner.Digest())
	}
	ctx, cancel := context.WithTimeout(r.Context(), statusPatience)
	defer cancel()
	if err := head.CheckRecords(ctx, h.Source); err != nil {
		status.Problem = err.Error()
	}
	return status, nil
}

func (h handler) challenge(*http.Request) (challengeReply, error) {
	return challengeReply{*h.gate.challenge.Load()}, nil
}

func (h handler) record(r *http.Request) (reply proofReply, err error) {
	key, err := hexParameter(r, "key")
	if err = cmp.Or(err, store.CheckKey(key)); err != nil {
		return reply, fmt.Errorf("%w: %w", errBadRequest, err)
	}
	if reply.Digest, err = h.digest(r); err == nil {
		reply.Proof, err = h.Source.ProveValue(r.Context(), reply.Digest, key)
	}
	return reply, err
}

func (h handler) page(r *http.Request) (reply proofReply, err error) {
	start, startErr := hexParameter(r, "start")
	end, endErr := hexParameter(r, "end")
	limit, limitErr := strconv.Atoi(cmp.Or(r.URL.Query().Get("limit"), strconv.Itoa(store.MaxPageRecords)))
	if limitErr != nil {
		limitErr = errors.New("limit must be a whole number")
	}
	asked := store.Range{Start: start, End: end, Limit: limit}
	if err := cmp.Or(startErr, endErr, limitErr, asked.Check()); err != nil {
		return reply, fmt.Errorf("%w: %w", errBadRequest, err)
	}
	if reply.Digest, err = h.digest(r); err == nil {
		reply.Proof, err = h.Source.ProveRange(r.Context(), reply.Digest, asked)
	}
	return reply, err
}

// digest is the one that the request names, or else the one on chain.
func (h handler) digest(r *http.Request) (digest store.MapDigest, err error) {
	if !r.URL.Query().Has("digest") {
		head, err := h.Contract.Head(r.Context())
		return head.Digest, err
	}
	if err := digest.UnmarshalText([]byte(r.URL.Query().Get("digest"))); err != nil {
		return digest, fmt.Errorf("%w: %w", errBadRequest, err)
	}
	return digest, nil
}

func hexParameter(r *http.Request, name string) ([]byte, error) {
	value, err := hex.DecodeString(strings.TrimPrefix(r.URL.Query().Get(name), "0x"))
	if err != nil {
		return nil, fmt.Errorf("%s must be in hex", name)
	}
	return value, nil
}

func (h handler) apply(r *http.Request) (reply applyReply, err error) {
	err = admit(h.gate, r, "apply", func(request applyRequest) error {
		changes, err := checked(request.Changes)
		if err == nil {
			reply.Witness, err = h.Source.Apply(r.Context(), request.Parent, changes)
		}
		return err
	})
	return reply, err
}

func (h handler) put(r *http.Request) (reply digestMessage, err error) {
	err = admit(h.gate, r, "put", func(request putRequest) error {
		changes, err := checked(request.Changes)
		if err == nil {
			err = h.Owner.write(r.Context(), changes, request.scale())
		}
		reply.Digest = h.Owner.Digest()
		return err
	})
	return reply, err
}

func (h handler) replace(r *http.Request) (reply replaceReply, err error) {
	err = admit(h.gate, r, "replace", func(request replaceRequest) error {
		records, err := checked(request.Changes)
		if err != nil {
			return err
		}
		s := stretch{request.Start, request.End, records, request.scale(), request.Draft}
		if slices.ContainsFunc(records, s.excludes) {
			return fmt.Errorf("%w: a key is not between start and end", errBadRequest)
		}
		reply.Draft, err = h.Owner.replace(r.Context(), s)
		return err
	})
	return reply, err
}

func checked(messages []changeMessage) ([]store.Change, error) {
	changes, err := store.SortChanges(fromMessages(messages))
	if err == nil && len(changes) > store.MaxChanges {
		err = fmt.Errorf("a request holds at most %d changes", store.MaxChanges)
	}
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errBadRequest, err)
	}
	return changes, nil
}

// commit waits for its transaction outside the gate, so that puts go on meanwhile.
func (h handler) commit(r *http.Request) (Committed, error) {
	if err := admit(h.gate, r, "commit", func(struct{}) error { return nil }); err != nil {
		return Committed{}, err
	}
	receipt, err := h.Owner.Commit(r.Context())
	if err != nil {
		return Committed{}, err
	}
	return Committed{receipt.TxHash, receipt.GasUsed}, nil
}

// snapshot is for the owner alone, since it may take any time. A reader notices one that is cut short.
func (h handler) snapshot(w http.ResponseWriter, r *http.Request) {
	var at store.MapDigest
	err := admit(h.gate, r, "snapshot", func(request digestMessage) error {
		at = request.Digest
		return nil
	})
	stream := &streamWriter{w: w}
	if err == nil {
		w.Header().Set("Content-Type", "application/octet-stream")
		err = h.Source.Export(context.WithoutCancel(r.Context()), at, stream)
	}
	if err != nil && !stream.started {
		fail(w, err)
	}
}

// streamWriter limits the time of each write, in place of the whole reply's.
type streamWriter struct {
	w       http.ResponseWriter
	started bool
}

func (s *streamWriter) Write(data []byte) (int, error) {
	s.started = true
	_ = http.NewResponseController(s.w).SetWriteDeadline(time.Now().Add(httpserve.RequestTimeout)) // Not every server has deadlines.
	return s.w.Write(data)
}
