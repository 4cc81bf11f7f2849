package regtest

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"time"

	"github.com/btcsuite/btcd/btcjson"

	"github.com/grubrelay/grubrelay/btc"
)

// maxRequestSize is Bitcoin Core's limit.
const maxRequestSize = 32 << 20

// Chain is what a Server can offer: a *Node or a *Playback.
type Chain interface {
	btc.Source
	playback() *Playback
}

// Server answers JSON-RPC calls about a Chain as Bitcoin Core does, with any
// credentials or none. For a Node it also has calls that pay and mine.
type Server struct {
	methods map[string]method
	http    *http.Server
	url     string
	stopped chan struct{}
}

// method is one RPC call. Its result is anything that encodes as JSON.
type method struct {
	paramNames []string
	run        func(context.Context, *arguments) (any, error)
}

// Serve starts a server on a loopback address, such as "127.0.0.1:18443". With
// an empty address it takes a free port.
func Serve(chain Chain, addr string) (*Server, error) {
	tcp, err := net.ResolveTCPAddr("tcp", cmp.Or(addr, "127.0.0.1:0"))
	if err != nil || !tcp.IP.IsLoopback() {
		return nil, fmt.Errorf("cannot serve Bitcoin JSON-RPC on %q: it asks for no password, "+
			"so give a loopback address such as 127.0.0.1:18443", addr)
	}
	listener, err := net.ListenTCP("tcp", tcp)
	if err != nil {
		return nil, fmt.Errorf("serve Bitcoin JSON-RPC: %w", err)
	}
	s := &Server{methods: chain.playback().methods(), url: "http://" + listener.Addr().String(), stopped: make(chan struct{})}
	node, ok := chain.(*Node)
	if ok {
		maps.Copy(s.methods, node.methods())
	}
	s.http = &http.Server{Handler: s, ReadHeaderTimeout: time.Minute}
	go func() {
		defer close(s.stopped)
		_ = s.http.Serve(listener) // It returns once Close is called.
	}()
	return s, nil
}

// URL returns where the server listens.
func (s *Server) URL() string { return s.url }

// Close stops the server and drops its connections. The chain stays open.
func (s *Server) Close() error {
	err := s.http.Close()
	<-s.stopped
	return err
}

type request struct {
	Version string          `json:"jsonrpc"`
	Method  string          `json:"method"`
	Params  json.RawMessage `json:"params"`
	ID      json.RawMessage `json:"id"`
}

// reply has both result and error in JSON-RPC 1.0, and one of them in 2.0.
type reply struct {
	Version string          `json:"jsonrpc,omitempty"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   json.RawMessage `json:"error,omitempty"`
	ID      json.RawMessage `json:"id"`
	status  int
}

// ServeHTTP answers one call or one batch. Tests wrap it to inject faults.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method != http.MethodPost {
		http.Error(w, "JSON-RPC takes only POST requests", http.StatusMethodNotAllowed)
		return
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequestSize))
	if err != nil {
		http.Error(w, "the request is cut short or over 32 MiB", http.StatusRequestEntityTooLarge)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	var batch []request
	if bytes.HasPrefix(bytes.TrimSpace(body), []byte("[")) && json.Unmarshal(body, &batch) == nil {
		replies := make([]reply, len(batch))
		for i, req := range batch {
			replies[i] = s.answer(r.Context(), req)
		}
		_ = json.NewEncoder(w).Encode(replies) // It fails only if the caller has gone.
		return
	}
	var req request
	single := replyTo(req, nil, btcjson.ErrRPCParse)
	if json.Unmarshal(body, &req) == nil {
		single = s.answer(r.Context(), req)
	}
	w.WriteHeader(single.status)
	_ = json.NewEncoder(w).Encode(single)
}

func (s *Server) answer(ctx context.Context, req request) reply {
	m, ok := s.methods[req.Method]
	if !ok {
		return replyTo(req, nil, btcjson.ErrRPCMethodNotFound)
	}
	args, err := parseArguments(m.paramNames, req.Params)
	if err != nil {
		return replyTo(req, nil, err)
	}
	result, err := m.run(ctx, args)
	return replyTo(req, result, err)
}

func replyTo(req request, result any, err error) reply {
	null := json.RawMessage("null")
	r := reply{Result: null, Error: null, ID: req.ID, status: http.StatusOK}
	if req.Version == "2.0" {
		r = reply{Version: req.Version, ID: req.ID, status: http.StatusOK}
	}
	if err == nil {
		r.Result, _ = json.Marshal(result) // Results are plain data.
		return r
	}
	failure := rpcError(err)
	r.Error, _ = json.Marshal(failure)
	if r.Version == "" {
		r.status = http.StatusInternalServerError
		if failure == btcjson.ErrRPCMethodNotFound {
			r.status = http.StatusNotFound
		}
	}
	return r
}

var errBlockNotFound = btcjson.NewRPCError(btcjson.ErrRPCInvalidAddressOrKey, "Block not found")

// rpcError gives an error the code, and where clients match it the text, of Core's.
func rpcError(err error) *btcjson.RPCError {
	failure, ok := errors.AsType[*btcjson.RPCError](err)
	if ok {
		return failure
	}
	switch {
	case errors.Is(err, btc.ErrPruned):
		return btcjson.NewRPCError(btcjson.ErrRPCMisc, "Block not available (pruned data)")
	case errors.Is(err, btc.ErrNotFound):
		return btcjson.NewRPCError(btcjson.ErrRPCInvalidAddressOrKey, err.Error())
	default:
		return btcjson.NewRPCError(btcjson.ErrRPCMisc, err.Error())
	}
}
