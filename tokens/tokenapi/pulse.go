package tokenapi

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

// A listing that has taken pulseInterval makes one small call to Ethereum, and gives up if that takes pulsePatience.
const pulseInterval, pulsePatience = 2 * time.Second, 4 * time.Second

var errSilent = fmt.Errorf("the Ethereum endpoint is %w: it is slow to answer", eth.ErrUnavailable)

// whileEthereumAnswers returns a context that ends with errSilent once the endpoint hangs. That spares each visitor in
// a queue the endpoint's own deadline, and still lets a long listing take its time.
func (s *Server) whileEthereumAnswers(parent context.Context, token *tokens.Token) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(parent)
	go func() {
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(pulseInterval):
			}
			if s.ethereumHangs(token) {
				cancel(errSilent)
			}
		}
	}()
	return ctx, func() { cancel(nil) }
}

// ethereumHangs shares one call among all who ask while it lasts.
func (s *Server) ethereumHangs(token *tokens.Token) bool {
	_, err, _ := s.pulse.Do("", func() (any, error) {
		ctx, cancel := context.WithTimeout(context.Background(), pulsePatience)
		defer cancel()
		_, _ = token.Supply(ctx) // A refusal reaches the listing itself.
		return nil, ctx.Err()
	})
	return errors.Is(err, context.DeadlineExceeded)
}
