package scoin

import (
	"encoding/binary"
	"errors"
	"math/big"
	"time"
)

// EncodePrice makes the feed record for a price in dollars per Ether, with 18 decimals. Its age
// counts from observed. With the zero time it counts from the feed's latest commit, which suits
// only an owner that refreshes the price in every commit.
func EncodePrice(price *big.Int, observed time.Time) ([]byte, error) {
	if price == nil || price.Sign() <= 0 || price.BitLen() > 128 {
		return nil, errors.New("a price must be positive and have at most 128 bits")
	}
	record := make([]byte, 32)
	price.FillBytes(record[16:])
	if !observed.IsZero() {
		if observed.Unix() <= 0 {
			return nil, errors.New("a price must have been observed after 1970")
		}
		binary.BigEndian.PutUint64(record[8:], uint64(observed.Unix()))
	}
	return record, nil
}
