package sendback

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable"
)

// draft is what a row, or a new copy of one, is to say.
type draft struct {
	*row
	isCopy bool
	lines  []line
}

// rewrite gathers the rows of one entry as they are to be.
type rewrite struct {
	*reading
	section *timetable.Section
	entry   *entry
	// had are the section's instructors in the file.
	had    people
	drafts []*draft
}

// update gives the section's rows the project's times, rooms and instructors.
func (r *reading) update(section *timetable.Section, c comparison) {
	entries := r.entriesOf[section.ID]
	for _, e := range entries {
		w := &rewrite{reading: r, section: section, entry: e, had: teachersOf(entries)}
		for _, row := range e.rows {
			w.drafts = append(w.drafts, &draft{row: row})
		}
		// A cross-listing that leaves the times to its partner goes on doing so.
		takesTimes := e.meetings != nil || c.old == nil
		if takesTimes && !slices.ContainsFunc(e.rows, func(row *row) bool { return row.Failed() || row.form.says&timeParts == 0 }) {
			w.schedule(c)
		} else {
			w.keepSchedule()
		}
		w.write()
	}
}

func (w *rewrite) keepSchedule() {
	for _, d := range w.drafts {
		for i, s := range d.slots {
			d.lines = append(d.lines, line{s, i, w.had, w.section.Instructors})
		}
	}
}

// sitting is one day of a line that is yet to find its row.
type sitting struct {
	line
	like *row
	// isNew is set when it takes the place of nothing.
	isNew bool
}

func (w *rewrite) schedule(c comparison) {
	var sittings []sitting
	for _, a := range w.entry.apart {
		sittings = append(sittings, sitting{line: line{a.slot, a.from, w.had, w.section.Instructors}, like: a.row})
	}
	for i, now := range c.now {
		if old := w.own(c.pairs[i]); old != nil {
			sittings = append(sittings, w.move(old, now)...)
		} else if c.pairs[i] == nil {
			sittings = append(sittings, w.gain(c.old, now)...)
		}
	}
	// Those that stay as they were come first, and keep their rows.
	rank := func(s sitting) int {
		switch {
		case s.isNew:
			return 2
		case s.from < 0 || !s.sameButDays(s.like.slots[s.from]) || !s.had.equal(s.has):
			return 1
		}
		return 0
	}
	slices.SortStableFunc(sittings, func(a, b sitting) int { return rank(a) - rank(b) })
	for _, s := range sittings {
		w.place(s)
	}
}

// own narrows a meeting to this entry's rows, or gives nil if it has none there.
func (w *rewrite) own(m *meeting) *meeting {
	if m == nil {
		return nil
	}
	own := *m
	if own.atoms = slices.DeleteFunc(slices.Clone(m.atoms), func(a atom) bool { return !slices.Contains(w.entry.rows, a.row) }); len(own.atoms) == 0 {
		return nil
	}
	return &own
}

// move says the project's meeting wherever the file said its own: in a row for each period, date, instructor or cohort.
func (w *rewrite) move(old, now *meeting) (sittings []sitting) {
	were, f := old.pieces(), old.atoms[0].row.form
	pieces := were
	if !w.sameTime(old, now) {
		pieces = w.piecesOf(now, old, f)
	}
	for _, a := range old.atoms {
		s := sitting{line: line{a.slot, a.from, old.teachers, now.teachers}, like: a.row}
		if s.days = now.days; !a.date.IsZero() {
			s.date = timetable.DateOf(a.date.Time().AddDate(0, 0, int(now.days.list()[0]-a.days.list()[0])))
		}
		// A single date keeps a room of its own.
		if !w.sameRoom(old, now) && (a.date.IsZero() || a.rooms == nil || old.rooms != nil && sameRooms(a.rooms, old.rooms[:1])) {
			s.rooms = now.rooms
		}
		if !w.sameWeeks(old, now) && f.says&weeksPart != 0 {
			s.weeks = now.weeks
		}
		at := slices.Index(were, a.Span)
		for next := at; next < len(pieces) && (next == at || at == len(were)-1); next++ {
			s.Span, s.isNew = pieces[next], next > at
			sittings = append(sittings, s)
		}
	}
	return sittings
}

// piecesOf cuts the meeting as the file cuts its own.
func (w *rewrite) piecesOf(now, old *meeting, f *form) (pieces []words.Span) {
	were := old.pieces()
	switch {
	case f.hourly && (old.open || !now.onGrid || f.step >= 2*(f.week.Periods[0].End-f.week.Periods[0].Start)):
		// The project's periods are not the file's.
		for from := now.From; pieces == nil || from+f.step/2 < now.To; from = cmp.Or(f.nextStarts[from], from+f.step) {
			pieces = append(pieces, words.Span{From: from, To: from + f.step})
		}
		pieces[len(pieces)-1].To = now.To
		return pieces
	case len(were) > 1 && !old.open && old.To-old.From == now.To-now.From && (len(were) != now.length || !now.onGrid):
		for _, span := range were {
			pieces = append(pieces, words.Span{From: span.From + now.From - old.From, To: span.To + now.From - old.From})
		}
		return pieces
	case !f.hourly && len(were) < 2:
		return []words.Span{now.Span}
	}
	for _, period := range f.week.Periods[now.start : now.start+now.length] {
		pieces = append(pieces, words.Span{From: period.Start, To: period.End})
	}
	pieces[0].From, pieces[len(pieces)-1].To = now.From, now.To
	return pieces
}

// gain says a meeting that the file lacks, after the likeness of one that it has.
func (w *rewrite) gain(old []*meeting, now *meeting) (sittings []sitting) {
	for _, m := range old {
		if model := w.own(m); model != nil {
			sittings = w.move(model, now)
			break
		}
	}
	for i := range sittings {
		sittings[i].isNew = true
	}
	if sittings != nil {
		return sittings
	}
	first := w.entry.rows[0]
	for _, span := range w.piecesOf(now, &meeting{}, first.form) {
		s := sitting{line: line{now.slot, -1, w.had, now.teachers}, like: first, isNew: true}
		s.Span = span
		sittings = append(sittings, s)
	}
	return sittings
}

// place puts the sitting in the line that it came from, in another line of that row, or else in a copy of the row.
func (w *rewrite) place(s sitting) {
	f := s.like.form
	if f.says&(roomPart|numberPart) == 0 {
		s.rooms = nil
	}
	// Where a heading or the sheet gives the day, another day means another place in the file.
	staysPut := f.says&(daysPart|datePart) != 0 || s.from >= 0 && s.like.slots[s.from].days == s.days
	for _, d := range w.drafts {
		for i := range d.lines {
			l := &d.lines[i]
			isKin := d.row == s.like && l.from == s.from || s.isNew && d.form == f
			if isKin && f.severalDays && s.date.IsZero() && l.sameButDays(s.slot) && l.has.equal(s.has) && (l.days&s.days == 0 || !s.isNew) {
				l.days |= s.days
				return
			}
		}
	}
	for _, d := range w.drafts {
		if d.row == s.like && (staysPut && !d.isCopy || d.isCopy && f.says&daysPart != 0) && d.takes(s) {
			d.add(s)
			return
		}
	}
	copied := &draft{row: s.like, isCopy: true}
	copied.add(s)
	w.drafts = append(w.drafts, copied)
}

func (d *draft) takes(s sitting) bool {
	if len(d.lines) == 0 {
		return true
	}
	// The importer gives all of a row's instructors to each of its lines.
	if !d.lines[0].has.equal(s.has) || len(d.lines) >= max(d.form.mostLines, len(d.slots)) {
		return false
	}
	// A weekday's column has no room for what differs between its times.
	byDay := slices.ContainsFunc(d.form.columns, func(c *column) bool { return c.field != "" && c.day != 0 })
	hasOneRoom := slices.ContainsFunc(d.form.columns, func(c *column) bool { return c.field != "" && c.usual.parts()&^placeParts == 0 && c.line < 0 })
	isNumbered := slices.ContainsFunc(d.form.columns, func(c *column) bool { return c.line >= 0 && c.usual.parts()&timeParts != 0 })
	return !byDay && !isNumbered || !hasOneRoom || sameRooms(d.lines[0].rooms, s.rooms)
}

func (d *draft) add(s sitting) {
	isTaken := func(number int) bool {
		return slices.ContainsFunc(d.lines, func(l line) bool { return l.line == number })
	}
	isNumbered := slices.ContainsFunc(d.form.columns, func(c *column) bool { return c.line >= 0 })
	if isKept := !d.isCopy && !s.isNew && !slices.ContainsFunc(d.lines, func(l line) bool { return l.from == s.from }); !isKept || isNumbered && isTaken(s.line.line) {
		for s.line.line = 0; isTaken(s.line.line) || !d.isCopy && len(d.lines) > 0 && !isNumbered && s.line.line < len(d.slots); {
			s.line.line++
		}
	}
	d.lines = append(d.lines, s.line)
	slices.SortStableFunc(d.lines, func(a, b line) int { return a.line - b.line })
}

// write turns the drafts into changes of the file.
func (w *rewrite) write() {
	isSpent := func(d *draft) bool { return len(d.lines) == 0 && len(d.slots) > 0 }
	first := w.drafts[0]
	// The first row stays if it is the last, or if the others lean on it for their course.
	if next := slices.IndexFunc(w.drafts, func(d *draft) bool { return len(d.lines) > 0 }); isSpent(first) && next > 0 && w.drafts[next].leans() {
		first.lines, w.drafts[next].lines = w.drafts[next].lines, nil
		for i := range first.lines {
			first.lines[i].from = -1
		}
	}
	allSpent := !slices.ContainsFunc(w.drafts, func(d *draft) bool { return len(d.lines) > 0 })
	for _, d := range w.drafts {
		if isSpent(d) && (!allSpent || !w.saysOwn(d)) {
			if !d.isCopy {
				d.form.changes.Dropped[d.Number] = true
			}
			continue
		}
		changed := d.write(d.lines)
		w.staff(d, changed)
		switch {
		case d.isCopy:
			w.insert(d, changed)
			d.isCopied = true
		case len(changed) > 0:
			d.form.changes.Edited[d.Number] = changed
		}
	}
}

// saysOwn reports whether a row of a section that is left with no time is the first, or the first to name somebody.
func (w *rewrite) saysOwn(d *draft) bool {
	at := slices.Index(w.drafts, d)
	named := d.named
	for _, above := range w.drafts[:at] {
		named = named.without(above.named)
	}
	return at == 0 || len(named) > 0
}

// leans reports whether the row leaves its course to the one above.
func (r *row) leans() bool {
	return !slices.ContainsFunc(r.form.naming.course, func(at int) bool { return r.cell(at) != "" })
}

func (w *rewrite) staff(d *draft, changed amend.Cells) {
	var had, has people
	for _, l := range d.lines {
		had, has = core.Union(had, l.had...), core.Union(has, l.has...)
	}
	if len(d.lines) == 0 {
		had, has = w.had, w.section.Instructors
	}
	gone, come := had.without(has), has.without(had)
	if len(gone) == 0 && len(d.lines) == 0 && d != w.drafts[0] && d.leans() {
		// It only adds a name to the row above, which takes the newcomers.
		return
	}
	stay := d.named.without(gone)
	switch {
	case len(gone)+len(come) == 0:
	case len(d.named) == 0 && d.leans() && len(w.drafts[0].lines) > 0 && w.drafts[0].lines[0].has.equal(has):
		// It goes on with the instructors above it.
	case len(d.named) == 0:
		d.form.staff.write(d.row, has, changed)
	case len(stay) < len(d.named) || len(gone) == 0 && len(d.named.without(had)) == 0:
		d.form.staff.write(d.row, core.Union(stay, come...), changed)
	}
}

// insert adds the copy after the row that it copies, or under its day's heading.
func (w *rewrite) insert(d *draft, changed amend.Cells) {
	after := d.row
	if d.form.says&(daysPart|datePart) == 0 && len(d.lines) > 0 {
		after = w.lastRowOn(d.lines[0].days, d.row)
	}
	added := amend.Added{Like: d.Number, Cells: changed}
	if after.form != d.form {
		added = amend.Added{Like: after.Number, Cells: amend.Cells{}}
		for column := range d.Fields {
			after.set(column, d.text(column, changed), added.Cells)
		}
	}
	after.form.changes.Added[after.Number] = append(after.form.changes.Added[after.Number], added)
}

// lastRowOn gives the row itself when no list with its columns has that day.
func (r *reading) lastRowOn(day daySet, like *row) *row {
	last := like
	for _, f := range r.forms {
		for _, other := range f.rows {
			if len(other.slots) > 0 && other.slots[0].days == day && slices.Equal(f.Header, like.Header) {
				last = other
			}
		}
	}
	return last
}
