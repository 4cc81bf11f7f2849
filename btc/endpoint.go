package btc

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/url"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/grubrelay/grubrelay/internal/pace"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/internal/setting"
)

// endpoint is one node: where it is, how to log in, and how it has behaved.
type endpoint struct {
	url     *url.URL // Always has a port. Never printed.
	cookie  string   // Path of the cookie file, if that is the way in.
	secrets safetext.Secrets
	caCert  []byte
	timeout time.Duration

	pace     pace.Pace
	batch    batchSize
	lacking  sync.Map    // From an optional method to the time.Time when it was found missing.
	proven   atomic.Bool // It has once answered as a Bitcoin node, so its URL is right.
	checked  atomic.Bool // It is on the right network and has not failed since.
	failedAt atomic.Pointer[time.Time]
}

// parseURL never quotes its input, which may hold a password or an API key.
func parseURL(raw string) (*url.URL, error) {
	raw = strings.TrimSpace(raw)
	if !strings.Contains(raw, "://") {
		raw = "http://" + raw
	}
	u, err := url.Parse(raw)
	// An @ after the host means that a password's / ? or # cut the host short.
	if err != nil || u.Hostname() == "" || strings.Contains(u.Path+u.RawQuery+u.Fragment, "@") {
		return nil, errors.New("is malformed: write it as http://USER:PASSWORD@HOST:PORT, with any / ? # or % in the password percent-encoded")
	}
	defaultPort, ok := map[string]string{"http": "80", "https": "443"}[u.Scheme]
	if !ok {
		return nil, errors.New("must start with http:// or https://")
	}
	if u.Port() == "" {
		u.Host = net.JoinHostPort(u.Hostname(), defaultPort)
	}
	return u, nil
}

// String names the node without its credentials, path or query.
func (e *endpoint) String() string { return e.url.Scheme + "://" + e.url.Host }

// authorization returns the HTTP header that logs in, if any. The cookie is
// read for every request, as Bitcoin Core writes a new one whenever it starts.
func (e *endpoint) authorization() (map[string]string, error) {
	var login []byte
	switch {
	case e.url.User != nil:
		password, _ := e.url.User.Password()
		login = []byte(e.url.User.Username() + ":" + password)
	case e.cookie != "":
		content, err := os.ReadFile(e.cookie)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%w: there is no cookie file %s: start the node, or check the %s", ErrUnreachable, e.cookie, setting.CookiePath)
		}
		if err != nil {
			return nil, fmt.Errorf("%w: cannot read the cookie: %w", ErrAuth, err)
		}
		login = bytes.TrimSpace(bytes.TrimPrefix(content, []byte("\ufeff")))
		if !bytes.Contains(login, []byte(":")) {
			return nil, fmt.Errorf("%w: %s does not hold USER:PASSWORD: point the %s at the node's .cookie file",
				ErrAuth, e.cookie, setting.CookiePath)
		}
	default:
		return nil, nil
	}
	return map[string]string{"Authorization": "Basic " + base64.StdEncoding.EncodeToString(login)}, nil
}
