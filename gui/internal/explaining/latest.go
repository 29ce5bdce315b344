// Package explaining is the window's side of diagnosis, repair and suggestions.
package explaining

import (
	"context"

	"github.com/termweave/termweave/gui/internal/ui"
)

// latest answers only the newest of a series of questions. One is worked on at a
// time, so that fast typing in a large project does not pile them up.
type latest[T any] struct {
	host   *ui.Host
	cancel context.CancelFunc
	next   func()
}

func (l *latest[T]) ask(work func(context.Context) T, show func(T)) {
	if l.cancel != nil {
		l.cancel()
		l.next = func() { l.ask(work, show) }
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	l.cancel = cancel
	var answer T
	l.host.Background(func() { answer = work(ctx) }, func() {
		wanted, next := ctx.Err() == nil, l.next
		cancel()
		if l.cancel, l.next = nil, nil; next != nil {
			next()
		} else if wanted {
			show(answer)
		}
	})
}

// forget drops the question being worked on, and any that waits.
func (l *latest[T]) forget() {
	if l.next = nil; l.cancel != nil {
		l.cancel()
	}
}
