// Package httpcall is the client's side of the APIs that package httpserve serves.
// Its errors show no more of a URL than the host, and no stranger's text uncleaned.
package httpcall

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/internal/safetext"
)

const (
	maxRefusalBytes = 64 << 10
	// replyTimeout lets a server that runs out of time say so itself.
	replyTimeout = httpserve.RequestTimeout + 10*time.Second
)

// ErrBadReply means that a server reported success, and did not send what was expected.
var ErrBadReply = errors.New("its reply is cut short, too long or not the JSON that was expected")

// Request is a call of an API. An empty Method is GET.
type Request struct {
	Method string
	URL    *url.URL
	Header http.Header
	Body   []byte
}

// Unanswered is the error of a request that got no reply at all.
type Unanswered struct {
	Host  string
	Cause error
}

func (e *Unanswered) Error() string { return fmt.Sprintf("%s does not answer: %v", e.Host, e.Cause) }
func (e *Unanswered) Unwrap() error { return e.Cause }

// Refusal is the error of any reply but 200 OK. Its Code is empty if the server is not one of ours.
type Refusal struct {
	Host   string
	Status int
	httpserve.Failure
}

func (e *Refusal) Error() string {
	return cmp.Or(e.Message, fmt.Sprintf("%s answers HTTP %d %s", e.Host, e.Status, http.StatusText(e.Status)))
}

// JSON makes a request, and decodes a reply of at most limit bytes.
func JSON[Reply any](ctx context.Context, request Request, limit int64) (reply Reply, err error) {
	ctx, cancel := context.WithTimeout(ctx, replyTimeout)
	defer cancel()
	body, err := Open(ctx, request)
	if err != nil {
		return reply, err
	}
	return Decode[Reply](body, limit)
}

// Open makes a request and returns the body of its reply, which may be long. Only the context limits its time.
func Open(ctx context.Context, request Request) (io.ReadCloser, error) {
	host := request.URL.Host
	outgoing, err := http.NewRequestWithContext(ctx, request.Method, request.URL.String(), bytes.NewReader(request.Body))
	if err != nil {
		return nil, &Unanswered{host, withoutURL(err)}
	}
	if request.Header != nil {
		outgoing.Header = request.Header
	}
	response, err := client.Do(outgoing)
	if err != nil {
		return nil, &Unanswered{host, withoutURL(err)}
	}
	if response.StatusCode == http.StatusOK {
		return response.Body, nil
	}
	refusal := &Refusal{Host: host, Status: response.StatusCode}
	failure, err := Decode[httpserve.Failure](response.Body, maxRefusalBytes)
	if err == nil && failure.Code != "" {
		refusal.Code = safetext.Line(failure.Code)
		refusal.Message = safetext.Line(safetext.SecretsOf(credentialsOf(request.URL)).Hide(failure.Message))
	}
	return nil, refusal
}

// client gives up on a server that never starts to reply. A provider is not trusted, so it may not send its client elsewhere.
var client = &http.Client{
	Transport: &http.Transport{
		Proxy: http.ProxyFromEnvironment, ForceAttemptHTTP2: true, ResponseHeaderTimeout: replyTimeout, IdleConnTimeout: time.Minute,
	},
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// Decode reads JSON of at most limit bytes, and closes the body.
func Decode[Reply any](body io.ReadCloser, limit int64) (reply Reply, err error) {
	defer body.Close()
	if json.NewDecoder(io.LimitReader(body, limit)).Decode(&reply) != nil {
		return reply, ErrBadReply
	}
	return reply, nil
}

// withoutURL drops the wrapper that quotes the URL, which may hold a key.
func withoutURL(err error) error {
	wrapper, ok := errors.AsType[*url.Error](err)
	if ok {
		return wrapper.Err
	}
	return err
}

// credentialsOf leaves out the path and the query, which here name what was asked for.
func credentialsOf(u *url.URL) *url.URL { return &url.URL{User: u.User} }
