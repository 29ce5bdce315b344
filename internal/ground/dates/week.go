package dates

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// WeekView is one week of the semester as its date changes leave it.
type WeekView struct {
	*Schedule
	days    Span
	drawing Drawing
	// touched is the changed classes that leave or come to the week.
	touched []Class
	// grids lays out a project of its own, in which each of the week's classes is a meeting. classes tells which.
	grids   *timetable.Grids
	classes map[timetable.MeetingID]drawn
}

// drawn is a class at one of its bookings.
type drawn struct {
	Class
	// absent says that this is its usual time, at which it is not held.
	absent bool
}

// Absence names a block that shows where a class would have been.
type Absence struct {
	Meeting timetable.MeetingID
	Day     int
	From    timetable.Clock
}

// Drawing says how a week is to be shown.
type Drawing struct {
	Reader message.Reader
	// Absences keeps a block where a class is usually held and is not. The caller must set those apart.
	Absences bool
	// Only, if not nil, picks the meetings that get blocks.
	Only map[timetable.MeetingID]bool
}

// InWeek returns a week, counted from 1. It is nil if no change touches the week, and a nil view changes nothing.
func (s *Schedule) InWeek(week int, drawing Drawing) *WeekView {
	if week == 0 || s.IsSession() {
		return nil
	}
	v := &WeekView{Schedule: s, days: s.Week(week), drawing: drawing, classes: map[timetable.MeetingID]drawn{}}
	v.touched = slices.DeleteFunc(s.Changed(), func(c Class) bool { return !v.days.Has(c.Usual.Date) && !v.days.Has(c.Held.Date) })
	if len(v.touched) == 0 {
		return nil
	}
	p := *s.x.Project
	p.Sections, p.Timetable, p.Rules, p.Presets, p.Exclusions, p.StandardTimes = slices.Clone(p.Sections), timetable.Timetable{}, nil, nil, nil, nil
	sections := map[timetable.SectionID]*timetable.Section{}
	for i := range p.Sections {
		section := &p.Sections[i]
		section.Meetings, section.Instructors, section.StandardTimes, sections[section.ID] = nil, slices.Clone(section.Instructors), 0, section
	}
	for _, date := range s.Days(v.days) {
		for _, c := range s.On(date) {
			if v.draws(c) {
				v.addMeeting(&p, sections[c.Meeting.ID.Section], drawn{c, false}, c.Held)
			}
		}
		for _, c := range s.Due(date) {
			if drawing.Absences && (c.Held.Date != date || c.Held.Start != c.Usual.Start) {
				v.addMeeting(&p, sections[c.Meeting.ID.Section], drawn{c, true}, c.Usual)
			}
		}
	}
	v.grids = timetable.NewIndex(&p).Grids(p.Timetable).For(drawing.Reader)
	return v
}

// draws reports whether the class has a block: it is held on one of the week's columns, and stands for a placed meeting.
func (v *WeekView) draws(c Class) bool {
	m := v.x.Position(c.Meeting.ID)
	return v.days.Has(c.Held.Date) && v.DayOf(c.Held.Date) >= 0 && m >= 0 && v.placed[m] != nil
}

func (v *WeekView) addMeeting(p *timetable.Project, section *timetable.Section, c drawn, b Booking) {
	if v.drawing.Only != nil && !v.drawing.Only[c.Meeting.ID] {
		return
	}
	day := v.DayOf(b.Date)
	first, length := p.Week.Touched(b.Start, b.End)
	meeting, at := timetable.Meeting{Length: length, Instructors: timetable.NewInstructorSet(b.Instructors...)}, timetable.Placement{Day: day, Start: first}
	meeting.Kind, meeting.Features, meeting.NoRoom = c.Meeting.Kind, c.Meeting.Features, c.Meeting.NoRoom && len(b.Rooms) == 0
	if p.Week.Periods[first].Start != b.Start || p.Week.Periods[first+length-1].End != b.End {
		meeting.Minutes, at = int(b.End-b.Start), p.Week.Place(timetable.Time{Days: timetable.DaysOf(day), Start: b.Start, End: b.End})
	}
	if len(b.Instructors) == 0 {
		// An empty set would mean all the section's, among whom substitutes are put. This one picks nobody.
		meeting.Instructors = timetable.NewInstructorSet(0)
	}
	for _, id := range b.Instructors {
		if !slices.Contains(section.Instructors, id) {
			section.Instructors = append(section.Instructors, id)
		}
	}
	section.Meetings, at.Rooms = append(section.Meetings, meeting), b.Rooms
	id := timetable.MeetingID{Section: section.ID, Number: len(section.Meetings)}
	p.Timetable[id], v.classes[id] = at, c
}

// ToScale reports whether some class of the week is off the periods.
func (v *WeekView) ToScale() bool { return v != nil && v.grids.ToScale() }

// Apply puts the classes that are really held in place of the blocks of the week's grid.
func (v *WeekView) Apply(grid *timetable.Grid) {
	if v == nil {
		return
	}
	held := v.grids.Grid(grid.Holder)
	for i := range held.Blocks {
		block := &held.Blocks[i]
		c := v.classes[block.Meeting]
		if block.Meeting = c.Meeting.ID; c.absent {
			block.Title, block.LacksRoom = v.sayAbsence(c.Class).For(v.drawing.Reader), false
			continue
		}
		usual := slices.IndexFunc(grid.Blocks, func(other timetable.Block) bool { return other.Meeting == block.Meeting && other.Day == block.Day })
		if usual >= 0 && c.Held.SameTime(c.Usual) {
			block.Locked, block.Preset, block.Clashes = grid.Blocks[usual].Locked, grid.Blocks[usual].Preset, grid.Blocks[usual].Clashes
		}
		block.LacksRoom = c.Meeting.LacksRoom(len(c.Held.Rooms)) && slices.Equal(c.Held.Rooms, c.Usual.Rooms)
		block.Clashes = slices.Compact(slices.Sorted(slices.Values(slices.Concat(block.Clashes, v.marks()[c.Key()].clashes))))
		// The title comes first on a card, so it is the last line to be left out.
		block.Title = message.Join(" · ", c.SayChange(), message.Verbatim(block.Title)).For(v.drawing.Reader)
	}
	grid.Blocks, grid.DayLanes = held.Blocks, held.DayLanes
}

func (v *WeekView) sayAbsence(c Class) message.Text {
	if c.Held.IsZero() {
		return c.SayChange()
	}
	return message.New("Moved to {where}", message.With("where", c.Held.SayWhen()))
}

// Absences returns the blocks of classes that are not held then.
func (v *WeekView) Absences() map[Absence]bool {
	if v == nil {
		return nil
	}
	absences := map[Absence]bool{}
	for _, c := range v.classes {
		if c.absent {
			absences[Absence{c.Meeting.ID, v.DayOf(c.Usual.Date), c.Usual.Start}] = true
		}
	}
	return absences
}

// TaughtBy lists who really teaches a block of the meeting, in a grid that Apply has changed.
func (v *WeekView) TaughtBy(block *timetable.Block, meeting *timetable.MeetingInfo) []timetable.InstructorID {
	if v != nil {
		for _, c := range v.touched {
			if c.Meeting.ID == block.Meeting && v.draws(c) && v.DayOf(c.Held.Date) == block.Day && c.Held.Start == block.From {
				return c.Held.Instructors
			}
		}
	}
	return meeting.TaughtBy()
}

// Remarks tells of the holder's changes that leave the holder no class among the week's blocks: cancellations, and classes on other days.
func (v *WeekView) Remarks(holder timetable.Holder) (remarks []message.Text) {
	if v == nil {
		return nil
	}
	for _, c := range v.touched {
		section := c.Meeting.Section
		was, is := v.Concerns(holder, section, c.Usual), v.Concerns(holder, section, c.Held)
		if !was && !is || is && v.draws(c) {
			continue
		}
		at := c.Usual
		if !v.days.Has(at.Date) || is && v.days.Has(c.Held.Date) {
			at = c.Held
		}
		when := at.SayWhen()
		if at.Date == c.Held.Date {
			when = v.SayBooking(c.Held)
		}
		remarks = append(remarks, message.New("{section}, {when}: {change}.", message.With("section", v.x.SectionName(section.ID)), message.With("when", when), message.With("change", v.SayChangeOn(c, at.Date))))
	}
	return remarks
}

// ClassesOf lists the meeting's classes that are due or held within the span, by date.
func (s *Schedule) ClassesOf(id timetable.MeetingID, span Span) []Class {
	due := slices.DeleteFunc(s.Series(s.x.Position(id)), func(c Class) bool { return !span.Has(c.Usual.Date) })
	arrived := slices.DeleteFunc(s.Changed(), func(c Class) bool { return c.Meeting.ID != id || span.Has(c.Usual.Date) || !span.Has(c.Held.Date) })
	classes := append(due, arrived...)
	sortByTime(classes)
	return classes
}
