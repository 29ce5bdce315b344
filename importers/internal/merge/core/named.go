package core

import (
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable"
)

// IDs is a set of identifiers. They are mostly small and close together, and a long list adds one for each row.
type IDs struct {
	small []bool
	large map[int32]bool
}

const smallIDs = 1 << 22

func (s *IDs) add(id int32) {
	if id < 0 || id >= smallIDs {
		if s.large == nil {
			s.large = map[int32]bool{}
		}
		s.large[id] = true
		return
	}
	if missing := int(id) + 1 - len(s.small); missing > 0 {
		s.small = append(s.small, make([]bool, max(missing, len(s.small)))...)
	}
	s.small[id] = true
}

// Has reports whether the identifier is in the set.
func (s *IDs) Has(id int32) bool {
	return id >= 0 && int(id) < len(s.small) && s.small[id] || s.large[id]
}

// ListedTime is a meeting as a schedule gives it.
type ListedTime struct {
	Section timetable.SectionID
	Day     words.Weekday
	words.Span
	Weeks timetable.AnyWeeks
	Room  string
}
