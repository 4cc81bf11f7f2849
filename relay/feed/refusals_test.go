package feed_test

import (
	"bytes"
	"encoding/binary"
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
)

// The steps of a proof.
const stepJoin, stepSubtree, stepEdge, stepRecord = "\x00", "\x01", "\x02", "\x03"

func leafWord(key, value string) []byte {
	return append(crypto.Keccak256(hashOf(key), hashOf(value), []byte{0})[:31], 0)
}

func parentWord(left, right []byte) []byte {
	return append(crypto.Keccak256(left, right)[:31], max(left[31], right[31])+1)
}

func edgeOf(key, value string) string {
	return stepEdge + string([]byte{byte(len(key))}) + key + string(hashOf(value))
}

func proofOf(content, rest string) []byte {
	return append(binary.BigEndian.AppendUint16(nil, uint16(len(content))), content+rest...)
}

func replicaOf(key, value string) []byte { return append(hashOf(key), proofOf(value, "")...) }

// post has the owner's key commit any root and any replicas.
func (w *world) post(root, replicas []byte) error {
	_, err := w.send(feedsandbox.OwnerAccount, binding.PackGPuts([22]byte(root), w.version(), replicas))
	return err
}

func (v *verifiers) plant(root []byte) {
	check(v.post(root, nil))
	v.digest = store.MapDigest(root)
}

func TestNothingCanBeAddedToAPageOrLeftOutOfIt(t *testing.T) {
	v := &verifiers{world: newWorld(t, eth.Osaka, named("never"))}
	const a, forged = "\x01\x00\x01a1", "\x01\x00\x01b9"
	empty, onlyA := make([]byte, 32), leafWord("a", "1")
	for name, c := range map[string]struct {
		root       []byte
		start, end string
		proof      []byte
		accepted   bool
	}{
		"the one record":            {onlyA, "", "", proofOf(a, stepRecord), true},
		"an empty map":              {empty, "", "", proofOf("", ""), true},
		"no steps":                  {onlyA, "", "", proofOf("", ""), false},
		"a record in an empty map":  {empty, "", "", proofOf(forged, ""), false},
		"a record without a step":   {onlyA, "", "", proofOf(a+forged, stepRecord), false},
		"a record beside the root":  {onlyA, "b", "", proofOf(forged, stepSubtree+string(onlyA)+stepRecord), false},
		"an unknown step":           {onlyA, "", "", proofOf(a, "\x04"), false},
		"more subtrees than levels": {onlyA, "", "", proofOf("", strings.Repeat(stepSubtree+string(onlyA), 65)), false},
		"a record after the end":    {parentWord(leafWord("z", "2"), onlyA), "a", "b", proofOf(a, edgeOf("z", "2")+stepRecord+stepJoin), false},
	} {
		v.plant(c.root)
		_, accepted := v.page(store.Range{Start: []byte(c.start), End: []byte(c.end), Limit: 9}, c.proof)
		if accepted != c.accepted {
			t.Errorf("%s is accepted: %t", name, accepted)
		}
	}
}

func TestAValuesProofHasOneForm(t *testing.T) {
	v := &verifiers{world: newWorld(t, eth.Osaka, named("never"))}
	// An edge of this key is two words long, as a path of two siblings is.
	wide := strings.Repeat("0", 30)
	sibling := leafWord("b", "2")
	above := func(levels int) []byte {
		node := leafWord("a", "1")
		for range levels {
			node = parentWord(node, sibling)
		}
		return node
	}
	for name, c := range map[string]struct {
		root, proof []byte
		accepted    bool
	}{
		"a path":                   {above(1), proofOf("1", string(sibling)), true},
		"a path less a zero byte":  {above(1), proofOf("1", string(sibling[:31])), false},
		"the longest path":         {above(64), proofOf("1", strings.Repeat(string(sibling), 64)), true},
		"a longer path":            {above(65), proofOf("1", strings.Repeat(string(sibling), 65)), false},
		"an absence":               {leafWord(wide, "1"), proofOf("", edgeOf(wide, "1")), true},
		"an absence with a value":  {leafWord(wide, "1"), proofOf("1", edgeOf(wide, "1")), false},
		"an absence with no steps": {above(1), proofOf("", ""), false},
	} {
		v.plant(c.root)
		_, accepted := v.value([]byte("a"), c.proof)
		if accepted != c.accepted {
			t.Errorf("%s is accepted: %t", name, accepted)
		}
	}
}

func TestAPageTakesOnlyAWholeReplica(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("never"))
	for name, c := range map[string]struct{ value, replica, sent string }{
		"the start of one": {"live", "lives", "\x01\x80\x04a"},
		"none":             {"", "", "\x01\x80\x00a"},
	} {
		check(w.post(leafWord("a", c.value), replicaOf("a", c.replica)))
		ticket := ticketIn(must(w.send(stranger, binding.PackRequestRange(nil, nil, 1, 0, w.Reader, nil))))
		_, err := w.send(stranger, binding.PackDeliver([]feedbind.IRequestBookDelivery{{Ticket: ticket, Proof: proofOf(c.sent, stepRecord)}}))
		if !revertedWith(err, "NotProven") {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func TestAReplicaIsStoredWholeOrNotAtAll(t *testing.T) {
	w, root := newWorld(t, eth.Osaka, named("never")), leafWord("a", "1")
	longest := bytes.Repeat([]byte{1}, 4096)
	if err := w.post(root, replicaOf("a", string(longest)+"1")); !revertedWith(err, "ValueTooLong") {
		t.Errorf("a value that is too long gives %v", err)
	}
	check(w.post(root, replicaOf("a", string(longest))))

	node := must(ethclient.Dial(must(w.Chain.Serve(""))))
	defer node.Close()
	put := binding.PackGPuts([22]byte(root), w.version(), replicaOf("a", string(longest)))
	// The code that holds the value takes 819,400 gas.
	call := ethereum.CallMsg{From: w.Chain.Signer(feedsandbox.OwnerAccount).Address(), To: &w.Contract.Address, Data: put, Gas: 800_000}
	_, err := node.CallContract(t.Context(), call, nil)
	data, _ := ethclient.RevertErrorData(err)
	if !revertedWith(&eth.RevertError{Data: data}, "ReplicaNotStored") {
		t.Errorf("too little gas for the value gives %v", err)
	}
}

func TestAConsumerDoesNotKeepAFeeThatItsCallerRefuses(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("always"))
	w.put(set("a", "1"))
	w.commit()
	takesNoEther, fee := w.Contract.Address, big.NewInt(30)
	request := eth.Tx{To: &takesNoEther, Data: binding.PackRequestRecord([]byte("b"), 0, w.Reader, nil), Value: fee}
	must(w.Chain.Sender(stranger).Send(t.Context(), request)) // Now it has Ether to send.
	read := eth.Tx{To: &w.Reader, Data: feedbind.NewFeedReader().PackRead([]byte("a"), nil), Value: fee}
	_, err := w.Chain.Client().Estimate(t.Context(), takesNoEther, read)
	err = eth.Explain(err, &feedbind.FeedReaderMetaData)
	if err == nil || !strings.Contains(err.Error(), "RefundRefused") {
		t.Errorf("got %v", err)
	}
}
