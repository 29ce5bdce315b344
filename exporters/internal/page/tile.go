package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var usualFacts = timetable.UsualFacts()

// tile words a block of the viewer's grid: its facts, and then its warning.
func (s *Source) tile(block *timetable.Block, viewer timetable.Holder, column int) Tile {
	tile := Tile{
		Column: column, Row: block.Start, Span: block.Length, Lane: block.Lane, Width: block.Width, Lanes: block.Lanes, Colour: block.Colour,
		When: OneLine(s.blockHours(block)), Clashes: len(block.Clashes) > 0, ordered: len(s.design.Facts) > 0,
	}
	facts := usualFacts
	if tile.ordered {
		facts = s.design.Facts
	}
	if s.HasSittings() && !slices.Contains(facts, timetable.TimesFact) {
		// An exam may be shorter than its sitting.
		facts = slices.Insert(slices.Clone(facts), 1, timetable.TimesFact)
	}
	tile.SaysTimes = slices.Contains(facts, timetable.TimesFact)
	tile.Lines = make([]Line, 0, len(facts)+1)
	for _, fact := range facts {
		line := s.fact(fact, block, viewer)
		if line.Text = OneLine(line.Text); line.Text == "" {
			continue
		}
		if fact == timetable.InstructorsFact {
			tile.instructors, tile.shortInstructors = len(tile.Lines), OneLine(s.instructorsOn(block, viewer, short))
		}
		// No legend tells of a date change or a substitute.
		if s.changes == nil && (fact == timetable.TitleFact || fact == timetable.InstructorsFact) {
			tile.minor |= 1 << len(tile.Lines)
		}
		tile.Lines = append(tile.Lines, line)
	}
	if len(tile.Lines) == 0 {
		tile.Lines = append(tile.Lines, Line{OneLine(block.Code), Strong})
	}
	if tile.code = OneLine(block.Code); !slices.Contains(facts, timetable.CodeFact) {
		// Nothing would lead from the block to what it leaves out.
		tile.minor = 0
	}
	if warning := s.warning(block); warning != "" {
		tile.Lines = append(tile.Lines, Line{warning, Warning})
	}
	return tile
}

func (s *Source) fact(fact timetable.Fact, block *timetable.Block, viewer timetable.Holder) Line {
	switch fact {
	case timetable.CodeFact:
		return Line{block.Code, Strong}
	case timetable.TitleFact:
		return Line{block.Title, Plain}
	case timetable.KindFact:
		return Line{s.kindOf(s.Meeting(block.Meeting)), Plain}
	case timetable.GroupsFact:
		return Line{block.Note, Strong}
	case timetable.InstructorsFact:
		return Line{s.instructorsOn(block, viewer, (*timetable.Instructor).TitledName), Detail}
	case timetable.TermsFact:
		return Line{block.Terms, Detail}
	case timetable.RoomsFact:
		return Line{block.Rooms, Strong}
	default:
		return Line{s.blockHours(block), Plain}
	}
}

// kindOf marks what is not compulsory theory, which is most of a week, unless the title says so.
func (s *Source) kindOf(meeting *timetable.MeetingInfo) string {
	kind, elective := "", ""
	if meeting.Kind > timetable.Theory {
		kind = message.Capitalised(meeting.Kind.Say()).For(s.Reader)
		showsTitle := len(s.design.Facts) == 0 || slices.Contains(s.design.Facts, timetable.TitleFact)
		if showsTitle && slices.Contains(strings.Fields(timetable.Fold(s.Title(meeting.Section))), timetable.Fold(kind)) {
			kind = ""
		}
	}
	if meeting.Section.Elective {
		elective = s.Say("Elective")
	}
	return join(" · ", kind, elective)
}

func short(i *timetable.Instructor) string { return cmp.Or(i.ShortName, i.Name) }

// formalName is the holder's name, with an instructor's title.
func (s *Source) formalName(holder timetable.Holder) string {
	if instructor := s.Instructor(timetable.InstructorID(holder.ID)); instructor != nil && holder.Kind == timetable.InstructorHolder {
		return instructor.TitledName()
	}
	return s.Name(holder)
}

func (s *Source) instructorNames(ids []timetable.InstructorID, name func(*timetable.Instructor) string) string {
	all := make([]string, len(ids))
	for i, id := range ids {
		all[i] = name(s.Instructor(id))
	}
	return strings.Join(all, "; ")
}

// instructorsOn names those who teach the block, other than the viewer.
func (s *Source) instructorsOn(block *timetable.Block, viewer timetable.Holder, name func(*timetable.Instructor) string) string {
	others := slices.DeleteFunc(slices.Clone(s.changes.TaughtBy(block, s.Meeting(block.Meeting))), func(id timetable.InstructorID) bool { return id.Holder() == viewer })
	names := s.instructorNames(others, name)
	if names != "" && viewer.Kind == timetable.InstructorHolder {
		return s.Say("with {instructors}", message.With("instructors", names))
	}
	return names
}

func withText(lines []Line) []Line {
	return slices.DeleteFunc(lines, func(line Line) bool { return line.Text == "" })
}

// Form is a way to word a tile. Each takes less room than the one before.
type Form uint8

// The forms. All but Stacked run their lines on, with a dot between them. Shortened gives instructors'
// short names, and Brief leaves the title and the instructors to a legend or a key.
const (
	Stacked Form = iota
	RunOn
	Shortened
	Brief
)

// In returns the tile's lines in that form. When run on, they include the times that the rows do not tell.
func (t *Tile) In(form Form) []Line {
	if form == Stacked {
		return t.Lines
	}
	lines := make([]Line, 0, len(t.Lines)+1)
	for i, line := range t.Lines {
		if form == Shortened && i == t.instructors && t.shortInstructors != "" {
			line.Text = t.shortInstructors
		}
		if form != Brief || t.minor>>i&1 == 0 {
			lines = append(lines, line)
		}
		if i == 0 && t.TellsTimes() {
			lines = append(lines, Line{t.When, Plain})
		}
	}
	return lines
}

// TellsTimes reports whether the times must be added to the tile's lines.
func (t *Tile) TellsTimes() bool { return t.Timed && !t.SaysTimes }

// key says what the Brief form leaves out.
func (t *Tile) key() string {
	var left []string
	for i, line := range t.Lines {
		if t.minor>>i&1 != 0 {
			left = append(left, line.Text)
		}
	}
	return t.code + " " + strings.Join(left, ", ")
}

// Terse runs the tile's lines together: the strong ones, then its times if it must tell them and the others, then any warning.
// Facts that a design has put in order keep it.
func (t *Tile) Terse() []Line {
	lines := []Line{{Style: Strong}, {Style: Plain}, {Style: Warning}}
	if t.TellsTimes() {
		lines[1].Text = t.When
	}
	for i, line := range t.Lines {
		into := 1
		if line.Style == Warning {
			into = 2
		} else if i == 0 || line.Style == Strong && !t.ordered {
			into = 0
		}
		lines[into].Text = join(" · ", lines[into].Text, line.Text)
	}
	return append(lines[:1], withText(lines[1:])...)
}

// Joined is the text of lines that run on.
func Joined(lines []Line) string {
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = line.Text
	}
	return strings.Join(texts, " · ")
}
