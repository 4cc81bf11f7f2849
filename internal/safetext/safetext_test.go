package safetext

import (
	"net/url"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestNothingThatSteersATerminalIsLeft(t *testing.T) {
	const hostile = "a\x1b[2J\u202eb\r\n\tc\u00a0é\xff"
	got, want := Printable(hostile), "a\ufffd[2J\ufffdb\ufffd\ufffd\ufffdc é\ufffd"
	if got != want {
		t.Errorf("Printable gives %q, want %q", got, want)
	}
	got, want = Line("  "+hostile[:len(hostile)-1]), "a [2J b c é"
	if got != want {
		t.Errorf("Line gives %q, want %q", got, want)
	}
}

func TestLongTextIsCutBetweenCharacters(t *testing.T) {
	long := "a" + strings.Repeat("é", 1000)
	for limit, got := range map[int]string{longestLine: Line(long), longestQuote: Quote(long)} {
		if len(got) > limit+5 || !strings.HasSuffix(got, "...") || !utf8.ValidString(got) || strings.Contains(got, `\x`) {
			t.Errorf("cut to %d bytes, it is %q", limit, got)
		}
	}
}

func TestEverySpellingOfASecretIsStarredOut(t *testing.T) {
	u, err := url.Parse("https://carol:p%40ss%2Fword@node.example/v3/path%20key?apikey=query%2Bkey&barekey")
	if err != nil {
		t.Fatal(err)
	}
	secrets := SecretsOf(u)
	for _, echo := range []string{
		"carol", "p@ss/word", "p%40ss%2Fword", "Y2Fyb2w6cEBzcy93b3Jk", "path key", "path%20key", "query+key", "query%2Bkey", "barekey",
	} {
		got := secrets.Line("bad " + echo + " at node.example/v3")
		if got != "bad *** at node.example/v3" {
			t.Errorf("%s gives %q", echo, got)
		}
	}
	got := secrets.Line(u.String())
	if got != "https://***@node.example***?***" {
		t.Errorf("the whole URL gives %q", got)
	}
}

func TestWithoutHosts(t *testing.T) {
	for text, want := range map[string]string{
		"the Bitcoin node at http://btc:8332: unreachable: lookup btc on 10.0.0.1:53: no such host": "the Bitcoin node at (hidden): " +
			"unreachable: lookup (hidden) on (hidden): no such host",
		"endpoint wss://a.example cannot be reached (read tcp [::1]:4->[fe80::2]:443: reset)": "endpoint (hidden) cannot be reached " +
			"(read tcp (hidden)->(hidden): reset)",
		"not trusted (x509: certificate is valid for a.example, b.example, not c.example)": "not trusted (x509: certificate is (hidden))",
		"there is no cookie file /home/ann/.bitcoin/.cookie: start the node":               "there is no cookie file (hidden): start the node",
		"dial node.example:8545 and /run/geth.ipc":                                         "dial (hidden) and (hidden)",
	} {
		got := WithoutHosts(text)
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	const harmless = "GET /v1/outpoints/{txid}:{vout}/spend: 0.5 BTC in ab12:0 waits until 2026-01-02T12:30:00Z"
	if WithoutHosts(harmless) != harmless {
		t.Errorf("got %q", WithoutHosts(harmless))
	}
}
