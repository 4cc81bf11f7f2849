// Package report holds what a benchmark measured and renders it as a terminal
// table, CSV or a self-contained HTML page. A Report is also its own JSON form.
package report

// Report is one benchmark: a workload under several policies.
type Report struct {
	// Workload names what was replayed, such as a file.
	Workload string `json:"workload"`
	// Synthetic marks a generated workload. Every rendering says so.
	Synthetic bool      `json:"synthetic"`
	Settings  []Setting `json:"settings"`
	// Notes are whole sentences that a reader needs to interpret the figures.
	Notes   []string `json:"notes,omitempty"`
	Results []Result `json:"results"`
	Sweeps  []Sweep  `json:"sweeps,omitempty"`
	// Figure names the figure of the GRuB paper that plots this kind of workload by epoch, such as "Figure 6".
	Figure string `json:"figure,omitempty"`
}

// Setting is a parameter of the results, named as its flag is. Where they differ in it, its value is a list.
type Setting struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Result is one policy's run.
type Result struct {
	Policy string `json:"policy"`
	// Gas is the sum of the receipts of every transaction after deployment.
	Gas uint64 `json:"gas"`
	// Reads counts the reads answered, and Unanswered the rest.
	Reads      int `json:"reads"`
	Unanswered int `json:"unanswered"`
	// Writes counts the records written, however they were batched.
	Writes       int `json:"writes"`
	Transactions int `json:"transactions"`
	// Hits counts the reads that a replica answered.
	Hits int `json:"hits"`
	// Replicas counts the replicas placed, and Evictions those displaced or dropped.
	Replicas  int     `json:"replicas"`
	Evictions int     `json:"evictions"`
	Split     Split   `json:"split"`
	Epochs    []Epoch `json:"epochs,omitempty"`

	// The rest is known of a header relay only.

	Trust  string `json:"trust,omitempty"`
	Commit string `json:"commit,omitempty"`
	// DataGas is the part of Gas that is a rollup's fee for calldata.
	DataGas uint64 `json:"dataGas,omitempty"`
	// GasAYear scales Gas to a year of blocks. It leaves out the posting of a bond, which is not repeated.
	GasAYear uint64 `json:"gasAYear,omitempty"`
	// WaitMinutes is the mean time from a read's block until its answer.
	WaitMinutes        int `json:"waitMinutes,omitempty"`
	LongestWaitMinutes int `json:"longestWaitMinutes,omitempty"`
	// Tokens divides the reads by their labels, if any has one.
	Tokens []Token `json:"tokens,omitempty"`
}

// Token is the reads of one token in a run. Its name is empty for those that have no label.
type Token struct {
	Token string `json:"token"`
	Reads int    `json:"reads"`
	Hits  int    `json:"hits"`
	// HitRate is the share of the reads that a replica answered, from 0 to 1.
	HitRate float64 `json:"hitRate"`
	// Gas is that of its reads and their deliveries. Commits and replicas serve every token.
	Gas uint64 `json:"gas"`
	// Delay is the median number of blocks from a read's block until its answer.
	Delay        int `json:"delay"`
	LongestDelay int `json:"longestDelay"`
}

// Operations returns the writes and the answered reads together.
func (r Result) Operations() int { return r.Writes + r.Reads }

// Split divides a result's gas by purpose. Replica writes ride on commits and
// deliveries; their share is counted under Replicate and not twice.
type Split struct {
	Commit    uint64 `json:"commit"`
	Replicate uint64 `json:"replicate"`
	Read      uint64 `json:"read"`
	Deliver   uint64 `json:"deliver"`
}

// Total returns the sum of the parts.
func (s Split) Total() uint64 { return s.Commit + s.Replicate + s.Read + s.Deliver }

// Epoch is one batch of writes and the reads that ran before the next.
type Epoch struct {
	Gas    uint64 `json:"gas"`
	Writes int    `json:"writes"`
	Reads  int    `json:"reads"`
}

// Sweep is a series of runs that differ in one parameter.
type Sweep struct {
	Title string `json:"title"`
	// Parameter names what varies, with its unit: "K", "record size (bytes)".
	Parameter string  `json:"parameter"`
	Points    []Point `json:"points"`
	// Figure names the figure of the GRuB paper that makes the same sweep.
	Figure string `json:"figure,omitempty"`
}

// Point is one run of a sweep.
type Point struct {
	Value      float64 `json:"value"`
	Policy     string  `json:"policy"`
	Gas        uint64  `json:"gas"`
	Operations int     `json:"operations"`
}

// Point returns the result as a sweep's point at a parameter's value.
func (r Result) Point(value float64) Point {
	return Point{Value: value, Policy: r.Policy, Gas: r.Gas, Operations: r.Operations()}
}

func perOperation(gas uint64, operations int) float64 {
	return float64(gas) / float64(max(operations, 1))
}
