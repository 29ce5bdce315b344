package page

import (
	"image"
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Source makes the pages of one project's timetable, in the words of its reader.
type Source struct {
	*timetable.Index
	message.Reader
	// Grids lays out the project's timetable, on first use.
	Grids     func() *timetable.Grids
	dayTitles func() []string
	exams     bool
	// crossListed is set when some section has several codes, and standard when some section is at standard times.
	crossListed, standard bool
	// hasKinds is set when some meeting has a kind, ownNeeds when one has that or room needs of its own, and electives when some section is one.
	hasKinds, ownNeeds, electives bool
	// week is the one week that boards show, or 0. The calendar gives its dates.
	week     int
	calendar timetable.Calendar
	hasDates bool
	// changes is nil unless one week is shown and has date changes.
	changes *dates.WeekView
	// design is zero for a format that has no pages.
	design          timetable.PageDesign
	listsForReading bool
	// These are worked out once for all readers.
	logo                 func() (image.Image, error)
	schedules            *schedules
	sittings             func() [][]sitting
	plan                 func() *seatPlan
	draft                func() message.Text
	termsByDepartment    func() map[timetable.DepartmentID][]timetable.Holder
	sectionsByInstructor func() map[timetable.InstructorID][]*timetable.Section
	rosters              func() map[timetable.SectionID][]*timetable.Student
	rulesByInstructor    func() map[timetable.InstructorID][]*timetable.Rule
}

// NewSource indexes the project, for a reader of English.
func NewSource(p *timetable.Project) *Source {
	s := &Source{Index: timetable.NewIndex(p)}
	s.Grids = sync.OnceValue(func() *timetable.Grids { return s.Index.Grids(p.Timetable) })
	s.dayTitles = sync.OnceValue(s.titleDays)
	s.schedules = &schedules{over: map[dates.Span]*dates.Schedule{}}
	s.draft, s.termsByDepartment = sync.OnceValue(s.findDraft), sync.OnceValue(s.departmentsTerms)
	s.sectionsByInstructor, s.rulesByInstructor = sync.OnceValue(s.instructorsSections), sync.OnceValue(s.instructorsRules)
	s.rosters = sync.OnceValue(s.listRosters)
	s.sittings, s.logo = sync.OnceValue(s.listSittings), sync.OnceValues(s.decodeLogo)
	s.plan = sync.OnceValue(s.planSeats)
	s.crossListed = slices.ContainsFunc(p.Sections, func(section timetable.Section) bool { return len(section.OtherCodes) > 0 })
	s.standard = slices.ContainsFunc(p.Sections, func(section timetable.Section) bool { return section.StandardTimes != 0 })
	s.electives = slices.ContainsFunc(p.Sections, func(section timetable.Section) bool { return section.Elective })
	s.hasKinds = slices.ContainsFunc(s.Meetings, func(m timetable.MeetingInfo) bool { return m.Kind != timetable.UnsaidKind })
	s.ownNeeds = s.hasKinds || slices.ContainsFunc(s.Meetings, func(m timetable.MeetingInfo) bool { return m.NoRoom || m.Features != timetable.FeatureSet{} })
	s.exams = s.Dated() || len(p.Terms) == 0 && slices.ContainsFunc(p.Rules, func(r timetable.Rule) bool {
		return r.Kind == timetable.Proximity && r.Weight != timetable.Off
	})
	return s
}

// For returns the same source, worded for the reader.
func (s *Source) For(reader message.Reader) *Source {
	worded := *s
	worded.Reader = reader
	worded.Grids = sync.OnceValue(func() *timetable.Grids { return s.Grids().For(reader) })
	worded.dayTitles = sync.OnceValue(worded.titleDays)
	return &worded
}

// IsExams reports whether the project is an exam session rather than a week that repeats.
func (s *Source) IsExams() bool { return s.exams }

// Dated reports whether the days are dates of the calendar.
func (s *Source) Dated() bool {
	return slices.ContainsFunc(s.Project.Week.Days, func(day timetable.Day) bool { return !day.Date.IsZero() })
}

// Within lists the holders of a kind that an export narrowed to focus shows: a
// department's own, a term's groups, or else those who share a meeting with it.
func (s *Source) Within(kind timetable.HolderKind, focus timetable.Holder) []timetable.Holder {
	if focus.Kind == kind || focus.Kind == timetable.GroupHolder && kind == timetable.TermHolder {
		return []timetable.Holder{focus}
	}
	holders := s.Views(kind)
	if focus.Kind == timetable.Everyone {
		return holders
	}
	shown := s.shownBy(focus)
	return slices.DeleteFunc(holders, func(holder timetable.Holder) bool {
		if home := s.HomeDepartment(holder); home != 0 && focus.Kind == timetable.DepartmentHolder {
			return home.Holder() != focus
		}
		if kind == timetable.GroupHolder && focus.Kind == timetable.TermHolder {
			return s.Group(timetable.GroupID(holder.ID)).Term.Holder() != focus
		}
		return !slices.ContainsFunc(append(s.examsIn(s.dutiesOf(holder)...), s.MeetingsOf(holder)...), func(m int) bool { return shown[m] })
	})
}

// shownBy marks the positions of the holder's meetings.
func (s *Source) shownBy(holder timetable.Holder) []bool {
	shown := make([]bool, len(s.Meetings))
	for _, m := range s.MeetingsOf(holder) {
		shown[m] = true
	}
	return shown
}

// Find returns the holders of that name, from the first of the kinds that has
// any. The exact spelling beats one that differs in case, accents or spacing.
// When there is none, similar are those whose names contain it.
func (s *Source) Find(name string, kinds []timetable.HolderKind) (found, similar []timetable.Holder) {
	folded := fold(name)
	var loose []timetable.Holder
	for _, kind := range kinds {
		var alike []timetable.Holder
		for _, holder := range s.Views(kind) {
			names := []string{s.Name(holder)}
			if kind == timetable.StudentHolder {
				student := s.Student(timetable.StudentID(holder.ID))
				names = append(names, student.Code, student.Name)
			}
			switch {
			case slices.Contains(names, name):
				found = append(found, holder)
			case folded == "":
			case slices.ContainsFunc(names, func(n string) bool { return fold(n) == folded }):
				alike = append(alike, holder)
			case strings.Contains(fold(names[0]), folded) && !slices.Contains(similar, holder):
				similar = append(similar, holder)
			}
		}
		if len(found) > 0 {
			return found, nil
		}
		if loose == nil {
			loose = alike
		}
	}
	return loose, similar
}

func fold(name string) string { return strings.ReplaceAll(timetable.Fold(name), " ", "") }
