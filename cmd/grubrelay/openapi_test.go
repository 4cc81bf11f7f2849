package main

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/grubrelay/grubrelay/relay/api"
)

func ask(t *testing.T, method, url string) (status int, body []byte) {
	response, err := http.DefaultClient.Do(must(http.NewRequestWithContext(t.Context(), method, url, nil)))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	return response.StatusCode, must(io.ReadAll(response.Body))
}

func TestTheOpenAPIDescriptionMatchesTheServers(t *testing.T) {
	r := newTokenRig(t, "--custody", "wpkh(0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798)")
	r.ok("feed", "deploy", "--key-file", r.keyFile(2))
	daemon := r.startDaemon("--token", r.token, "--complete")
	feed, feedURL := r.startFeed("--key-file", r.keyFile(2))
	txid := r.bitcoinCLI(r.ok("token", "deposit", "0.25"))
	must(r.bitcoin.Node.Mine(6))
	daemon.awaitLog("minted")
	r.ok("token", "redeem", "0.1", testWallet)
	if err := r.chain.Finalize(); err != nil {
		t.Fatal(err)
	}

	_, published := ask(t, http.MethodGet, r.daemonURL()+"/v1/openapi.yaml")
	doc := must(openapi3.NewLoader().LoadFromData(published))
	if err := doc.Validate(t.Context()); err != nil {
		t.Fatal(err)
	}
	for _, schema := range doc.Components.Schemas { // Clients must allow new fields, but each must be described.
		schema.Value.AdditionalProperties.Has = new(false)
	}
	proof := decode[api.TxProof](r.rig, "proof", txid)
	fill := strings.NewReplacer("{id}", fmt.Sprint(proof.Height), "{txid}/proof", txid+"/proof?witness=true",
		"{outpoint}", fmt.Sprint(proof.Facts.Inputs[0].TxID, ":", proof.Facts.Inputs[0].Vout),
		"{token}", r.token, "{account}", r.chain.Signer(1).Address().Hex(), "/record", "/record?key=61")
	parameter := regexp.MustCompile(`\{\w+\}`)
	var described []string
	for path, item := range doc.Paths.Map() {
		described = append(described, parameter.ReplaceAllString(path, "{}"))
		server := r.daemonURL()
		if item.Servers != nil {
			server = feedURL
		}
		for method, operation := range item.Operations() {
			var status int
			var body []byte
			eventually(func() bool {
				status, body = ask(t, method, server+fill.Replace(path))
				return status == http.StatusOK
			})
			if err := conforms(operation.Responses.Status(http.StatusOK), body); err != nil {
				t.Errorf("%s %s: HTTP %d: %v", method, path, status, err)
			}
			wrong := parameter.ReplaceAllString(path, "x")
			if wrong != path {
				status, body = ask(t, method, server+wrong)
				if err := conforms(operation.Responses.Default(), body); err != nil || status != http.StatusBadRequest {
					t.Errorf("%s %s: HTTP %d: %v", method, wrong, status, err)
				}
			}
		}
	}

	// A mux does not list its patterns, so they are read from the source.
	for _, file := range append(must(filepath.Glob("../../tokens/tokenapi/*.go")), "../../relay/api/server.go") {
		for _, route := range regexp.MustCompile(`"(?:[A-Z]+ )?(/v1/[\w{}/]+)"`).FindAllSubmatch(must(os.ReadFile(file)), -1) {
			if !strings.HasSuffix(file, "_test.go") && !slices.Contains(described, parameter.ReplaceAllString(string(route[1]), "{}")) {
				t.Errorf("%s serves %s, which relay/api/openapi.yaml lacks", file, route[1])
			}
		}
	}
	daemon.stop()
	feed.stop()
}

func conforms(response *openapi3.ResponseRef, body []byte) error {
	var value any
	if err := json.Unmarshal(body, &value); err != nil {
		return err
	}
	return response.Value.Content.Get("application/json").Schema.Value.VisitJSON(value)
}
