package disputetest

import (
	"encoding/binary"
	"math/big"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// statement is what a claim says. Its chain is nil if the digest opens to nothing.
type statement struct {
	chain        chain
	digest       [20]byte
	height, time uint32
	// forged is the height of a block of the chain that Bitcoin lacks, or zero.
	forged uint32
}

func (g *game) stating(c chain, forged uint32) statement {
	return statement{c, g.entry(c).Digest(), c.height(), c.state().Times[0], forged}
}

// lie makes a false statement that goes beyond a tip. Bitcoin must be at least two blocks above that.
type lie struct {
	name string
	tell func(g *game, tip uint32) statement
}

var lies = []lie{
	{"a digest that opens to nothing", func(g *game, _ uint32) statement {
		return statement{digest: [20]byte{1}, height: g.best(), time: g.truth.state().Times[0]}
	}},
	{"the digest zero", func(g *game, _ uint32) statement { return statement{height: g.best()} }},
	{"a real tip over one false header", func(g *game, tip uint32) statement {
		return g.stating(g.truth.replacing(tip+1, g.mined(g.truth.upTo(tip), 1).at(tip+1).Raw), tip+1)
	}},
	{"a real tip over a rewritten past", func(g *game, tip uint32) statement {
		return g.stating(g.truth.replacing(tip, g.mined(g.truth.upTo(tip-1), 1).at(tip).Raw), tip)
	}},
	{"a height not yet mined", func(g *game, _ uint32) statement { return g.stating(g.cheaply(g.truth, 9), g.best()+1) }},
	{"an easier target", func(g *game, tip uint32) statement {
		return g.stating(g.cheaply(g.truth.upTo(tip+1).eased(), int(g.best()-tip-1)), tip+2)
	}},
	{"a true digest at another height", func(g *game, _ uint32) statement {
		said := g.stating(g.truth, 0)
		said.height += 9
		return said
	}},
}

// falseTime is a lie that vouches for no false block, and so needs no undoing.
var falseTime = lie{"a true digest with another time", func(g *game, _ uint32) statement {
	said := g.stating(g.truth, 0)
	said.time += 3600
	return said
}}

// claim posts a statement, and first a bond if the account has none.
func (g *game) claim(account int, said statement) error {
	if !g.bonded(account) {
		must(g.send(account, abi.PackPostBond(), g.Contract.Bond))
	}
	now := g.standingOf(account)
	_, err := g.send(account, claimOn(now.latest, now.seat, said), nil)
	return err
}

// claimOn is a claim that names any seat, and any claim as the one that it follows.
func claimOn(base calldata.Claim, seat uint16, said statement) []byte {
	word := said.digest[:]
	for _, field := range []uint32{said.height, said.time, uint32(base.Slot)<<16 | uint32(seat)} {
		word = binary.BigEndian.AppendUint32(word, field)
	}
	return abi.PackClaim(new(big.Int).SetBytes(word), calldata.DigestNumber(base.Digest))
}

// slip has a claim of the liar's pass its window unwatched.
func (g *game) slip(said statement) {
	check(g.claim(liar, said))
	g.skip(window)
}

func (g *game) deposit(headers uint32) *big.Int {
	return must(abi.UnpackDepositFor(must(g.call(abi.PackDepositFor(big.NewInt(int64(headers)))))))
}

func (g *game) dispute(account int) error {
	now := g.standing()
	doubted, base := now.latest, now.tip.Height
	if now.dropped {
		doubted, base = calldata.ParseClaim(now.disputes[ofClaim].Claim), now.disputes[ofClaim].BaseHeight
	}
	_, err := g.send(account, abi.PackDispute(doubted.Word), g.deposit(doubted.Height-base))
	return err
}

func (g *game) audit(account int) error {
	now := g.standing()
	_, err := g.send(account, abi.PackAudit(calldata.DigestNumber(now.tip.Digest)), g.deposit(now.tip.Height-now.mark.Height))
	return err
}

// answer shows a chain's headers from the base of the dispute of a kind.
func (g *game) answer(account, kind int, c chain) error {
	base := max(g.standing().disputes[kind].BaseHeight, g.Contract.Anchor.Height)
	_, err := g.send(account, abi.PackAnswer(big.NewInt(int64(kind)), g.batch(c, base)), nil)
	return err
}

// advanceMark shows the headers of a chain after parent, up to last.
func (g *game) advanceMark(account int, c chain, parent, last uint32) (*types.Receipt, error) {
	end := calldata.BlockProof(c.at(last).Hash, last, g.path(c, 0, last))
	return g.send(account, abi.PackAdvanceMark(end, must(calldata.Batch(g.open(c), parent, last))), nil)
}

func (g *game) settle(account, kind int) error {
	_, err := g.send(account, abi.PackSettle(big.NewInt(int64(kind))), nil)
	return err
}

// submit has the contract check a chain's headers after parent.
func (g *game) submit(account int, c chain, parent uint32) (*types.Receipt, error) {
	return g.send(account, abi.PackSubmit(g.batch(c, parent)), nil)
}

// fork offers a chain's headers after parent as part of a fork from base, which the tip's chain proves.
func (g *game) fork(account int, tip, c chain, base, parent uint32) error {
	proof := calldata.BlockProof(tip.at(base).Hash, base, g.path(tip, g.standing().tip.Slot, base))
	_, err := g.send(account, abi.PackSubmitFork(proof, g.batch(c, parent)), nil)
	return err
}
