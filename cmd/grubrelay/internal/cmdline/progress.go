package cmdline

import (
	"fmt"
	"log/slog"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/relay"
)

// progressLineInterval spaces the progress lines of a run whose errors go to a file.
const progressLineInterval = 10 * time.Second

// NewProgress draws a bar on a terminal, and elsewhere writes a line now and then.
func NewProgress(cmd *cli.Command, label string) func(done, total int) {
	out := cmd.Root().ErrWriter
	file, ok := out.(*os.File)
	if ok && term.IsTerminal(int(file.Fd())) {
		var bar *progressbar.ProgressBar
		return func(done, total int) {
			if bar == nil {
				bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(out), progressbar.OptionSetDescription(label),
					progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
			}
			_ = bar.Set(done) // Progress is not worth failing for.
		}
	}
	var started, last time.Time
	return func(done, total int) {
		if started.IsZero() { // Setting up says nothing of the pace.
			started, last = time.Now(), time.Now()
		}
		if time.Since(last) >= progressLineInterval {
			last = time.Now()
			fmt.Fprintf(out, "%s: %s\n", label, progressText(done, total, last.Sub(started)))
		}
	}
}

// progressText gives the share done, and the time left at the pace so far.
func progressText(done, total int, spent time.Duration) string {
	text := fmt.Sprintf("%d%%", 100*done/max(total, 1))
	if done <= 0 || done >= total {
		return text
	}
	left := time.Duration(float64(spent) * float64(total-done) / float64(done))
	return fmt.Sprintf("%s, about %s left", text, left.Round(time.Second))
}

// CatchUpProgress logs, once a second, how far the reading and the committing of a backlog have got.
func CatchUpProgress(logger *slog.Logger) func(relay.Event) {
	var start uint32
	var stage relay.EventKind
	var logged time.Time
	return func(event relay.Event) {
		doing, ok := map[relay.EventKind]string{relay.EventStored: "reading headers", relay.EventCommit: "committing headers"}[event.Kind]
		if !ok {
			return
		}
		if event.Height >= event.BitcoinHeight {
			stage = ""
			return
		}
		if stage != event.Kind || event.Height < start {
			stage, start, logged = event.Kind, event.Height-uint32(event.Headers), time.Time{}
		}
		if event.Time.Sub(logged) >= time.Second {
			logged = event.Time
			logger.Info("catching up: "+doing, "height", event.Height, "of", event.BitcoinHeight,
				"done", fmt.Sprintf("%d%%", 100*uint64(event.Height-start)/uint64(event.BitcoinHeight-start)))
		}
	}
}
