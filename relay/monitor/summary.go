package monitor

import (
	"fmt"
	"slices"
)

// level is how bad a concern is. The worst decides the summary.
type level int

const (
	levelSafe level = iota
	levelAttention
	levelUnknown
	levelDanger
)

// Class names the level in the style sheet.
func (l level) Class() string { return [...]string{"good", "warn", "warn", "danger"}[l] }

// Answer is the reply to "is it safe now?".
func (l level) Answer() string {
	return [...]string{"Safe now", "Needs attention", "Cannot tell whether it is safe", "Not safe"}[l]
}

type concern struct {
	Level level
	Text  string
}

// summary is the top of the page: every concern, the worst first.
type summary struct {
	Level    level
	Concerns []concern
}

func (d *summary) add(l level, format string, args ...any) {
	d.Level = max(d.Level, l)
	d.Concerns = append(d.Concerns, concern{l, fmt.Sprintf(format, args...)})
}

// Summary weighs all that the page shows.
func (v view) Summary() (d summary) {
	v.judgeNodes(&d)
	v.judgeClaims(&d)
	v.judgeTokens(&d)
	if v.Funds.Err != nil && v.Tips.Ethereum.Err == nil {
		d.add(levelUnknown, "The account's balance cannot be read: %s.", v.Funds.Err)
	}
	if v.Sender != nil && v.LowFunds {
		d.add(levelAttention, "The account has %s of gas left. Fund it.", days(v.DaysLeft))
	}
	slices.SortStableFunc(d.Concerns, func(a, b concern) int { return int(b.Level - a.Level) })
	return d
}

func (v view) judgeNodes(d *summary) {
	for _, fault := range v.Tips.faults() {
		d.add(levelUnknown, "%s", fault)
	}
	if v.Silence > 0 {
		d.add(levelUnknown, "The Ethereum endpoint has shown no new block for %s.", age(v.Silence))
	}
	switch {
	case v.Updated.IsZero():
		d.add(levelUnknown, "Not ready: %s.", v.Problem)
	case v.Problem != nil:
		d.add(levelAttention, "Not ready: %s.", v.Problem)
	}
}

func (v view) judgeClaims(d *summary) {
	if v.Safety != nil && v.Safety.FalseHeight != 0 {
		d.add(levelDanger, "A false claim of height %s can be read, unless the Bitcoin node is behind. The daemon will undo it.",
			count(v.Safety.FalseHeight))
	}
	const asks = "An open %s asks for the headers up to %s. Unless they are shown by %s, %s."
	open := v.Claims.Dispute
	if open != nil {
		d.add(levelAttention, asks, "dispute", count(open.Height), v.When(open.Deadline), "their claimer loses its bond")
	}
	open = v.Claims.Audit
	if open != nil {
		d.add(levelAttention, asks, "audit", count(open.Height), v.When(open.Deadline), "the relay goes back to the last block that was checked")
	}
	if v.NeedsBond && v.EthereumBlock != 0 && !v.Claims.Bonded {
		d.add(levelAttention, "The account has no bond: it was lost, withdrawn or never posted. Until it has one, every header is paid for.")
	}
	if v.Funds.Known && v.Funds.Value.Balance < v.Reserve {
		d.add(levelDanger, "The account cannot pay for a dispute, which can take %s ETH. Fund it.", amount(v.Reserve))
	}
	if v.Safety != nil && v.Safety.BudgetLeft == 0 {
		d.add(levelAttention, "The dispute budget is used up, so a false claim may go undisputed until time refills it.")
	}
}

func (v view) judgeTokens(d *summary) {
	nodesAnswer := len(v.Tips.faults()) == 0 // Otherwise that has been said.
	if v.Reserves.Err != nil && nodesAnswer {
		d.add(levelUnknown, "The reserves cannot be read: %s.", v.Reserves.Err)
	}
	for _, r := range v.Reserves.Value {
		if r.ShortfallSats > 0 {
			d.add(levelDanger, "The custody of %s was %s BTC short %s ago.", r.Symbol, bitcoins(r.ShortfallSats), v.Age(v.Reserves.At))
		}
		if v.Coming(r) > 0 {
			d.add(levelDanger, "A spend in Bitcoin's mempool will leave the custody of %s %s BTC short.", r.Symbol, bitcoins(v.Coming(r)))
		}
		if r.Unburned > 0 {
			d.add(levelAttention, "Paid redemptions of %s that nobody has burned, and that could be refunded too: %d.", r.Symbol, r.Unburned)
		}
	}
	if v.Tokens.Err != nil && nodesAnswer {
		d.add(levelUnknown, "Mints and burns cannot be read: %s.", v.Tokens.Err)
	}
}
