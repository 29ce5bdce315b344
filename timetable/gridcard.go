package timetable

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/termweave/termweave/timetable/message"
)

// Card is what a view says of a meeting. It leaves out what the view's own
// title says: an instructor's cards name only those who teach with them.
type Card struct {
	Meeting MeetingID
	// Length is in periods.
	Length int
	Weeks  Weeks
	// Numbers, when not empty, replaces Weeks.
	Numbers WeekNumbers
	Colour  Colour
	// Code has the section's name too when the course has several.
	Code, Title               string
	Instructors, Terms, Rooms string
	// Note says which of the viewed term's groups attend, and in which weeks,
	// when not all do.
	Note string
	// Kind is "Lab" and the like, or empty.
	Kind string
	// ShorterInstructors and ShorterNotes say the same in ever less room. They keep the surnames and the groups' names.
	ShorterInstructors [3]string
	ShorterNotes       [2]string
	// rank keeps a term's groups in one order from left to right.
	rank int
}

// Lines returns the card's text from top to bottom, without empty lines. The first is the code.
func (c *Card) Lines() []string {
	rest := []string{c.Title, c.Kind, c.Note, c.Instructors, c.Terms, c.Rooms}
	return append([]string{c.Code}, slices.DeleteFunc(rest, func(line string) bool { return line == "" })...)
}

// Warning says in a few words what is wrong with the block, or nothing.
func (b *Block) Warning() string { return b.SayWarning().String() }

// SayWarning returns Warning for any reader.
func (b *Block) SayWarning() message.Text {
	clashing := message.Join(", ", each(b.Clashes, HolderKind.Say)...)
	switch {
	case len(b.Clashes) > 0 && b.LacksRoom:
		return message.New("Clash: {kinds}; no room", message.With("kinds", clashing))
	case len(b.Clashes) > 0:
		return message.New("Clash: {kinds}", message.With("kinds", clashing))
	case b.LacksRoom:
		return message.New("No room")
	}
	return message.Text{}
}

func (g *Grids) card(m int, viewer Holder) Card {
	x := g.x
	meeting := &x.Meetings[m]
	section := meeting.Section
	course := x.courses[section.Course]
	card := Card{Meeting: meeting.ID, Length: meeting.Length, Code: x.SectionName(section.ID), Title: x.Title(section)}
	for _, code := range section.OtherCodes {
		card.Code += " / " + code
	}
	if card.Title == course.Code {
		card.Title = ""
	}
	card.Colour = g.palette().hues[x.ColourKey(meeting).ID]
	if meeting.Kind != UnsaidKind {
		card.Kind = message.Capitalised(meeting.Kind.Say()).For(g.reader)
	}
	card.Instructors = g.instructorsOnCard(meeting, viewer, 0)
	for i := range card.ShorterInstructors {
		card.ShorterInstructors[i] = g.instructorsOnCard(meeting, viewer, i+1)
	}
	groups := ""
	card.Rooms = g.roomsOnCard(m, viewer)
	if term := x.viewedTerm(viewer).Term; term != 0 {
		card.Note, groups, card.rank = g.groupsOnCard(section, term)
	} else if viewer.Kind != StudentHolder {
		for _, attending := range section.Terms {
			card.Terms = extendLine(card.Terms, ", ", x.Name(attending.Holder()))
		}
	}
	card.ShorterNotes = [2]string{groups, groups}
	weeks := x.StatedWeeks(meeting, g.placements[m])
	// An exam on a date is held once, whatever weeks its course was taught in.
	heldOnce := len(x.Project.Week.Days) > 0 && !x.Project.Week.Days[0].Date.IsZero()
	if card.Weeks, card.Numbers = weeks.Kind, weeks.Numbers; !weeks.IsEvery() && !heldOnce {
		card.Note = extendLine(card.Note, " · ", message.Capitalised(weeks.Say()).For(g.reader))
		brief := sayBriefly(weeks).For(g.reader)
		card.ShorterNotes = [2]string{extendLine(groups, " · ", brief), cmp.Or(groups, brief)}
	}
	return card
}

func sayBriefly(weeks AnyWeeks) message.Text {
	if weeks.Numbers != 0 {
		return message.New("Wk {weeks}", message.With("weeks", weeks.Numbers.String()))
	}
	return message.New([...]message.Pattern{OddWeeks: "weeks|Odd", EvenWeeks: "weeks|Even", FirstHalf: "1st half", SecondHalf: "2nd half"}[weeks.Kind])
}

func (x *Index) namesOnCards() map[InstructorID][4]string {
	names := make(map[InstructorID][4]string, len(x.instructors))
	for id, instructor := range x.instructors {
		shorter := instructor.ShorterNames()
		names[id] = [4]string{instructor.TitledName(), shorter[0], shorter[1], shorter[2]}
	}
	return names
}

// instructorsOnCard names those other than the viewer, in one of the forms of Grids.names.
func (g *Grids) instructorsOnCard(meeting *MeetingInfo, viewer Holder, form int) string {
	line := ""
	for _, id := range meeting.TaughtBy() {
		if id.Holder() != viewer {
			// Semicolons, because names may be written "Last, First".
			line = extendLine(line, "; ", g.names()[id][form])
		}
	}
	if line != "" && viewer.Kind == InstructorHolder {
		return g.reader.Say("with {instructors}", message.With("instructors", line))
	}
	return line
}

func (g *Grids) roomsOnCard(m int, viewer Holder) string {
	line := ""
	for _, id := range g.placements[m].Rooms {
		if id.Holder() != viewer {
			line = extendLine(line, ", ", g.x.Name(id.Holder()))
		}
	}
	if g.x.Meetings[m].Section.Online && line == "" {
		return g.reader.Say("Online")
	}
	if line != "" && viewer.Kind == RoomHolder {
		return g.reader.Say("also in {rooms}", message.With("rooms", line))
	}
	return line
}

// groupsOnCard names the term's groups that attend, in full and bare, and gives the place of the
// first among the term's groups, from 1. The whole term gives "" and 0.
func (g *Grids) groupsOnCard(section *Section, term TermID) (line, bare string, rank int) {
	if slices.Contains(section.Terms, TermGroup{Term: term}) {
		return "", "", 0
	}
	count, short := 0, true
	for i, group := range g.x.termGroups[term] {
		if slices.Contains(section.Terms, TermGroup{term, group.ID}) {
			if count++; count == 1 {
				rank = i + 1
			}
			line = extendLine(line, ", ", group.Name)
			short = short && utf8.RuneCountInString(group.Name) <= 3
		}
	}
	if count == 0 || !short {
		return line, line, rank
	}
	return g.reader.Say("{count, plural, one {Group} other {Groups}} {names}", message.With("count", count), message.With("names", line)), line, rank
}

func extendLine(line, separator, more string) string {
	if line == "" {
		return more
	}
	return line + separator + more
}
