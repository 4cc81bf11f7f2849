package tokencmd

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/tokens"
)

// walletsPatience keeps a node that is away from holding up a command that does not need it.
const walletsPatience = 3 * time.Second

var (
	// repeatedFlags are those that the next command needs too, beside the URLs.
	repeatedFlags = []string{"datadir", "key-file", "keystore", "password-file", "btc-cookie", "btc-cert", "max-fee-gwei", "max-log-range"}

	plainWord = regexp.MustCompile(`^[A-Za-z0-9_./:=@+-]+$`)
	// bareURL has no login, path or query, which is where passwords and API keys go.
	bareURL = regexp.MustCompile(`^([a-z]+://)?([A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]+)?/?$`)
)

// hint returns a token command that runs as this one did, and for the same token.
// Like TXID, a URL that may hold a secret is a word in capitals for the user to replace.
func (s tokenSession) hint(arguments ...string) string {
	words := []string{"grubrelay", "token", arguments[0], "--token", s.token.Address().Hex()}
	repeat := func(name, value string) {
		typed := func(arg string) bool {
			return strings.HasPrefix(arg, "-") && strings.TrimLeft(strings.Split(arg, "=")[0], "-") == name
		}
		if value != "" && slices.ContainsFunc(os.Args, typed) {
			words = append(words, "--"+name, shellWord(value))
		}
	}
	for _, name := range repeatedFlags {
		repeat(name, fmt.Sprint(s.cmd.Value(name)))
	}
	repeatURLs := func(name string, urls ...string) {
		for _, address := range urls {
			address = strings.TrimSpace(address)
			if address != "" && !bareURL.MatchString(address) {
				address = "YOUR_" + strings.ToUpper(strings.ReplaceAll(name, "-", "_"))
			}
			repeat(name, address)
		}
	}
	repeatURLs("eth-url", settings.URLs(s.cmd.StringSlice("eth-url"))...)
	repeatURLs("btc-url", settings.URLs(s.cmd.StringSlice("btc-url"))...)
	repeatURLs("provider", s.providerURL())
	return strings.Join(append(words, arguments[1:]...), " ")
}

// forNode has an order's command reach the node whose cookie is given, and name --btc-wallet.
func (s tokenSession) forNode(order tokens.Order) tokens.Order {
	if s.cmd.IsSet("btc-wallet") {
		order.Command = withOption(order.Command, "-rpcwallet="+s.cmd.String("btc-wallet"))
	}
	cookie, urls := cmdline.PathFlag(s.cmd, "btc-cookie"), settings.URLs(s.cmd.StringSlice("btc-url"))
	if cookie == "" || len(urls) == 0 || !bareURL.MatchString(urls[0]) {
		return order
	}
	if node, err := url.Parse("http://" + strings.TrimPrefix(urls[0], "http://")); err == nil && node.Port() != "" {
		order.Command = withOption(withOption(order.Command, "-rpccookiefile="+absolute(cookie)), "-rpcconnect="+node.Host)
	}
	return order
}

// absolute is for bitcoin-cli, which reads a relative path from its own data directory.
func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

func withOption(command, option string) string {
	rest, found := strings.CutPrefix(command, "bitcoin-cli ")
	if found {
		return "bitcoin-cli " + shellWord(option) + " " + rest
	}
	return command
}

// walletChoice returns the node's wallets if it has several and none is named. Core then refuses to guess.
func (s tokenSession) walletChoice(ctx context.Context) []string {
	bitcoin, err := cmdline.DialBitcoin(s.cmd)
	if err != nil {
		return nil
	}
	defer bitcoin.Close()
	ctx, cancel := context.WithTimeout(ctx, walletsPatience)
	defer cancel()
	wallets, _ := bitcoin.Wallets(ctx)
	if len(wallets) > 1 && !s.cmd.IsSet("btc-wallet") {
		if s.cmd.Bool("json") {
			cmdline.NewLogger(s.cmd).Warn("the node has several wallets, so the command needs one named with --btc-wallet", "wallets", wallets)
		}
		return wallets
	}
	return nil
}

// printOrder prints a command for each of the wallets, or one that names none.
func printOrder(w io.Writer, order tokens.Order, wallets []string) {
	for _, output := range order.Outputs {
		fmt.Fprintf(w, "%s BTC\t%s\n", output.Amount, output.Address)
	}
	fmt.Fprintf(w, "OP_RETURN\t%s\n\n", order.Data)
	if len(wallets) == 0 {
		fmt.Fprintln(w, order.Command)
		return
	}
	fmt.Fprintln(w, "The node has several wallets. Run just one of these:")
	for _, wallet := range wallets {
		fmt.Fprintln(w, withOption(order.Command, "-rpcwallet="+safetext.Printable(wallet)))
	}
}

func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
