package faultproxy_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"go.uber.org/goleak"

	"github.com/grubrelay/grubrelay/eth/faultproxy"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// counter starts a proxy for a server that answers with how often it was asked.
func counter(t *testing.T, seed uint64, faults faultproxy.Faults) *faultproxy.Proxy {
	var calls atomic.Int64
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var call struct{ ID int }
		_, password, _ := r.BasicAuth()
		if password != "secret" || r.URL.Path != "/wallet" || json.NewDecoder(r.Body).Decode(&call) != nil {
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		fmt.Fprintf(w, `{"id":%d,"result":%d}`, call.ID, calls.Add(1))
	}))
	t.Cleanup(server.Close)
	proxy, err := faultproxy.Start(strings.Replace(server.URL, "//", "//user:secret@", 1)+"/wallet", seed, faults)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { proxy.Close() })
	return proxy
}

func ask(proxy *faultproxy.Proxy, id int) string {
	return post(proxy, fmt.Sprintf(`{"id":%d,"method":"count","params":[]}`, id))
}

func post(proxy *faultproxy.Proxy, request string) string {
	response, err := http.Post(proxy.URL(), "application/json", strings.NewReader(request))
	if err != nil {
		return "cut"
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return response.Status
	}
	body, _ := io.ReadAll(response.Body)
	return string(body)
}

func TestEachFault(t *testing.T) {
	for name, test := range map[string]struct {
		faults faultproxy.Faults
		reply  string
		next   int // what the server counts afterwards
	}{
		"none":         {faultproxy.Faults{}, `{"id":2,"result":2}`, 3},
		"drop request": {faultproxy.Faults{DropRequest: 1}, "cut", 2},
		"drop reply":   {faultproxy.Faults{DropReply: 1}, "cut", 3},
		"overload":     {faultproxy.Faults{Overload: 1}, "503 Service Unavailable", 2},
		"duplicate":    {faultproxy.Faults{Duplicate: 1}, `{"id":2,"result":3}`, 4},
		"stale":        {faultproxy.Faults{Stale: 1}, `{"id":2,"result":1}`, 3},
		"delay":        {faultproxy.Faults{Delay: 1}, `{"id":2,"result":2}`, 3},
	} {
		t.Run(name, func(t *testing.T) {
			proxy := counter(t, 1, faultproxy.Faults{})
			ask(proxy, 1)
			proxy.Set(test.faults)
			reply := ask(proxy, 2)
			if reply != test.reply {
				t.Errorf("reply %s, want %s", reply, test.reply)
			}
			proxy.Set(faultproxy.Faults{})
			reply, want := ask(proxy, 3), fmt.Sprintf(`{"id":3,"result":%d}`, test.next)
			if reply != want {
				t.Errorf("next reply %s, want %s", reply, want)
			}
			clean := proxy.Counts() == (faultproxy.Counts{Requests: 3})
			if clean != (name == "none") {
				t.Errorf("counts are %+v", proxy.Counts())
			}
		})
	}
}

func TestTheSeedDecides(t *testing.T) {
	run := func(seed uint64) (replies []string) {
		proxy := counter(t, seed, faultproxy.Faults{DropRequest: 0.2, DropReply: 0.2, Duplicate: 0.2, Stale: 0.2})
		for id := range 40 {
			replies = append(replies, ask(proxy, id))
		}
		return replies
	}
	first := run(1)
	if !slices.Equal(first, run(1)) || slices.Equal(first, run(2)) {
		t.Error("faults do not follow the seed")
	}
}

func TestEachLimitAndLag(t *testing.T) {
	const latest, stateAt = `{"id":1,"method":"eth_getBlockByNumber","params":["latest",false]}`,
		`{"id":1,"method":"eth_call","params":[{},"%#x"]}`
	const logs = `{"id":1,"method":"eth_getLogs","params":[{"fromBlock":"0x1","toBlock":"%#x"}]}`
	batch := func(size int) string {
		return "[" + strings.Repeat(`{"id":1,"method":"getblock"},`, size-1) + `{"id":1,"method":"getblock"}]`
	}
	const served = `{"id":1,"result":{"number":"0x64"}}`
	node := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, served) })
	limits := func(limits faultproxy.Limits) faultproxy.Faults { return faultproxy.Faults{Limits: limits} }
	for name, test := range map[string]struct {
		faults       faultproxy.Faults
		within, over string
	}{
		"rate":      {limits(faultproxy.Limits{Calls: 4, Period: time.Hour}), batch(3), latest},
		"batch":     {limits(faultproxy.Limits{Batch: 2}), batch(2), batch(3)},
		"log range": {limits(faultproxy.Limits{LogRange: 10}), fmt.Sprintf(logs, 10), fmt.Sprintf(logs, 11)},
		"states":    {limits(faultproxy.Limits{States: 64}), fmt.Sprintf(stateAt, 36), fmt.Sprintf(stateAt, 35)},
		"plain":     {limits(faultproxy.Limits{Plain: true}), latest, `{"id":1,"method":"getblockchaininfo"}`},
		"lag":       {faultproxy.Faults{Lag: 1}, fmt.Sprintf(stateAt, 97), fmt.Sprintf(stateAt, 100)},
	} {
		proxy, err := faultproxy.StartBefore(node, 1, faultproxy.Faults{})
		if err != nil {
			t.Fatal(err)
		}
		post(proxy, latest)
		proxy.Set(test.faults)
		within, over := post(proxy, test.within), post(proxy, test.over)
		if within != served || over == served {
			t.Errorf("%s: %s within it, and %s beyond", name, within, over)
		}
		proxy.Close()
	}
}
