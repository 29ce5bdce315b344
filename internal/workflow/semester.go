package workflow

import (
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable/message"
)

// Carry says what a new semester takes from the last.
type Carry = edit.Carry

// NextSemester starts a project at another path from this one, without its
// dates, runs and history. A project there is backed up first.
func (s *Session) NextSemester(path string, carry Carry) (*Session, error) {
	if safefile.Resolve(path) == safefile.Resolve(s.path) {
		return nil, safefile.Explain("create", path, message.Error("that is this semester's project. Choose another name"))
	}
	if s.Project().Week.HasSittings() {
		return nil, message.Error("This is an exam session. Start the next semester from the teaching project, and make its exams from that.")
	}
	return Replace(path, edit.NextSemester(s.Project(), carry))
}
