package diagnose

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// taker is an attendee with some of its meetings, no two of which may overlap. Only those can be added up.
type taker struct {
	*timetable.Attendee
	meetings []int32
	// elective is the one that it takes beside the compulsory sections, and withoutElectives says that it takes none of its own.
	elective         *timetable.Section
	withoutElectives bool
	// apart holds the hard rule by which it takes all its electives.
	apart []timetable.RuleID
}

// takers returns the attendee with all the meetings, unless it is a term with electives. That comes without them,
// then with each in turn, the longest first, and with all only if a hard rule keeps them apart.
func (c *checker) takers(a int, meetings []int32) []taker {
	attendee := &c.Attendees()[a]
	var compulsory []int32
	var sections []*timetable.Section
	of := map[*timetable.Section][]int32{}
	for _, m := range meetings {
		section := c.Meetings[m].Section
		if !section.Elective || attendee.Holder.Kind != timetable.TermHolder {
			compulsory = append(compulsory, m)
		} else if of[section] = append(of[section], m); len(of[section]) == 1 {
			sections = append(sections, section)
		}
	}
	if len(sections) < 2 {
		return []taker{{Attendee: attendee, meetings: meetings}}
	}
	var takers []taker
	if len(compulsory) > 0 {
		takers = append(takers, taker{Attendee: attendee, meetings: compulsory, withoutElectives: true})
	}
	slices.SortStableFunc(sections, func(a, b *timetable.Section) int { return c.periods(of[b]) - c.periods(of[a]) })
	for _, section := range sections {
		takers = append(takers, taker{Attendee: attendee, meetings: slices.Concat(compulsory, of[section]), elective: section})
	}
	if rules := c.electivesApart[a]; rules != nil {
		takers = append(takers, taker{Attendee: attendee, meetings: meetings, apart: rules})
	}
	return takers
}

// withElectives adds to a term's name which of its electives are counted.
func (c *checker) withElectives(a taker, who message.Text) message.Text {
	switch name := message.With("name", who); {
	case a.withoutElectives:
		return message.New("{name}, without its electives,", name)
	case a.elective != nil:
		return message.New("{name}, with the elective {section},", name, message.With("section", c.SectionName(a.elective.ID)))
	case a.apart != nil:
		return message.New("{name}, whose electives may not overlap,", name)
	}
	return who
}
