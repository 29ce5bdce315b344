package edit

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Mend drops whatever refers to a thing that the project no longer has, and the
// placements and rooms that no longer fit their meetings. It cannot tell that a
// placement was at a standard time before; MendAfter can.
func Mend(p *timetable.Project) []message.Text {
	m := &mender{Project: p, touched: map[timetable.RuleID]bool{}, before: dataIndex(p.Clone()), ruleName: func(r *timetable.Rule) message.Text { return describe.Kind(r.Kind) }}
	return m.mend()
}

// MendAfter makes any change to a valid project, and mends it. A placement whose standard
// time the change has altered follows it, and one whose time is gone leaves the timetable.
func MendAfter(p *timetable.Project, change func()) []message.Text {
	m := newMender(p)
	change()
	return m.mend()
}

type mender struct {
	*timetable.Project
	// before names things, and now tells which are left.
	before, now *timetable.Index
	ruleName    func(*timetable.Rule) message.Text
	lines       []message.Text
	// touched and unplaced are the rules that the edit has changed and the meetings that it has unplaced, for mend to tell.
	touched  map[timetable.RuleID]bool
	unplaced int
}

func (m *mender) say(pattern message.Pattern, values ...message.Value) {
	m.lines = append(m.lines, message.New(pattern, values...))
}

// count says what happens to {count} things, unless there are none.
func (m *mender) count(pattern message.Pattern, n int) {
	if n > 0 {
		m.say(pattern, message.With("count", n))
	}
}

// list is count with a {list} of the things' names. When none is known, {names} is "none".
func (m *mender) list(pattern message.Pattern, names []message.Text) {
	known, state := slices.DeleteFunc(slices.Clone(names), message.Text.IsZero), "some"
	if len(known) == 0 {
		state = "none"
	}
	if len(names) > 0 {
		m.say(pattern, message.With("count", len(names)), message.With("names", state), message.With("list", message.And(known...)))
	}
}

// reindex leaves the choices out, so that the index points at the project's own sections.
func (m *mender) reindex() { m.now = dataIndex(m.Project) }

// dataIndex is the index of the data as entered, which an edit must not mix with what the solver chose.
func dataIndex(p *timetable.Project) *timetable.Index {
	if p.Choices.IsEmpty() {
		return timetable.NewIndex(p)
	}
	return timetable.NewIndex(p.With(timetable.Choices{}))
}

func (m *mender) mend() []message.Text {
	m.reindex()
	// Deleting groups and sections moves the others, which the index points to.
	if m.groups()+m.orphanedSections() > 0 {
		m.reindex()
	}
	if m.strandedSections() > 0 {
		m.reindex()
	}
	m.departments()
	m.buildings()
	m.sections()
	m.offers()
	m.requests()
	m.ownInstructors()
	m.listedRooms()
	m.count("Deletes {count, plural, one {# enrolment} other {# enrolments}}.", drop(&m.Enrolments, func(e timetable.Enrolment) bool {
		return m.now.Student(e.Student) == nil || m.now.Section(e.Section) == nil
	}))
	m.presets()
	m.count("Deletes {count, plural, one {# exclusion} other {# exclusions}}.", drop(&m.Exclusions, func(e timetable.Exclusion) bool { return m.lacks(e.Holder) }))
	m.rules()
	m.dateChanges()
	m.bookings()
	m.placements()
	m.chosen()
	return m.lines
}

func (m *mender) lacks(holder timetable.Holder) bool {
	switch id := holder.ID; holder.Kind {
	case timetable.TermHolder:
		return m.now.Term(timetable.TermID(id)) == nil
	case timetable.GroupHolder:
		return m.now.Group(timetable.GroupID(id)) == nil
	case timetable.InstructorHolder:
		return m.now.Instructor(timetable.InstructorID(id)) == nil
	case timetable.RoomHolder:
		return m.now.Room(timetable.RoomID(id)) == nil
	case timetable.CourseHolder:
		return m.now.Course(timetable.CourseID(id)) == nil
	case timetable.DepartmentHolder:
		return m.now.Department(timetable.DepartmentID(id)) == nil
	default:
		return false
	}
}

// dropLacking deletes the holders that the project lacks, and counts them.
func dropLacking[T interface{ Holder() timetable.Holder }](m *mender, holders *[]T) int {
	return drop(holders, func(h T) bool { return m.lacks(h.Holder()) })
}

func (m *mender) groups() int {
	emptied := map[timetable.GroupID]bool{}
	for i := range m.Groups {
		group := &m.Groups[i]
		emptied[group.ID] = dropLacking(m, &group.Members) > 0 && len(group.Members) == 0
	}
	var names []string
	drop(&m.Groups, func(g timetable.Group) bool {
		gone := emptied[g.ID] || m.lacks(g.Term.Holder())
		if gone {
			names = append(names, m.before.Name(g.ID.Holder()))
		}
		return gone
	})
	m.list("Deletes {count, plural, one {# group} other {# groups}}{names, select, none {} other {: {list}}}.", message.Names(names))
	return len(names)
}

func (m *mender) orphanedSections() int {
	var names []string
	drop(&m.Sections, func(s timetable.Section) bool {
		gone := m.lacks(s.Course.Holder())
		if gone {
			names = append(names, m.before.SectionName(s.ID))
		}
		return gone
	})
	m.list("Deletes {count, plural, one {# section} other {# sections}}{names, select, none {} other {: {list}}}.", message.Names(names))
	return len(names)
}

func (m *mender) departments() {
	release := func(pattern message.Pattern, count int, department func(int) *timetable.DepartmentID) {
		released := 0
		for i := range count {
			if id := department(i); *id != 0 && m.lacks(id.Holder()) {
				*id, released = 0, released+1
			}
		}
		m.count(pattern, released)
	}
	release("Leaves {count, plural, one {# term} other {# terms}} without a department.",
		len(m.Terms), func(i int) *timetable.DepartmentID { return &m.Terms[i].Department })
	release("Leaves {count, plural, one {# instructor} other {# instructors}} without a department.",
		len(m.Instructors), func(i int) *timetable.DepartmentID { return &m.Instructors[i].Department })
	release("Leaves {count, plural, one {# course} other {# courses}} without a department.",
		len(m.Courses), func(i int) *timetable.DepartmentID { return &m.Courses[i].Department })
}

func (m *mender) buildings() {
	var names []string
	for i, room := range m.Rooms {
		if room.Building != 0 && m.now.Building(room.Building) == nil {
			m.Rooms[i].Building, names = 0, append(names, room.Name)
		}
	}
	m.list("Leaves {count, plural, one {# room} other {# rooms}} without a building{names, select, none {} other {: {list}}}.", message.Names(names))
	m.count("Deletes {count, plural, one {# travel time} other {# travel times}}.", drop(&m.Journeys, func(j timetable.Journey) bool {
		return m.now.Building(j.From) == nil || m.now.Building(j.To) == nil
	})+drop(&m.RoomJourneys, func(j timetable.RoomJourney) bool { return m.lacks(j.From.Holder()) || m.lacks(j.To.Holder()) }))
}

func (m *mender) sections() {
	var untaught, fewerInstructors, unattended, fewerTerms []string
	for i := range m.Sections {
		section := &m.Sections[i]
		note := func(lost, left int, none, fewer *[]string) {
			if lost > 0 && left == 0 {
				*none = append(*none, m.before.SectionName(section.ID))
			} else if lost > 0 {
				*fewer = append(*fewer, m.before.SectionName(section.ID))
			}
		}
		lost := dropLacking(m, &section.Instructors)
		note(lost, len(section.Instructors), &untaught, &fewerInstructors)
		lost = dropLacking(m, &section.Terms)
		note(lost, len(section.Terms), &unattended, &fewerTerms)
	}
	m.list("Leaves {count, plural, one {# section} other {# sections}} without an instructor{names, select, none {} other {: {list}}}.", message.Names(untaught))
	m.list("Leaves {count, plural, one {# section} other {# sections}} with fewer instructors{names, select, none {} other {: {list}}}.", message.Names(fewerInstructors))
	m.list("Leaves {count, plural, one {# section} other {# sections}} without a term{names, select, none {} other {: {list}}}.", message.Names(unattended))
	m.list("Leaves {count, plural, one {# section} other {# sections}} with fewer terms{names, select, none {} other {: {list}}}.", message.Names(fewerTerms))
}

func (m *mender) presets() {
	var kept []timetable.Preset
	var deleted, roomless []message.Text
	for _, preset := range m.Presets {
		lostRoom := preset.Room != 0 && m.lacks(preset.Room.Holder())
		if m.now.Meeting(preset.Meeting) == nil || lostRoom && preset.Day == timetable.Open && preset.Start == timetable.Open && preset.Weeks.IsEvery() {
			deleted = append(deleted, m.before.SayMeeting(preset.Meeting))
			continue
		}
		if lostRoom {
			preset.Room, roomless = 0, append(roomless, m.before.SayMeeting(preset.Meeting))
		}
		if m.now.Section(preset.Meeting.Section).StandardTimes == 0 {
			preset.Days, preset.Weeks = 0, timetable.AnyWeeks{}
		}
		kept = append(kept, preset)
	}
	m.Presets = kept
	m.list("Deletes {count, plural, one {# preset} other {# presets}}{names, select, none {} other {: {list}}}.", deleted)
	m.list("Takes the room out of {count, plural, one {# preset} other {# presets}}{names, select, none {} other {: {list}}}.", roomless)
}

func (m *mender) placements() {
	unplaced, roomless, followed := m.unplaced, 0, 0
	for id, at := range m.Timetable {
		fitted, fits := timetable.Placement{}, false
		meeting := m.now.Meeting(id)
		if meeting != nil {
			fitted, fits = m.now.Fit(meeting, at)
		}
		if fits {
			fitted, fits = m.keepStandard(meeting, fitted)
		}
		if fits && fitted.Exact != at.Exact {
			m.Timetable[id] = fitted
			followed++
		}
		if !fits {
			delete(m.Timetable, id)
			unplaced++
		} else if len(fitted.Rooms) < len(at.Rooms) {
			m.Timetable[id] = fitted
			roomless++
		}
	}
	m.count("Takes {count, plural, one {# meeting} other {# meetings}} off the timetable.", unplaced)
	m.count("Moves {count, plural, one {# meeting with its} other {# meetings with their}} standard time.", followed)
	m.count("Takes a room from {count, plural, one {# meeting} other {# meetings}} on the timetable.", roomless)
}
