// Package httpserve holds what the project's HTTP APIs share: a server with
// limits on size and time, a rate limit, and JSON replies.
package httpserve

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/grubrelay/grubrelay/internal/setting"
)

const (
	maxHeaderBytes = 8 << 10
	readTimeout    = 10 * time.Second
	// RequestTimeout bounds the work on one request.
	RequestTimeout = time.Minute
	idleTimeout    = time.Minute
	closeTimeout   = time.Second
)

// Server serves a handler until it is closed.
type Server struct {
	server *http.Server
	url    string
	done   chan struct{}
}

// Listen starts a server. An address without a host, such as ":8339", is on loopback.
func Listen(address string, handler http.Handler) (*Server, error) {
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return nil, fmt.Errorf("cannot listen on %q: write the address as HOST:PORT", address)
	}
	if host == "" {
		host = "127.0.0.1"
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(host, port))
	if err != nil {
		return nil, fmt.Errorf("%w: choose another %s", err, setting.ListenAddress)
	}
	reachable := *listener.Addr().(*net.TCPAddr)
	if reachable.IP.IsUnspecified() {
		reachable.IP = net.IPv4(127, 0, 0, 1)
	}
	s := &Server{url: "http://" + reachable.String(), done: make(chan struct{}), server: &http.Server{
		Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			ctx, cancel := context.WithTimeout(r.Context(), RequestTimeout)
			defer cancel()
			handler.ServeHTTP(w, r.WithContext(ctx))
		}),
		MaxHeaderBytes: maxHeaderBytes,
		ReadTimeout:    readTimeout,
		WriteTimeout:   RequestTimeout + readTimeout,
		IdleTimeout:    idleTimeout,
	}}
	go func() {
		defer close(s.done)
		_ = s.server.Serve(listener) // It retries failed accepts itself, and so ends only at Close.
	}()
	return s, nil
}

// URL returns where this machine reaches the server.
func (s *Server) URL() string { return s.url }

// Close gives requests in flight a second, and then cuts them off.
func (s *Server) Close() error {
	ctx, cancel := context.WithTimeout(context.Background(), closeTimeout)
	defer cancel()
	err := s.server.Shutdown(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		err = s.server.Close()
	}
	<-s.done
	return err
}
