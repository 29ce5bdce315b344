package combine

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// bookingsOf turns the placed meetings of some sections into bookings, without identifiers. Each has its course's department as its source.
func bookingsOf(x *timetable.Index, picks func(*timetable.Section) bool) (bookings []timetable.Booking) {
	week := x.Project.Week
	for m := range x.Meetings {
		meeting := &x.Meetings[m]
		at, placed := x.Project.Timetable[meeting.ID]
		at, fits := x.Fit(meeting, at)
		if !placed || !fits || !picks(meeting.Section) {
			continue
		}
		extent := x.Extent(meeting, at)
		b := timetable.Booking{Source: x.DepartmentOf(meeting).Name, Label: x.SectionName(meeting.ID.Section), Weeks: x.StatedWeeks(meeting, at), Start: extent.Start, End: extent.End}
		if !week.Timed() {
			b.Start, b.End, b.From, b.To = 0, 0, week.Periods[at.Start].StartText(), week.Periods[at.Start+meeting.Length-1].StartText()
		}
		b.Holders = slices.Concat(each(at.Rooms, timetable.RoomID.Holder), each(meeting.TaughtBy(), timetable.InstructorID.Holder))
		// A term needs only one of several alternatives, so none of them takes it.
		if meeting.Section.Alternatives == "" {
			b.Holders = append(b.Holders, each(meeting.Section.Terms, timetable.TermGroup.Holder)...)
		}
		for day := range extent.Days.All() {
			b.Day = week.Days[day].Name
			bookings = append(bookings, b.Clone())
		}
	}
	return bookings
}

// translated gives bookings the project's holders, and leaves out those that take nothing of the project's.
func (j *joining) translated(bookings []timetable.Booking) (kept []timetable.Booking) {
	for _, b := range bookings {
		b.Holders = distinct(only(each(b.Holders, j.holder), func(h timetable.Holder) bool { return h.ID != 0 }))
		if len(b.Holders) > 0 {
			kept = append(kept, b)
		}
	}
	return kept
}

func bookingContent(b timetable.Booking) string {
	b.ID = 0
	return fmt.Sprint(b)
}

// rebook puts bookings in place of the stale ones. Those that are the same keep their identifiers.
func rebook(p *timetable.Project, bookings []timetable.Booking, stale func(timetable.Booking) bool) (added, deleted int) {
	fresh := setOf(each(bookings, bookingContent))
	count := len(p.Bookings)
	p.Bookings = slices.DeleteFunc(p.Bookings, func(b timetable.Booking) bool { return stale(b) && !fresh[bookingContent(b)] })
	deleted = count - len(p.Bookings)
	known := setOf(each(p.Bookings, bookingContent))
	for _, b := range bookings {
		if !known[bookingContent(b)] {
			known[bookingContent(b)], b.ID = true, timetable.NewID[timetable.BookingID](p)
			p.Bookings, added = append(p.Bookings, b), added+1
		}
	}
	return added, deleted
}

// bookings deletes those that stood for the file's meetings. It takes the file's own only for others whom the project does not know.
func (j *joining) bookings() {
	p, x := j.p, timetable.NewIndex(j.p)
	present, labels := map[string]bool{timetable.Fold(j.name): true}, map[string]bool{}
	for _, department := range Teaching(p) {
		present[timetable.Fold(department.Name)] = slices.Contains(j.own, department.ID) || slices.Contains(j.others, department.ID)
	}
	for i := range p.Sections {
		labels[x.SectionName(p.Sections[i].ID)] = true
	}
	// Without departments, a booked file may since have had another name.
	theirs := bookingsOf(timetable.NewIndex(j.f), func(*timetable.Section) bool { return true })
	if mainName(j.file.Project) == "" {
		present[timetable.Fold(j.bookedAs(j.translated(theirs)))] = true
	}
	isReal := func(b timetable.Booking) bool {
		if b.Source == "" {
			return labels[b.Label]
		}
		return present[timetable.Fold(b.Source)]
	}
	known := setOf(each(p.Bookings, func(b timetable.Booking) string { return b.Source }))
	rebook(p, nil, isReal)
	// The parts of one project each have a share of its bookings. Any other file's may be older than the project's.
	addHolders(p, only(j.translated(j.f.Bookings), func(b timetable.Booking) bool {
		return !isReal(b) && (j.first && j.isHandedBack() || !j.isHandedBack() && !known[b.Source])
	}))
	// A handed-back file brings the rule along with its bookings, which a whole project has no use for.
	brought := map[int32]bool{}
	for _, origin := range slices.Concat(append(each(p.Sources, func(s timetable.Source) []timetable.Origin { return s.Origins }), j.claims)...) {
		brought[origin.ID] = brought[origin.ID] || origin.Brought
	}
	p.Rules = slices.DeleteFunc(p.Rules, func(r timetable.Rule) bool {
		return len(p.Bookings) == 0 && isForAllBookings(r) && brought[int32(r.ID)]
	})
}

func isForAllBookings(rule timetable.Rule) bool {
	return rule.Kind == timetable.KeepBookings && rule.Scope.Everything()
}

// needBookingsRule adds the rule unless the project has it for all, with whichever importance.
func needBookingsRule(p *timetable.Project) {
	if len(p.Bookings) > 0 && !slices.ContainsFunc(p.Rules, isForAllBookings) {
		p.AddRule(timetable.KeepBookings, timetable.Hard)
	}
}

// addHolders adds bookings, or only their further holders where the project has the same meeting.
func addHolders(p *timetable.Project, bookings []timetable.Booking) {
	occasion := func(b timetable.Booking) string { b.Holders = nil; return bookingContent(b) }
	positions := map[string][]int{}
	for at, b := range p.Bookings {
		positions[occasion(b)] = append(positions[occasion(b)], at)
	}
	for _, b := range bookings {
		alike := positions[occasion(b)]
		if i := slices.IndexFunc(alike, func(at int) bool { return len(without(b.Holders, p.Bookings[at].Holders)) < len(b.Holders) }); i >= 0 {
			p.Bookings[alike[i]].Holders = distinct(p.Bookings[alike[i]].Holders, b.Holders)
			continue
		}
		b.ID = timetable.NewID[timetable.BookingID](p)
		p.Bookings = append(p.Bookings, b)
	}
}

// bookedAs returns the source of the project's bookings that are mostly of the same sections, rooms and people, or the file's name.
func (j *joining) bookedAs(bookings []timetable.Booking) string {
	keys := func(bookings []timetable.Booking) (keys []string) {
		for _, b := range bookings {
			keys = append(keys, each(b.Holders, func(h timetable.Holder) string { return fmt.Sprint(b.Label, h) })...)
		}
		return keys
	}
	for _, source := range distinct(each(j.p.Bookings, func(b timetable.Booking) string { return b.Source })) {
		if source != "" && overlaps(keys(only(j.p.Bookings, func(b timetable.Booking) bool { return b.Source == source })), keys(bookings)) {
			return source
		}
	}
	return stem(j.file.Name)
}

// recognise finds the rooms and people that the file shares with the project, and adds none.
func (j *joining) recognise() {
	for _, d := range j.f.Departments {
		j.ids[int32(d.ID)] = int32(departmentNamed(j.p, d.Name))
	}
	buildings := j.buildingRoll()
	for _, b := range j.f.Buildings {
		if at := buildings.named(b.Name); at >= 0 {
			j.ids[int32(b.ID)] = buildings.idAt(at)
		}
	}
	rooms, positions := j.matchRooms()
	link(rooms, j.f.Rooms, positions)
	instructors, positions := j.matchInstructors()
	link(instructors, j.f.Instructors, positions)
	terms, positions := j.matchTerms()
	link(terms, j.f.Terms, positions)
}

func link[T any](r *roll[T], theirs []T, positions []int) {
	for i, at := range positions {
		if id, _ := r.fields(&theirs[i]); at >= 0 {
			r.j.ids[*id] = r.idAt(at)
		}
	}
}

// book takes the file's timetable as bookings, in place of those of its earlier copy. Names that other files of the batch have are taken.
func (j *joining) book(taken []string) error {
	p := j.p
	if len(j.f.Timetable) == 0 {
		return message.Error("it has no timetable to take as bookings; ask for a copy that has been solved")
	}
	j.name = cmp.Or(mainName(j.f), stem(j.file.Name))
	j.alignWeeks()
	j.recognise()
	x, own := timetable.NewIndex(j.f), timetable.NewIndex(p)
	teaching, homeless := setOf(teachingIDs(p)), map[string]bool{}
	for i := range p.Sections {
		if section := &p.Sections[i]; own.Course(section.Course).Department == 0 {
			homeless[sectionKey(own, section)] = true
		}
	}
	ourOwn := 0
	all := bookingsOf(x, func(s *timetable.Section) bool {
		if teaching[ours(j, x.Course(s.Course).Department)] || homeless[sectionKey(x, s)] {
			ourOwn++
			return false
		}
		return true
	})
	if len(all) == 0 {
		return message.Error("all its meetings are of the project's own departments, which would block themselves")
	}
	if ourOwn > 0 {
		j.warn("{count, plural, one {# of its meetings is} other {# of its meetings are}} of the project's own departments, and left out.", message.With("count", ourOwn))
	}
	if unplaced := len(x.Meetings) - len(j.f.Timetable); unplaced > 0 {
		j.warn("{count, plural, one {# of its meetings has no time, and blocks} other {# of its meetings have no time, and block}} nothing.", message.With("count", unplaced))
	}
	j.linkGroups(x, all)
	if err := j.retime(all); err != nil {
		return err
	}
	j.name = cmp.Or(mainName(j.f), freeName(j.bookedAs(j.translated(all)), "", func(name string) bool { return slices.Contains(taken, name) }))
	for i := range all {
		all[i].Source = cmp.Or(all[i].Source, j.name)
	}
	bookings := j.translated(all)
	added, deleted := rebook(p, bookings, j.outdatedBy(all))
	if needBookingsRule(p); len(bookings) == 0 {
		j.warn("None of its meetings takes a room, an instructor or a term that the project has. Check that both spell their names alike.")
	}
	j.accountForBookings(bookings, added, deleted)
	return nil
}

// sectionKey tells a section by more than its code, which two departments may share.
func sectionKey(x *timetable.Index, s *timetable.Section) string {
	return fmt.Sprint(x.Course(s.Course).Code, s.Name, x.Title(s), each(x.Named(s), func(id timetable.InstructorID) string { return x.Name(id.Holder()) }))
}

// outdatedBy tells the project's bookings that a file's replace: all of a department that it mostly has, and otherwise those of the same sections.
func (j *joining) outdatedBy(all []timetable.Booking) func(timetable.Booking) bool {
	labels := func(bookings []timetable.Booking) map[string][]string {
		bySource := map[string][]string{}
		for _, b := range bookings {
			bySource[b.Source] = append(bySource[b.Source], b.Label)
		}
		return bySource
	}
	given, whole := labels(all), map[string]bool{j.name: true}
	for source, had := range labels(j.p.Bookings) {
		had = distinct(had)
		whole[source] = whole[source] || 2*len(without(had, given[source])) <= len(had)
	}
	return func(b timetable.Booking) bool { return whole[b.Source] || slices.Contains(given[b.Source], b.Label) }
}

// linkGroups matches the groups of shared terms by name. A booking of a group that the project lacks takes the whole term.
func (j *joining) linkGroups(x *timetable.Index, bookings []timetable.Booking) {
	for _, group := range j.f.Groups {
		if at := slices.IndexFunc(j.p.Groups, func(g timetable.Group) bool { return g.Term == ours(j, group.Term) && g.Name == group.Name }); at >= 0 {
			j.ids[int32(group.ID)] = int32(j.p.Groups[at].ID)
		}
	}
	for _, b := range bookings {
		for k, holder := range b.Holders {
			if holder.Kind == timetable.GroupHolder && ours(j, holder.ID) == 0 {
				b.Holders[k] = x.Group(timetable.GroupID(holder.ID)).Term.Holder()
			}
		}
	}
}

// retime says bookings in the project's names for its days and periods. The project's week stays as it is.
func (j *joining) retime(bookings []timetable.Booking) error {
	own, theirs := j.p.Week.Clone(), j.f.Week.Clone()
	if _, err := uniteDays(own, theirs); err != nil {
		return err
	}
	err := j.compareRulings()
	compared := j.p.Week
	if j.p.Week = own; err != nil {
		return err
	}
	for i := range bookings {
		b := &bookings[i]
		day := theirs.DayNamed(b.Day)
		if at := dayIn(own, theirs, day); at >= 0 {
			b.Day = own.Days[at].Name
		} else if date := theirs.Days[day].Date; own.DayNamed(b.Day) >= 0 {
			b.Day = date.String()
		}
		if own.Timed() && theirs.Timed() {
			continue
		}
		first, length := theirs.Touched(b.Start, b.End)
		last := first + length - 1
		if !theirs.Timed() {
			first, last = periodIn(theirs, timetable.Period{Label: b.From}), periodIn(theirs, timetable.Period{Label: b.To})
		}
		positions := without(each(j.f.Week.Periods[first:last+1], func(p timetable.Period) int { return periodIn(compared, p) }), []int{-1})
		switch b.Start, b.End, b.From, b.To = 0, 0, "", ""; {
		case len(positions) == 0:
			b.Holders = nil
		case own.Timed():
			b.Start, b.End = own.Periods[slices.Min(positions)].Start, own.Periods[slices.Max(positions)].End
		default:
			b.From, b.To = own.Periods[slices.Min(positions)].StartText(), own.Periods[slices.Max(positions)].StartText()
		}
	}
	return nil
}

// Unbook deletes the bookings of one source.
func Unbook(p *timetable.Project, source string) {
	p.Bookings = slices.DeleteFunc(p.Bookings, func(b timetable.Booking) bool { return b.Source == source })
}
