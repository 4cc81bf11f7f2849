package tokencmd

import (
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/tokens"
)

// repeatedFlags are those that the next command needs too. URLs are left out, since they may hold secrets.
var repeatedFlags = []string{"datadir", "key-file", "keystore", "password-file", "btc-cookie", "btc-cert"}

var plainWord = regexp.MustCompile(`^[A-Za-z0-9_./:=@+-]+$`)

// hint returns a token command that runs as this one did, and for the same token.
func (s tokenSession) hint(arguments ...string) string {
	words := []string{"grubrelay", "token", arguments[0], "--token", s.token.Address().Hex()}
	for _, name := range repeatedFlags {
		typed := func(arg string) bool { return strings.TrimLeft(strings.Split(arg, "=")[0], "-") == name }
		if value := s.cmd.String(name); value != "" && slices.ContainsFunc(os.Args, typed) {
			words = append(words, "--"+name, shellWord(value))
		}
	}
	return strings.Join(append(words, arguments[1:]...), " ")
}

// forWallet names --btc-wallet in an order's command, which Core demands if several wallets are loaded.
func (s tokenSession) forWallet(order tokens.Order) tokens.Order {
	if rest, ok := strings.CutPrefix(order.Command, "bitcoin-cli"); ok && s.cmd.IsSet("btc-wallet") {
		order.Command = "bitcoin-cli " + shellWord("-rpcwallet="+s.cmd.String("btc-wallet")) + rest
	}
	return order
}

func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
