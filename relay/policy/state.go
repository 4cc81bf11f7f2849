package policy

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
)

const stateVersion = 1

var (
	// ErrOtherPolicy means that a state was saved by another policy. A policy can start afresh:
	// it loses what it had learnt and nothing else.
	ErrOtherPolicy = errors.New("the saved state belongs to another policy")
	// ErrBadState means that a state is damaged, or in a format that this version cannot read.
	ErrBadState = errors.New("the saved policy state is unreadable")
)

// saved gives a policy its name and a state that survives a restart. The format is the version
// byte, then the name and the state as gob values.
type saved[S any] struct {
	name  string
	state S
}

// MarshalBinary implements encoding.BinaryMarshaler.
func (s *saved[S]) MarshalBinary() ([]byte, error) {
	out := bytes.NewBuffer([]byte{stateVersion})
	encoder := gob.NewEncoder(out)
	if err := errors.Join(encoder.Encode(s.name), encoder.Encode(&s.state)); err != nil {
		return nil, fmt.Errorf("encoding the state of policy %s: %w", s.name, err)
	}
	return out.Bytes(), nil
}

// UnmarshalBinary implements encoding.BinaryUnmarshaler. On an error the policy is unchanged.
func (s *saved[S]) UnmarshalBinary(data []byte) error {
	if len(data) == 0 {
		return fmt.Errorf("%w: it is empty", ErrBadState)
	}
	if data[0] != stateVersion {
		return fmt.Errorf("%w: it has format %d and this version reads format %d", ErrBadState, data[0], stateVersion)
	}
	decoder := gob.NewDecoder(bytes.NewReader(data[1:]))
	var name string
	if err := decoder.Decode(&name); err != nil {
		return fmt.Errorf("%w: %w", ErrBadState, err)
	}
	if name != s.name {
		return fmt.Errorf("%w: %q, not %q", ErrOtherPolicy, name, s.name)
	}
	var state S
	if err := decoder.Decode(&state); err != nil {
		return fmt.Errorf("%w: %w", ErrBadState, err)
	}
	s.state = state
	return nil
}
