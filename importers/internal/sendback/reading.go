package sendback

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// reading is what a file says, in the project's terms.
type reading struct {
	File
	// x is the project's, and state holds a copy into which the file was merged.
	x     *timetable.Index
	state *core.State
	forms []*form
	// entriesOf has several for a section that is listed under several codes. Strangers are not in the project.
	entriesOf map[timetable.SectionID][]*entry
	strangers []*entry
	// passed holds a row of each section whose rows were all passed over.
	passed map[timetable.SectionID]core.Row
	places map[string]place
	models []model
	// weekdays are the project's days. canTell is set when each is another weekday, and its periods have clock times.
	weekdays []words.Weekday
	canTell  bool
}

// entry is a section as the file lists it under one code.
type entry struct {
	code, name string
	rows       []*row
	meetings   []*meeting
	// apart are the sittings that belong to no weekly meeting, such as a single date's.
	apart []atom
	// teachers leaves out those who only stand in.
	teachers people
}

func (e *entry) label() string {
	if e.name == "" {
		return e.code
	}
	return e.code + "-" + e.name
}

// meeting is a weekly meeting on one day, of the file or of the project.
type meeting struct {
	slot
	// start and length are its periods. onGrid is set for one of the project's that they say all of.
	start, length int
	onGrid        bool
	teachers      people
	// anyRoom is set for a preset that leaves the room to the solver.
	anyRoom bool
	// atoms are where the file says it.
	atoms []atom
}

// atom is one day of a row's slot.
type atom struct {
	slot
	row  *row
	from int
}

// pieces lists the stretches in which the file gives the meeting: several when each period has a row.
func (m *meeting) pieces() (spans []words.Span) {
	for _, a := range m.atoms {
		spans = core.Union(spans, a.Span)
	}
	slices.SortFunc(spans, func(a, b words.Span) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	return spans
}

func read(x *timetable.Index, file File) *reading {
	// The copy has no instructors or date changes of its own, so that those it ends with are the file's.
	base := x.Project.Clone()
	base.DateChanges = nil
	for i := range base.Sections {
		base.Sections[i].Instructors = nil
	}
	r := &reading{File: file, x: x, entriesOf: map[timetable.SectionID][]*entry{}, places: map[string]place{}}
	r.weekdays = fit.Weekdays(base.Week)
	r.canTell = base.Week.Timed() && !slices.Contains(r.weekdays, -1) && daysOf(r.weekdays).count() == len(r.weekdays)
	r.state = merge.Trace(base, file.Lists, merge.Options{Semester: file.Semester, KeepWeek: true, KeepApart: true, Placements: true})
	forms := map[*core.Source]*form{}
	for _, source := range r.state.Sources {
		if len(source.Rows) > 0 {
			changes := amend.NewChanges(file.Sheets[source.List], source.Rows[0].Number, source.Rows[len(source.Rows)-1].Number)
			forms[source] = &form{Source: source, changes: changes, week: x.Project.Week}
			r.forms = append(r.forms, forms[source])
		}
	}
	aliases := aliasesOf(x)
	for _, listed := range r.state.Listed {
		e, section := r.newEntry(listed, forms), &r.state.Project.Sections[listed.Section]
		id := section.ID
		if listed.Section >= len(base.Sections) {
			id = cmp.Or(aliases.byReference[section.Reference], aliases.byCode[wb.Key(e.label())], aliases.byCode[wb.Key(e.code+"-"+section.Name)], aliases.only(e, r.state.Listed))
		}
		if id == 0 {
			r.strangers = append(r.strangers, e)
		} else {
			r.entriesOf[id] = append(r.entriesOf[id], e)
		}
	}
	for _, f := range r.forms {
		slices.SortStableFunc(f.rows, func(a, b *row) int { return a.Number - b.Number })
	}
	r.findPassed()
	return r
}

// aliases find the section that was joined from several of the file's.
type aliases struct {
	byReference, byCode, byBareCode map[string]timetable.SectionID
}

func aliasesOf(x *timetable.Index) aliases {
	a := aliases{map[string]timetable.SectionID{}, map[string]timetable.SectionID{}, map[string]timetable.SectionID{}}
	for _, section := range x.Project.Sections {
		if numbers := section.References(); len(numbers) > 1 {
			for _, number := range numbers {
				a.byReference[number] = section.ID
			}
		}
		for _, code := range section.OtherCodes {
			a.byCode[wb.Key(code)], a.byCode[wb.Key(code+"-"+section.Name)], a.byBareCode[wb.Key(code)] = section.ID, section.ID, section.ID
		}
	}
	return a
}

// only lets a bare code stand for its course's only section in the file.
func (a aliases) only(e *entry, all []core.Listed) timetable.SectionID {
	id := a.byBareCode[wb.Key(e.code)]
	if id == 0 || slices.ContainsFunc(all, func(other core.Listed) bool { return other.Code == e.code && other.Name != e.name }) {
		return 0
	}
	return id
}

func (r *reading) newEntry(listed core.Listed, forms map[*core.Source]*form) *entry {
	e := &entry{code: listed.Code, name: listed.Name, teachers: r.state.Project.Sections[listed.Section].Instructors}
	for _, s := range listed.Meetings {
		m := &meeting{slot: r.slotOf(s), start: s.Start, length: s.Length, teachers: people(s.Teachers).without(people(s.Teachers).without(e.teachers))}
		if m.date = (timetable.Date{}); len(m.teachers) == 0 {
			m.teachers = e.teachers
		}
		e.meetings = append(e.meetings, m)
	}
	slices.SortStableFunc(listed.Sittings, func(a, b core.Sitting) int { return a.Line - b.Line })
	for _, source := range listed.Rows {
		one := &row{Row: source, form: forms[source.Source], named: listed.TaughtBy[source]}
		e.rows, one.form.rows = append(e.rows, one), append(one.form.rows, one)
		if entries := one.form.entries; len(entries) == 0 || entries[len(entries)-1] != e {
			one.form.entries = append(entries, e)
		}
		for _, sitting := range listed.Sittings {
			if sitting.Row == source {
				e.add(one, sitting, r.slotOf(sitting), listed.Meetings)
			}
		}
	}
	return e
}

// add gives a sitting to its row's slot and to its meeting.
func (e *entry) add(r *row, sitting core.Sitting, s slot, meetings []core.Sitting) {
	at := slices.IndexFunc(r.slots, func(other slot) bool {
		return other.sameButDays(s) && other.line == s.line
	})
	if at < 0 {
		at, r.slots = len(r.slots), append(r.slots, s)
	}
	r.slots[at].days |= s.days
	best, most := -1, -1
	for i, m := range meetings {
		if m.Day != sitting.Day || m.From > s.From || m.To < s.To {
			continue
		}
		score := 0
		for weight, agrees := range []bool{m.Kind == sitting.Kind, slices.Equal(m.Rooms, sitting.Rooms), m.Weeks == s.weeks, m.Row == sitting.Row} {
			if agrees {
				score += 1 << weight
			}
		}
		if score > most {
			best, most = i, score
		}
	}
	if best < 0 {
		e.apart = append(e.apart, atom{s, r, at})
	} else {
		e.meetings[best].atoms = append(e.meetings[best].atoms, atom{s, r, at})
	}
}

func (r *reading) slotOf(s core.Sitting) slot {
	one := slot{days: dayOf(s.Day), Span: s.Span, open: s.Open, weeks: s.Weeks, date: s.Date, line: s.Line}
	for _, name := range s.Rooms {
		one.rooms = append(one.rooms, r.placeNamed(name))
	}
	return one
}

// placeNamed keeps the file's own spelling, and notes it for that room.
func (r *reading) placeNamed(name string) place {
	if known, found := r.places[wb.Key(name)]; found {
		known.name = name
		return known
	}
	one := place{name: name, seats: timetable.AnySize}
	if at, found := r.state.RoomAt.Similar(core.Named(name)); found {
		one = placeOf(r.state.Project, &r.state.Project.Rooms[at])
		one.name = name
	}
	r.places[wb.Key(name)] = one
	return one
}

func placeOf(p *timetable.Project, room *timetable.Room) place {
	one := place{name: room.Name, seats: room.Capacity}
	if at := slices.IndexFunc(p.Buildings, func(b timetable.Building) bool { return b.ID == room.Building }); at >= 0 {
		one.building = p.Buildings[at].Name
	}
	return one
}

// findPassed finds the project's sections among the semester's rows that the importer passes over, as cancelled or at fault.
func (r *reading) findPassed() {
	r.passed = map[timetable.SectionID]core.Row{}
	for _, f := range r.forms {
		semester := ""
		for i := range f.Rows {
			one := f.At(i)
			semester = cmp.Or(f.Semester(f.Rows[i]), semester)
			_, isRead := slices.BinarySearchFunc(f.rows, one.Number, func(r *row, number int) int { return r.Number - number })
			if isRead || r.Semester != "" && semester != "" && wb.Key(semester) != wb.Key(r.Semester) {
				continue
			}
			code, name := core.SplitSection(one.Code(), cmp.Or(one.NameIn(wb.Section), one.NameIn(wb.Reference)), one.Has(wb.Section))
			if section, _, _ := r.state.FindSection(code, name); section != nil && r.entriesOf[section.ID] == nil {
				r.passed[section.ID] = one
			}
		}
	}
}

// listed returns the meetings of all the section's entries. Those at one time are one, with all their instructors and weeks, and the first room.
func (r *reading) listed(entries []*entry) (meetings []*meeting) {
	for _, e := range entries {
		own := len(meetings)
		for _, m := range e.meetings {
			at := slices.IndexFunc(meetings[:own], func(other *meeting) bool { return other.days == m.days && other.Span == m.Span })
			if at < 0 {
				one := *m
				meetings = append(meetings, &one)
				continue
			}
			same := meetings[at]
			same.teachers, same.atoms = core.Union(slices.Clip(same.teachers), m.teachers...), slices.Concat(same.atoms, m.atoms)
			if same.weeks != m.weeks {
				same.weeks = timetable.AnyWeeks{Numbers: r.x.Weeks(same.weeks) | r.x.Weeks(m.weeks)}
			}
			if same.rooms == nil {
				same.rooms = m.rooms
			}
		}
	}
	return meetings
}

func teachersOf(entries []*entry) (teachers people) {
	for _, e := range entries {
		teachers = core.Union(teachers, e.teachers...)
	}
	return teachers
}
