// Package interrupt decides what Ctrl-C, a request to terminate and a closed terminal do to a program.
package interrupt

import (
	"context"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/termweave/termweave/internal/ground/safefile"
)

var received = make(chan os.Signal, 2)

// claim is work that stops by itself when it is asked to.
type claim struct {
	context.Context
	stop context.CancelFunc
}

var claimed atomic.Pointer[claim]

// Watch has the signals end the program as they would anyway, but without its temporary
// files. One that the program was started to ignore, as under nohup, stays ignored.
func Watch(signals ...os.Signal) {
	for _, s := range signals {
		if !signal.Ignored(s) {
			signal.Notify(received, s)
		}
	}
	go func() {
		for s := range received {
			// A closing terminal and its shell may each send a hang-up, which is no impatience.
			if c := claimed.Load(); c != nil && (c.Err() == nil || s == syscall.SIGHUP) {
				c.stop()
			} else {
				endBy(s)
			}
		}
	}()
}

// Claim returns a context that the first watched signal ends in the program's stead.
// A second ends the program, as does any after release.
func Claim() (ctx context.Context, release func()) {
	// A script's background job is started to ignore Ctrl-C, and is still told to stop so.
	signal.Notify(received, os.Interrupt)
	ctx, stop := context.WithCancel(context.Background())
	claimed.Store(&claim{ctx, stop})
	return ctx, func() {
		claimed.Store(nil)
		stop()
	}
}

// Tidy removes the temporary files of work that is still under way. The program must end next.
func Tidy() { safefile.Abandon() }

// endBy dies of the signal itself where it can, which tells a shell to stop its loop too.
func endBy(s os.Signal) {
	Tidy()
	signal.Reset(s)
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
		time.Sleep(time.Second)
	}
	number, _ := s.(syscall.Signal)
	os.Exit(128 + int(number))
}
