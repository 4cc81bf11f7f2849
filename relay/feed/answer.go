package feed

import (
	"context"
	"encoding/binary"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/relay/internal/requests"
	"github.com/grubrelay/grubrelay/store"
)

// The first byte of a query; IKeyValueFeed.sol gives the rest.
const (
	recordQuery = 0
	rangeQuery  = 1
)

// The marks of PageDeliveries.sol.
const (
	fromReplica = 0x8000
	toReplica   = 0x4000
)

// query asks for one record or, if it has no key, for a page.
type query struct {
	key []byte
	store.Range
}

func parseQuery(packed []byte) (query, error) {
	switch {
	case len(packed) >= 2 && packed[0] == recordQuery:
		return query{key: packed[1:]}, nil
	case len(packed) >= 4 && packed[0] == rangeQuery && len(packed) >= 4+int(packed[3]):
		split := 4 + int(packed[3])
		return query{Range: store.Range{Start: packed[4:split], End: packed[split:], Limit: int(binary.BigEndian.Uint16(packed[1:]))}}, nil
	}
	return query{}, fmt.Errorf("the query %x is not one of the feed's", packed)
}

// answerer prepares the answers of one delivery.
type answerer struct {
	desk   *desk
	prover Prover
	head   Head
	prices prices
	place  placer
}

// answer also returns the replicas that the answer makes.
func (a answerer) answer(ctx context.Context, ticket requests.Ticket) (requests.Answer, []common.Hash, error) {
	asked, err := parseQuery(ticket.Query)
	if err != nil {
		return requests.Answer{}, nil, err
	}
	if asked.key == nil {
		return a.page(ctx, ticket, asked.Range)
	}
	proven, err := a.head.Get(ctx, a.prover, asked.key)
	answer := requests.Answer{Ticket: ticket, Proof: proven.Proof}
	keyHash := crypto.Keccak256Hash(asked.key)
	answer.Replicate = proven.Value != nil && a.place(a.head, keyHash, proven.Value)
	if answer.Replicate {
		return answer, []common.Hash{keyHash}, nil
	}
	return answer, nil, err
}

// page leaves out of the proof each value that a replica holds for less.
func (a answerer) page(
	ctx context.Context, ticket requests.Ticket, asked store.Range,
) (_ requests.Answer, placed []common.Hash, err error) {
	proven, state, err := a.desk.inspectPage(ctx, a.head, a.prover, asked, a.prices)
	if err != nil {
		return requests.Answer{}, nil, err
	}
	var records []byte
	var gas uint64
	for _, record := range proven.Records {
		keyHash, marked, value := crypto.Keccak256Hash(record.Key), uint16(len(record.Value)), record.Value
		gas += pageRecordGas + pageByteGas*uint64(len(value))
		replica, helps := state.replicas[keyHash]
		if replica.Live {
			marked, value, gas = marked|fromReplica, nil, gas+a.prices.pageHit(shape{replica.Form, replica.Length})
		} else if helps && a.place(a.head, keyHash, value) {
			marked, placed = marked|toReplica, append(placed, keyHash)
		}
		records = binary.BigEndian.AppendUint16(append(records, byte(len(record.Key))), marked)
		records = append(append(records, record.Key...), value...)
	}
	steps := proven.Proof[2+int(binary.BigEndian.Uint16(proven.Proof)):]
	proof := append(append(binary.BigEndian.AppendUint16(nil, uint16(len(records))), records...), steps...)
	// The courier prices a delivery by its bytes and its callback. A page's execution must be paid
	// for too, so it is counted with the callback; the ticket that is sent is unchanged.
	ticket.CallbackGas += uint32(gas)
	return requests.Answer{Ticket: ticket, Proof: proof, Replicate: len(placed) > 0}, placed, nil
}

// inspectPage fetches a page, and the replicas of those of its records that a replica would make cheaper.
func (d *desk) inspectPage(ctx context.Context, head Head, prover Prover, asked store.Range, p prices) (ProvenPage, chainState, error) {
	proven, err := head.Range(ctx, prover, asked)
	var keyHashes [][32]byte
	for _, record := range proven.Records {
		if p.helpsPages(shapeOf(record.Value, d.contract.slotLimit)) {
			keyHashes = append(keyHashes, crypto.Keccak256Hash(record.Key))
		}
	}
	if len(keyHashes) == 0 {
		return proven, chainState{}, err
	}
	state, err := d.inspect(ctx, keyHashes)
	return proven, state, err
}
