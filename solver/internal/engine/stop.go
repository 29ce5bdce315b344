package engine

// Stop may read the clock, so it is asked only after so much work or so many calls. A small
// project is placed before it is first asked, so that even a cancelled run has a result.
const firstAsk, workBetweenAsks, callsBetweenAsks = 2_000_000, 20_000, 1024

// stopping is the memory of Stopped.
type stopping struct {
	askAt   int64
	calls   int
	stopped bool
}

// Stopped reports whether Stop has said to drop everything. It is quick enough for any loop.
func (s *State) Stopped() bool {
	if s.stopping.calls++; s.Work >= s.stopping.askAt || s.stopping.calls >= callsBetweenAsks {
		s.askToStop()
	}
	return s.stopping.stopped
}

func (s *State) askToStop() {
	s.stopping = stopping{askAt: s.Work + workBetweenAsks, stopped: s.stopping.stopped || s.Stop()}
}
