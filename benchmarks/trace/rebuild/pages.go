package rebuild

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// Etherscan does not mark a page as full. Its own limits are 1,000 and 10,000 rows, and people choose round ones too.
const roundRows = 100

// envelope is what Etherscan and Dune say beside a reply's rows.
type envelope struct {
	Message string `json:"message"`

	Execution  string `json:"execution_id"`
	NextOffset *int   `json:"next_offset"`
	NextURI    string `json:"next_uri"`
	Result     struct {
		Metadata struct {
			Total int `json:"total_row_count"`
		}
	}
}

func (e envelope) hasNext() bool { return e.NextOffset != nil || e.NextURI != "" }

// page is one saved reply.
type page struct {
	envelope
	file string
	rows int
	// first and last are the Ethereum blocks of its first and last rows, and addresses the contracts that its rows name.
	first, last uint64
	addresses   map[common.Address]bool
}

// pages finds the replies that are cut, and whose rest is in no file.
type pages struct {
	read []page
	open page
}

// saw notes a row of the reply that is being read.
func (p *pages) saw(address common.Address, row textfile.Row) {
	if !row.InReply {
		return
	}
	if p.open.addresses == nil {
		p.open.addresses = map[common.Address]bool{}
	}
	p.open.addresses[address] = true
	block, _ := readBlockNumber(row) // Without one, no other page can be seen to continue this one.
	p.open.first, p.open.last = cmp.Or(p.open.first, block), block
}

// reader returns what takes in the end of each reply of a file.
func (p *pages) reader(file string) func(reply []byte, rows int) {
	return func(reply []byte, rows int) {
		_ = json.Unmarshal(reply, &p.open.envelope) // A field of another type, as Etherscan's result is, is not Dune's and stays empty.
		p.open.file, p.open.rows = file, rows
		p.read, p.open = append(p.read, p.open), page{}
	}
}

// cuts returns a sentence for each query whose rows are not all there.
func (p *pages) cuts() (warnings []string) {
	for i, reply := range p.read {
		name, warning := safetext.Printable(reply.file), ""
		switch {
		case reply.Execution != "" || reply.hasNext():
			if !p.hasWholeExecution(reply.Execution) {
				warning = fmt.Sprintf("%s is cut: Dune has more pages of it, so follow next_offset and give them all", name)
			}
		case reply.Message != "" && reply.rows > 0 && reply.rows%roundRows == 0 && !p.continued(i):
			warning = fmt.Sprintf("%s looks cut at a page size of %s rows: ask Etherscan for the rest from block %d, and give it too",
				name, figure.Count(reply.rows), reply.last)
		}
		if warning != "" && !slices.Contains(warnings, warning) {
			warnings = append(warnings, warning)
		}
	}
	return warnings
}

func (p *pages) hasWholeExecution(execution string) bool {
	var rows, total int
	var ended bool
	for _, reply := range p.read {
		if reply.Execution == execution && reply.Message == "" {
			rows, total = rows+reply.rows, max(total, reply.Result.Metadata.Total)
			ended = ended || !reply.hasNext()
		}
	}
	return ended && rows >= total
}

// continued reports whether a full page is followed by an empty one, or another takes one of its contracts further.
func (p *pages) continued(i int) bool {
	full := p.read[i]
	if i+1 < len(p.read) && p.read[i+1].rows == 0 {
		return true
	}
	return slices.ContainsFunc(p.read, func(other page) bool {
		further := other.last > full.last
		if full.first > full.last { // The newest come first.
			further = other.last < full.last
		}
		for address := range other.addresses {
			if further && full.addresses[address] {
				return true
			}
		}
		return false
	})
}
