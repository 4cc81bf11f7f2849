// Package bridge serves the page on which people mint and redeem a pegged
// token. Its script is built from tokens/client/page.
package bridge

import (
	"crypto/sha256"
	"embed"
	"encoding/json"
	"fmt"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/relay"
)

const (
	// Path is where the page is.
	Path = "/bridge/"
	// contentPolicy lets the page load nothing from elsewhere, run nothing inline, write no markup and be in no frame.
	contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
		"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"

	// How often an open page looks at both chains.
	usualPoll, devPoll = 15 * time.Second, time.Second
)

//go:embed assets
var assets embed.FS

// Config is what a daemon gives its page.
type Config struct {
	Relay  *relay.Contract
	Tokens []Token
	Keeper Keeper
	// Stall says, for the public, why the relay is not keeping up. It is empty if it is.
	Stall func() string
	// Dev is nil but under `dev --bridge`.
	Dev *Dev
}

// Keeper is what the daemon does by itself.
type Keeper struct {
	Mints bool `json:"mints"`
	Burns bool `json:"burns"`
	// OnDemand says that it commits headers only when they are needed.
	OnDemand bool `json:"onDemand"`
}

// Token is one that the daemon keeps.
type Token struct {
	Address common.Address `json:"address"`
	Symbol  string         `json:"symbol"`
	// Keys is the second contract of a token with wallet addresses, which the page reads too.
	Keys common.Address `json:"-"`
}

// Dev is what `dev --bridge` adds to the page.
type Dev struct {
	RPCURL        string `json:"rpcUrl"`
	PayoutAddress string `json:"payoutAddress"`
	// Routes serves /faucet and /wallet.
	Routes http.Handler `json:"-"`
	// Serving hears the page's URL once it answers.
	Serving func(url string) error `json:"-"`
}

// pageConfig is Config in tokens/client/page/config.ts.
type pageConfig struct {
	ChainID   uint64  `json:"chainId"`
	Tokens    []Token `json:"tokens"`
	Completes bool    `json:"completes"` // Keeper.Mints, under its released name.
	Keeper    Keeper  `json:"keeper"`
	PollMs    int64   `json:"pollMs"`
	Dev       *Dev    `json:"dev,omitempty"`
}

// Handler serves everything under Path.
func Handler(config Config) (http.Handler, error) {
	mux := http.NewServeMux()
	if err := addAssets(mux); err != nil {
		return nil, err
	}
	reader, err := newChainReader(config)
	if err != nil {
		return nil, err
	}
	mux.Handle("POST /rpc", reader)
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, _ *http.Request) {
		cause := config.Stall()
		if cause != "" {
			http.Error(w, cause, http.StatusServiceUnavailable)
			return
		}
		fmt.Fprintln(w, "ok")
	})
	page := pageConfig{config.Relay.ChainID, config.Tokens, config.Keeper.Mints, config.Keeper, usualPoll.Milliseconds(), config.Dev}
	if config.Dev != nil {
		page.PollMs = devPoll.Milliseconds()
		mux.Handle("POST /dev/", http.StripPrefix("/dev", config.Dev.Routes))
	}
	mux.HandleFunc("GET /config.json", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(page) // Only a client that has gone makes it fail.
	})
	routes := http.StripPrefix("/bridge", mux)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", contentPolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "no-referrer")
		w.Header().Set("Cache-Control", "no-cache")
		routes.ServeHTTP(w, r)
	}), nil
}

// addAssets tags each file with its hash, so that a browser keeps it until the binary changes.
func addAssets(mux *http.ServeMux) error {
	files, err := assets.ReadDir("assets")
	if err != nil {
		return err
	}
	for _, file := range files {
		name, pattern := "assets/"+file.Name(), "GET /"+file.Name()
		if file.Name() == "index.html" {
			pattern = "GET /{$}"
		}
		content, err := assets.ReadFile(name)
		if err != nil {
			return err
		}
		tag := fmt.Sprintf(`"%.16x"`, sha256.Sum256(content))
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("ETag", tag)
			http.ServeFileFS(w, r, assets, name)
		})
	}
	return nil
}
