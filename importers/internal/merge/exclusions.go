package merge

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// heldTimes is an exclusion without its identifier.
type heldTimes struct {
	holder   timetable.Holder
	times    timetable.Times
	strength timetable.Strength
}

// excluder adds exclusions without doubling any.
type excluder struct {
	*merger
	at map[heldTimes]int
}

func (e excluder) add(r row, held heldTimes) (added bool) {
	at, found := e.at[held]
	if !found {
		at = len(e.p.Exclusions)
		e.at[held] = at
		e.p.Exclusions = append(e.p.Exclusions, timetable.Exclusion{ID: timetable.NewID[timetable.ExclusionID](e.p), Holder: held.holder, Times: held.times, Strength: held.strength})
		r.from(timetable.ExclusionTable, at)
	}
	use(e.merger, e.p.Exclusions[at].ID)
	return !found
}

// availability is what a list of free times says about one holder.
type availability struct {
	holder     timetable.Holder
	free, busy []timetable.Times
	// listsFree is set once a row gives free times, even if they lie outside the week.
	listsFree bool
	rows      []row
}

func (m *merger) exclusions(rows []row) {
	e := excluder{m, make(map[heldTimes]int, len(m.p.Exclusions)+len(rows))}
	for i, old := range m.p.Exclusions {
		e.at[heldTimes{old.Holder, old.Times, old.Strength}] = i
	}
	m.p.Exclusions = slices.Grow(m.p.Exclusions, len(rows))
	m.learnPeople(rows, row.listedInstructor)
	var holders []*availability
	byHolder := map[timetable.Holder]*availability{}
	var above row
	for _, r := range rows {
		// Under merged or blank cells, a row goes on with the person above.
		if _, name := r.holderName(); name != "" || r.Standard || r.source != above.source {
			above = r
		}
		if above.isNobodys() {
			r.done(Skipped, "not a person")
			continue
		}
		holder, known := above.holder()
		yes, no := r.excludedTimes()
		strength := r.strength()
		switch {
		case !known || r.failed() || m.weekBroken:
		case r.Table == wb.Availability:
			a := byHolder[holder]
			if a == nil {
				a = &availability{holder: holder}
				byHolder[holder], holders = a, append(holders, a)
			}
			a.free, a.busy, a.rows = append(a.free, yes.times...), append(a.busy, no.times...), append(a.rows, r)
			a.listsFree = a.listsFree || yes.named
		case r.denies():
			r.done(Skipped, "free")
		case yes.times == nil:
			r.done(Skipped, "no time within the week")
		default:
			var c changes
			for _, times := range yes.times {
				c.added = e.add(r, heldTimes{holder, times, strength}) || c.added
			}
			r.report(c)
		}
	}
	e.excludeTheRest(holders)
}

// excludeTheRest turns free times into exclusions. They are a holder's whole story, so they replace the old ones.
func (e excluder) excludeTheRest(holders []*availability) {
	week := e.p.Week
	current, covered := map[heldTimes]bool{}, map[timetable.Holder]*changes{}
	for _, a := range holders {
		if !a.listsFree && a.busy == nil {
			e.notice("Those with no times at all were left as they are", a.rows[0].Cells[0])
			for _, r := range a.rows {
				r.done(Skipped, "no times")
			}
			continue
		}
		c := &changes{}
		covered[a.holder] = c
		free, busy := week.Cover(a.free...), week.Cover(a.busy...)
		for day := range week.Days {
			if a.listsFree {
				busy[day] |= timetable.Span(0, len(week.Periods)) &^ free[day]
			}
			for start, length := range busy[day].Runs() {
				held := heldTimes{a.holder, timetable.Times{Day: day, From: start, To: start + length - 1}, timetable.Forbidden}
				current[held], c.added = true, e.add(a.rows[0], held) || c.added
			}
		}
	}
	e.p.Exclusions = slices.DeleteFunc(e.p.Exclusions, func(x timetable.Exclusion) bool {
		c := covered[x.Holder]
		stale := c != nil && x.Strength == timetable.Forbidden && !current[heldTimes{x.Holder, x.Times, x.Strength}]
		if stale {
			*c = changes{fields: []string{"exclusions"}}
			e.notice("Free times replaced the earlier exclusions of those who are listed", "")
		}
		return stale
	})
	for _, a := range holders {
		for i := 0; covered[a.holder] != nil && i < len(a.rows); i++ {
			a.rows[i].report(*covered[a.holder])
		}
	}
}

func (r row) strength() timetable.Strength {
	if r.text(wb.Strength) == "" && r.Table == wb.Wishes {
		return timetable.Undesirable
	}
	for strength := timetable.Forbidden; strength <= timetable.Favoured; strength++ {
		if text := words.Squash(r.text(wb.Strength)); text == "" || text == strength.String() || text == "favored" && strength == timetable.Favoured {
			return strength
		}
	}
	r.fault(wb.Strength, "must be forbidden, undesirable or favoured")
	return timetable.Forbidden
}

// holderName gives the column that names the holder, and the name.
func (r row) holderName() (wb.Field, string) {
	if name := r.person(wb.Instructor); name != "" {
		return wb.Instructor, name
	}
	for _, field := range []wb.Field{wb.Name, wb.Room, wb.Term, wb.Course} {
		if name := r.name(field); name != "" {
			return field, name
		}
	}
	return wb.Name, ""
}

// isNobodys keeps the times of "Staff" from making an instructor of it.
func (r row) isNobodys() bool {
	if r.Standard {
		return false
	}
	field, name := r.holderName()
	_, known := r.m.instructorAt.exact[owned{0, name}]
	return field == wb.Instructor && !known && words.Nobody(name)
}

func (r row) holder() (timetable.Holder, bool) {
	field, name := r.holderName()
	kind := words.Squash(string(field))
	if field == wb.Name {
		kind = words.Squash(r.text(wb.Kind))
	}
	if kind == timetable.Everyone.String() {
		if name != "" && words.Squash(name) != kind {
			r.m.notice("Times for Everyone hold for all, whatever name stands beside them", name)
		}
		return timetable.Holder{}, true
	}
	if name == "" {
		r.needed(wb.Name)
		return timetable.Holder{}, false
	}
	if kind == timetable.InstructorHolder.String() || kind == "" {
		name = r.instructorName(name)
	}
	m, key := r.m, owned{0, name}
	kinds := []timetable.HolderKind{timetable.InstructorHolder, timetable.TermHolder, timetable.GroupHolder, timetable.CourseHolder, timetable.RoomHolder}
	for _, k := range kinds {
		if kind != k.String() && (kind != "" || r.Has(wb.Kind)) {
			continue
		}
		if holder, found := m.findHolder(k, key, r.text(field)); found {
			return holder, true
		}
	}
	switch {
	case !r.Standard && (kind == timetable.InstructorHolder.String() || !r.Has(wb.Kind) && kind == ""):
		at, _ := m.obtainInstructor(m.instructorAt.find, name, 0)
		m.notice("Instructors that the project lacked were created", name)
		return m.p.Instructors[at].ID.Holder(), true
	case slices.ContainsFunc(kinds, func(k timetable.HolderKind) bool { return k.String() == kind }):
		r.fault(field, "is not among the project's %ss; check its spelling, or add it", kind)
	case kind == "" && !r.Has(wb.Kind):
		r.fault(field, "is not an instructor, term, course or room of the project; check its spelling")
	default:
		r.fault(wb.Kind, "must be Instructor, Term, Group, Course, Room or Everyone")
	}
	return timetable.Holder{}, false
}

func (m *merger) findHolder(kind timetable.HolderKind, name owned, cell string) (timetable.Holder, bool) {
	switch kind {
	case timetable.InstructorHolder:
		if at, found := m.instructorAt.find(name); found {
			return m.p.Instructors[at].ID.Holder(), true
		}
	case timetable.CourseHolder:
		if at, found := m.courseAt.find(name); found {
			return m.p.Courses[at].ID.Holder(), true
		}
	case timetable.RoomHolder:
		if at, found := m.roomAt.find(name); found {
			return m.p.Rooms[at].ID.Holder(), true
		}
	default:
		if at, found := m.termAt.exact[name]; found && kind == timetable.TermHolder {
			return m.p.Terms[at].ID.Holder(), true
		}
		named, found := m.findTermGroup(wb.WholeNumber(cell))
		return named.Holder(), found
	}
	return timetable.Holder{}, false
}

// answer is the times to which a row says yes, or those to which it says no.
type answer struct {
	times []timetable.Times
	named bool
}

func (r row) excludedTimes() (yes, no answer) {
	if times, ok := r.periodsNamed(); ok {
		yes = answer{times, true}
	} else {
		for _, s := range r.slots(wb.From, wb.To) {
			to := &no
			if s.ticked {
				to = &yes
			}
			to.times, to.named = append(to.times, r.slotTimes(s)...), true
		}
	}
	if r.denies() {
		return no, yes
	}
	return yes, no
}

// denies reports whether the row says that its times are taken in a list of free times, or the reverse.
func (r row) denies() bool {
	field := wb.Available
	if !r.Has(field) {
		field = wb.Unavailable
	}
	if !r.Has(field) {
		return false
	}
	free, inWords := words.Free(r.text(field))
	if !inWords {
		free = r.yes(field) == (field == wb.Available)
	}
	return free != (r.Table == wb.Availability)
}

// periodsNamed reads a row that names a day and periods of the week just as they are.
func (r row) periodsNamed() ([]timetable.Times, bool) {
	c := r.m.clock
	times := timetable.Times{Day: c.day(r.name(wb.Day), r.language), To: len(c.week.Periods) - 1}
	everyDay := r.text(wb.Day) == "" && r.Standard || len(r.text(wb.Day)) >= len(wb.EveryDay)-1 && words.Squash(r.text(wb.Day)) == words.Squash(wb.EveryDay)
	if r.text(wb.From) != "" {
		times.From = c.start(r.name(wb.From))
	}
	if r.text(wb.To) != "" {
		times.To = c.end(r.name(wb.To))
	}
	plain := (times.Day >= 0 || everyDay) && len(r.Columns(wb.Day)) == 1 && r.text(wb.Time) == "" && times.From >= 0 && times.To >= times.From
	if !r.Standard && (!plain || r.text(wb.From) == "" || r.text(wb.To) == "") {
		return nil, false
	}
	if plain || r.m.weekBroken {
		return []timetable.Times{times}, true
	}
	days := []int{times.Day}
	if several, ok := r.language.Days(r.text(wb.Day)); times.Day < 0 && !everyDay && ok && len(several.List) > 1 {
		days = r.weekDays(several)
	} else if !everyDay {
		r.day()
	}
	times.From, times.To = r.edge(wb.From, times.From), r.edge(wb.To, times.To)
	if !r.failed() && times.To < times.From {
		r.fault(wb.To, "comes before From %q, or no period lies between them; correct one", r.text(wb.From))
	}
	var all []timetable.Times
	for _, times.Day = range days {
		all = append(all, times)
	}
	return all, true
}

// edge reads a From or To that lies between periods, such as 12:00 for a morning that ends at 11:50.
func (r row) edge(field wb.Field, found int) int {
	if found >= 0 {
		return found
	}
	week := r.m.p.Week
	clock, ok := words.Clock(r.text(field))
	inside := slices.ContainsFunc(week.Periods, func(p timetable.Period) bool { return p.Start < clock && clock < p.End })
	first, _ := fit.Overlapping(week, words.Span{From: clock, To: words.WholeDay.To})
	_, last := fit.Overlapping(week, words.Span{To: clock})
	switch {
	case ok && !inside && field == wb.From && first >= 0:
		return first
	case ok && !inside && field == wb.To && last >= 0:
		return last
	}
	r.fault(field, "is not where a period starts or ends; they are %s", r.m.clock.periodNames())
	return found
}

func (r row) weekDays(days words.Days) []int {
	if days.MayBeRange {
		r.m.notice("Two days joined by a dash were read as a range", days.List[0].String()+"-"+days.List[1].String())
		days.List = days.Range()
	}
	var positions []int
	for _, day := range days.List {
		if at := r.m.clock.weekday(day); at >= 0 {
			positions = append(positions, at)
		} else {
			r.m.notice("Days that the week lacks were left out", day.String())
		}
	}
	return positions
}

// slotTimes errs towards exclusion: a period is free only if all of it is, and taken if any of it is.
func (r row) slotTimes(s slot) []timetable.Times {
	week := r.m.p.Week
	first, last := 0, len(week.Periods)-1
	if s.To == 0 && r.dayColumns() {
		s.To = s.From + 1
	} else if s.To == 0 {
		s.To = words.WholeDay.To
	}
	if s.Span != words.WholeDay {
		if !week.Periods[0].Timed() {
			r.faultf("%s is a time of day, but the week's periods have only labels; give them clock times first", s.Span)
			return nil
		}
		first, last = fit.Overlapping(week, s.Span)
	}
	if s.Span != words.WholeDay && first >= 0 && s.To > s.From+1 {
		early, late := week.Periods[first].Start < s.From, s.To < week.Periods[last].End
		if early || late {
			r.m.notice("A period that is only partly free counts as taken", s.String())
		}
		isFree := r.Table == wb.Availability && s.ticked != r.denies()
		if isFree && early {
			first++
		}
		if isFree && late {
			last--
		}
	}
	days := []int{timetable.EveryDay}
	if s.List != nil {
		days = r.weekDays(s.Days)
	}
	var times []timetable.Times
	for i := 0; first >= 0 && first <= last && i < len(days); i++ {
		times = append(times, timetable.Times{Day: days[i], From: first, To: last})
	}
	return times
}
