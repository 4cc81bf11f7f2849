package rebuild

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/store/textfile"
)

//go:embed tokens.toml
var shippedRegistry string

const (
	registryVersion  = 1
	maxRegistryBytes = 1 << 20
)

// Registry lists the events and calls that mint and burn pegged tokens.
type Registry struct{ methods []method }

// registryEntry is an [[event]] or [[call]] table of a registry file.
type registryEntry struct {
	Token, Operation, Signature string
	Addresses                   []string
	TxID                        []string
	Transaction                 []string
}

// LoadRegistry returns the shipped registry, extended by the files at paths.
// Where two entries match a call, the one loaded later wins.
func LoadRegistry(paths ...string) (Registry, error) {
	var r Registry
	if err := r.extend(shippedRegistry, 0); err != nil {
		return Registry{}, err
	}
	for i, path := range paths {
		text, err := textfile.ReadFile(path, maxRegistryBytes)
		if err != nil {
			return Registry{}, err
		}
		if err := r.extend(string(text), i+1); err != nil {
			return Registry{}, fmt.Errorf("%s: %w", path, err)
		}
	}
	return r, nil
}

func (r *Registry) extend(text string, number int) error {
	var file struct {
		Version     int
		Event, Call []registryEntry
	}
	decoded, err := toml.Decode(text, &file)
	switch {
	case err != nil:
		return err
	case file.Version > registryVersion:
		return fmt.Errorf("the registry has version %d and this program reads %d; upgrade it", file.Version, registryVersion)
	case len(decoded.Undecoded()) > 0:
		return fmt.Errorf("unknown key %s; an [[event]] or [[call]] has token, operation, signature, addresses, and txid or transaction",
			decoded.Undecoded()[0])
	case len(file.Event)+len(file.Call) == 0:
		return errors.New("the registry has no [[event]] or [[call]] table")
	}
	for _, tables := range []struct {
		name    string
		source  source
		entries []registryEntry
	}{{"event", fromEvent, file.Event}, {"call", fromCall, file.Call}} {
		for i, entry := range tables.entries {
			m, err := entry.method(tables.source)
			if err != nil {
				return fmt.Errorf("%s %d (%s): %w", tables.name, i+1, textfile.Quote(entry.Token), err)
			}
			m.file = number
			r.methods = append(r.methods, m)
		}
	}
	return nil
}

func (e registryEntry) method(from source) (method, error) {
	m := method{source: from, whole: len(e.Transaction) > 0}
	m.token, m.kind = strings.TrimSpace(e.Token), trace.Kind(strings.ToLower(strings.TrimSpace(e.Operation)))
	switch {
	case m.token == "":
		return m, errors.New("token is missing")
	case m.kind != trace.Mint && m.kind != trace.Burn:
		return m, fmt.Errorf("operation is %s; write mint or burn", textfile.Quote(e.Operation))
	case m.whole == (len(e.TxID) > 0):
		return m, errors.New("give either txid or transaction: the arguments that hold the Bitcoin transaction's id, or its bytes")
	}
	for _, text := range e.Addresses {
		address, err := parseAddress(strings.TrimSpace(text))
		if err != nil {
			return m, err
		}
		m.addresses = append(m.addresses, address)
	}
	err := m.declare(e.Signature, slices.Concat(e.TxID, e.Transaction))
	return m, err
}

func parseAddress(text string) (common.Address, error) {
	if !common.IsHexAddress(text) {
		return common.Address{}, fmt.Errorf("%s is not an address; write 0x and 40 hex digits", textfile.Quote(text))
	}
	return common.HexToAddress(text), nil
}

// match returns the entry for a call or a log, or nil.
func (r Registry) match(msg message) *method {
	from, start := fromCall, msg.data
	if len(msg.topics) > 0 {
		from, start = fromEvent, msg.topics[0][:]
	}
	for i := len(r.methods) - 1; i >= 0; i-- {
		m := &r.methods[i]
		if m.source == from && bytes.HasPrefix(start, m.id) && (len(m.addresses) == 0 || slices.Contains(m.addresses, msg.address)) {
			return m
		}
	}
	return nil
}

// from returns the events, or the calls.
func (r Registry) from(s source) []method {
	return slices.DeleteFunc(slices.Clone(r.methods), func(m method) bool { return m.source != s })
}
