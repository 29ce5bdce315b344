package timetable

import (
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
	// rank keeps a term's groups in one order from left to right.
	rank int
}

// Lines returns the card's text from top to bottom, without empty lines. The first is the code.
func (c *Card) Lines() []string {
	rest := []string{c.Title, c.Note, c.Instructors, c.Terms, c.Rooms}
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
	card := Card{Meeting: meeting.ID, Length: meeting.Length, Colour: course.ID.Colour(), Code: x.SectionName(section.ID), Title: x.Title(section)}
	for _, code := range section.OtherCodes {
		card.Code += " / " + code
	}
	if card.Title == course.Code {
		card.Title = ""
	}
	card.Instructors = g.instructorsOnCard(meeting, viewer)
	card.Rooms = g.roomsOnCard(m, viewer)
	if term := x.viewedTerm(viewer).Term; term != 0 {
		card.Note, card.rank = g.groupsOnCard(section, term)
	} else if viewer.Kind != StudentHolder {
		for _, attending := range section.Terms {
			card.Terms = extendLine(card.Terms, ", ", x.Name(attending.Holder()))
		}
	}
	weeks := x.StatedWeeks(meeting, g.placements[m])
	if card.Weeks, card.Numbers = weeks.Kind, weeks.Numbers; !weeks.IsEvery() {
		card.Note = extendLine(card.Note, " · ", message.Capitalised(weeks.Say()).For(g.reader))
	}
	return card
}

func (g *Grids) instructorsOnCard(meeting *MeetingInfo, viewer Holder) string {
	line := ""
	for _, id := range meeting.TaughtBy() {
		if id.Holder() != viewer {
			// Semicolons, because names may be written "Last, First".
			line = extendLine(line, "; ", g.x.instructors[id].Name)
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
	if line != "" && viewer.Kind == RoomHolder {
		return g.reader.Say("also in {rooms}", message.With("rooms", line))
	}
	return line
}

// groupsOnCard names the term's groups that attend, and gives the place of the
// first among the term's groups, from 1. The whole term gives "" and 0.
func (g *Grids) groupsOnCard(section *Section, term TermID) (line string, rank int) {
	if slices.Contains(section.Terms, TermGroup{Term: term}) {
		return "", 0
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
		return line, rank
	}
	return g.reader.Say("{count, plural, one {Group} other {Groups}} {names}", message.With("count", count), message.With("names", line)), rank
}

func extendLine(line, separator, more string) string {
	if line == "" {
		return more
	}
	return line + separator + more
}
