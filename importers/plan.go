package importers

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/glance"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Plan is the result of an import that has not been stored yet.
type Plan struct {
	// Project is valid, and keeps the identifiers of the project it was merged into.
	Project *timetable.Project
	// Changed is false when the project already held all that the files say.
	Changed bool
	// Warnings are sentences on what was guessed, rounded, created or left out.
	Warnings []string
	Rows     []RowOutcome
	// HasTimes is set when Options.Times and Options.Week had something to act on.
	HasTimes bool
	// BetterWeek describes the week that FitWeek would give, when that fits better than the one kept.
	BetterWeek string
	// Untimed counts the sections that Options.Pattern would give meetings.
	Untimed int
	// Unknown counts the courses and sections that Options.SkipUnknown is about.
	Unknown int
	// Enrolled counts the enrolments that Options.Enrolments is about, Unsectioned those that name no section, and Unranked the requests that Options.Ranked would rank.
	Enrolled, Unsectioned, Unranked int
	// OffPeriods counts the meetings that are kept to the minute.
	OffPeriods int
	// Joint counts the sections that Options.KeepApart is about, and Regular those that Options.StandardTimes is.
	Joint, Regular int
	// Numbers says how those of a matrix were taken, if there are any.
	Numbers Numbers
	// BadRows counts the rows that were skipped for a fault, their own or another row's.
	BadRows int
	// Answered lists the answers that were used.
	Answered []Answered

	warnings, tallies []message.Text
	// described holds the accounts of columns that were given, since many sheets may share one.
	described       []account
	onlySkippedRows bool
	leniency        leniency
	// bad holds the faults whose rows were skipped, and badLists the lists that lost rows by them.
	bad      []core.Fault
	badLists []*layout.List
	given    glance.Given
	doubts   []message.Text
	// answered counts the instructors whose wishes were read.
	answered int
}

// SayWarnings is Warnings as messages.
func (p *Plan) SayWarnings() []message.Text { return slices.Clone(p.warnings) }

// RowOutcome is what becomes of one row.
type RowOutcome struct {
	// Sheet is the Name of the row's Preview.
	Sheet string
	Row
	Action Action
	// Note says what changes, or why the row is skipped.
	Note string

	note, fault message.Text
}

// SayFault says what is wrong with a row that was skipped for a fault of its own.
func (r RowOutcome) SayFault() message.Text { return r.fault }

// SayNote is Note as a message.
func (r RowOutcome) SayNote() message.Text { return cmp.Or(r.note, message.Verbatim(r.Note)) }

// Action is what an import does with a row.
type Action uint8

// The actions.
const (
	Unchanged = Action(merge.Unchanged)
	Added     = Action(merge.Added)
	Updated   = Action(merge.Changed)
	Skipped   = Action(merge.Skipped)
)

func (a Action) String() string { return a.Say().String() }

// Say is String as a message.
func (a Action) Say() message.Text {
	return message.New([...]message.Pattern{"row|unchanged", "row|added", "row|changed", "row|skipped"}[a])
}

func (p *Plan) warn(warnings ...message.Text) {
	p.Warnings, p.warnings = append(p.Warnings, english(warnings)...), append(p.warnings, warnings...)
}

func (p *Plan) warnOnce(warning message.Text) {
	if !slices.Contains(p.warnings, warning) {
		p.warn(warning)
	}
}

func english(texts []message.Text) (lines []string) {
	for _, text := range texts {
		lines = append(lines, text.String())
	}
	return lines
}

// Summary gives a line for each kind of thing that changes, and for each reason to skip rows.
func (p *Plan) Summary() []string { return english(p.SaySummary()) }

// SaySummary is Summary as messages.
func (p *Plan) SaySummary() []message.Text {
	lines := slices.Clone(p.tallies)
	if !p.Changed {
		lines = append(lines, message.New("Nothing changes: the project already holds all of this"))
	}
	skipped := map[message.Text]int{}
	for _, row := range p.Rows {
		if row.Action == Skipped {
			skipped[row.SayNote()]++
		}
	}
	for _, reason := range slices.SortedFunc(maps.Keys(skipped), func(a, b message.Text) int { return strings.Compare(a.String(), b.String()) }) {
		lines = append(lines, message.New("Skipped {count, plural, one {# row} other {# rows}}: {reason}", message.With("count", skipped[reason]), message.With("reason", reason)))
	}
	return lines
}

func (p *Plan) compare(old *timetable.Project) {
	now := p.Project
	if now.Week.HasSittings() && !merge.SameWeek(old.Week, now.Week) {
		p.tallies = append(p.tallies, message.New("Session: {sittings, plural, one {# sitting} other {# sittings}} on {days, plural, one {# day} other {# days}}", message.With("sittings", len(now.Week.Sittings)), message.With("days", len(now.Week.Days))))
	} else if !merge.SameWeek(old.Week, now.Week) {
		p.tallies = append(p.tallies, message.New("Week: {days, plural, one {# day} other {# days}} of {periods, plural, one {# period} other {# periods}}", message.With("days", len(now.Week.Days)), message.With("periods", len(now.Week.Periods))))
	}
	if old.Institution != now.Institution || old.Loads != now.Loads || old.Invigilation != now.Invigilation || !reflect.DeepEqual(old.Semester, now.Semester) {
		p.tallies = append(p.tallies, message.Join(": ", message.New("Semester"), saySemester(now.Semester)))
	}
	tally(p, "Departments", old.Departments, now.Departments, func(d *timetable.Department) timetable.DepartmentID { return d.ID })
	tally(p, "Terms", old.Terms, now.Terms, func(t *timetable.Term) timetable.TermID { return t.ID })
	tally(p, "Groups", old.Groups, now.Groups, func(g *timetable.Group) timetable.GroupID { return g.ID })
	tally(p, "Instructors", old.Instructors, now.Instructors, func(i *timetable.Instructor) timetable.InstructorID { return i.ID })
	tally(p, "Buildings", old.Buildings, now.Buildings, func(b *timetable.Building) timetable.BuildingID { return b.ID })
	tally(p, "Journeys", old.Journeys, now.Journeys, func(j *timetable.Journey) [2]timetable.BuildingID { return [2]timetable.BuildingID{j.From, j.To} })
	tally(p, "Rooms", old.Rooms, now.Rooms, func(r *timetable.Room) timetable.RoomID { return r.ID })
	tally(p, "Courses", old.Courses, now.Courses, func(c *timetable.Course) timetable.CourseID { return c.ID })
	tally(p, "Sections", old.Sections, now.Sections, func(s *timetable.Section) timetable.SectionID { return s.ID })
	tally(p, "Students", old.Students, now.Students, func(s *timetable.Student) timetable.StudentID { return s.ID })
	tally(p, "Enrolments", old.Enrolments, now.Enrolments, func(e *timetable.Enrolment) timetable.Enrolment { return *e })
	tally(p, "Requests", old.Requests, now.Requests, func(r *timetable.Request) timetable.Request {
		return timetable.Request{Student: r.Student, Course: r.Course}
	})
	tally(p, "Pairs of courses in demand", old.Demand, now.Demand, func(d *timetable.Demand) [2]timetable.CourseID { return [2]timetable.CourseID{d.First, d.Second} })
	tally(p, "Who can teach what", old.Abilities, now.Abilities, func(a *timetable.Ability) timetable.Ability {
		return timetable.Ability{Instructor: a.Instructor, Course: a.Course, Part: a.Part}
	})
	tally(p, "Places chosen for students", old.Choices.Enrolments, now.Choices.Enrolments, func(e *timetable.Enrolment) timetable.Enrolment { return *e })
	tally(p, "Chosen instructors", old.Choices.Postings, now.Choices.Postings, func(posting *timetable.Posting) timetable.Posting { return *posting })
	tally(p, "Duties", old.Choices.Duties, now.Choices.Duties, func(d *timetable.Duty) timetable.Duty { return *d })
	tally(p, "Presets", old.Presets, now.Presets, func(preset *timetable.Preset) timetable.MeetingID { return preset.Meeting })
	tally(p, "Bookings", old.Bookings, now.Bookings, func(b *timetable.Booking) timetable.BookingID { return b.ID })
	tally(p, "Exclusions", old.Exclusions, now.Exclusions, func(e *timetable.Exclusion) timetable.ExclusionID { return e.ID })
	tally(p, "Rules", old.Rules, now.Rules, func(r *timetable.Rule) timetable.RuleID { return r.ID })
	tally(p, "Standard times", old.StandardTimes, now.StandardTimes, func(s *timetable.StandardTimes) timetable.StandardTimesID { return s.ID })
	tally(p, "Room journeys", old.RoomJourneys, now.RoomJourneys, func(j *timetable.RoomJourney) [2]timetable.RoomID { return [2]timetable.RoomID{j.From, j.To} })
	tally(p, "Date changes", old.DateChanges, now.DateChanges, func(c *timetable.DateChange) timetable.DateChangeID { return c.ID })
	tally(p, "Lists", old.Lists, now.Lists, func(l *timetable.SavedList) string { return l.Name })
	tally(p, "Placements", placementsOf(old), placementsOf(now), func(at *placement) timetable.MeetingID { return at.ID })
	p.Changed = len(p.tallies) > 0
}

func saySemester(s timetable.Semester) message.Text {
	switch {
	case s.Name == "" && !s.First.IsZero() && !s.Last.IsZero():
		return message.New("{first} to {last}", message.With("first", s.First.String()), message.With("last", s.Last.String()))
	case s.Name == "" && s.Length > 0:
		return message.New("{count, plural, one {# week} other {# weeks}}", message.With("count", s.Length))
	}
	return message.Verbatim(s.Name)
}

type placement struct {
	ID timetable.MeetingID
	timetable.Placement
}

func placementsOf(p *timetable.Project) []placement {
	placements := make([]placement, 0, len(p.Timetable))
	for id, at := range p.Timetable {
		if len(at.Rooms) == 0 {
			at.Rooms = nil
		}
		placements = append(placements, placement{id, at})
	}
	return placements
}

func tally[T any, Key comparable](p *Plan, things message.Pattern, old, now []T, key func(*T) Key) {
	before := make(map[Key]*T, len(old))
	for i := range old {
		before[key(&old[i])] = &old[i]
	}
	added, changed := 0, 0
	for i := range now {
		if was := before[key(&now[i])]; was == nil {
			added++
		} else if !reflect.DeepEqual(was, &now[i]) {
			changed++
		}
	}
	var parts []message.Text
	for i, count := range []int{added, changed, len(old) + added - len(now)} {
		if count > 0 {
			parts = append(parts, message.New([]message.Pattern{"{count} added", "{count} changed", "{count} deleted"}[i], message.With("count", count)))
		}
	}
	if parts != nil {
		p.tallies = append(p.tallies, message.New("{things}: {changes}", message.With("things", message.New(things)), message.With("changes", message.Join(", ", parts...))))
	}
}
