package sectioning

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Cause is why a student lacks a course. Its values are those of the command line's JSON.
type Cause string

// The causes. With Open, a section has a seat and does not clash.
const (
	NoSection Cause = "no-section"
	Kept      Cause = "kept"
	Full      Cause = "full"
	Clash     Cause = "clash"
	Open      Cause = "open"
)

// Obstacle is what keeps a student out of one course.
type Obstacle struct {
	Course timetable.CourseID
	Cause  Cause
	// Sections are, with Clash, the student's classes that are in the way, and with Open those that would do.
	Sections []*timetable.Section
}

// Unmet is a request that has neither its course nor its alternative.
type Unmet struct {
	*timetable.Request
	Own Obstacle
	// Other is zero without an alternative.
	Other Obstacle
}

// Explain says what stands in the way of a request, with the student's other sections as they are.
func (c *Campus) Explain(request *timetable.Request) Unmet {
	u := Unmet{Request: request, Own: c.obstacle(*request, request.Course)}
	if request.Alternative != 0 {
		u.Other = c.obstacle(*request, request.Alternative)
	}
	return u
}

func (c *Campus) obstacle(need timetable.Request, course timetable.CourseID) Obstacle {
	offers := c.judge(need, course)
	for _, step := range []struct {
		cause   Cause
		ruleOut func(Offer) bool
	}{
		{NoSection, func(o Offer) bool { return o.movesGiven }},
		{Kept, func(o Offer) bool { return o.Kept != nil }},
		{Full, func(o Offer) bool { return o.Full != nil }},
	} {
		if offers = slices.DeleteFunc(offers, step.ruleOut); len(offers) == 0 {
			return Obstacle{Course: course, Cause: step.cause}
		}
	}
	var inTheWay []*timetable.Section
	for _, o := range offers {
		if o.Fits() {
			return Obstacle{course, Open, o.Sections}
		}
		inTheWay = withNew(inTheWay, o.Clashes...)
	}
	return Obstacle{course, Clash, inTheWay}
}

// SayWhy gives the reason in a sentence or two.
func (c *Campus) SayWhy(u Unmet) message.Text {
	if u.Alternative == 0 {
		return c.sayObstacle(u.Own)
	}
	return message.New("{own} As for the alternative: {other}", message.With("own", c.sayObstacle(u.Own)), message.With("other", c.sayObstacle(u.Other)))
}

func (c *Campus) sayObstacle(o Obstacle) message.Text {
	course, sections := message.With("course", c.Course(o.Course).Code), message.With("sections", c.SayNames(o.Sections))
	switch {
	case len(c.Ways(o.Course)) == 0:
		return message.New("{course} has no section.", course)
	case o.Cause == NoSection:
		return message.New("{course} has no sections that go together, one of each part.", course)
	case o.Cause == Kept:
		return message.New("The sections of {course} are kept for other terms.", course)
	case o.Cause == Full && slices.ContainsFunc(c.Sections(o.Course), func(s *timetable.Section) bool { return len(s.KeptFor) > 0 && !c.isFull(s) }):
		return message.New("{course} is full, but for sections that are kept for other terms.", course)
	case o.Cause == Full:
		return message.New("{course} is full.", course)
	case o.Cause == Clash:
		return message.New("Every free section of {course} clashes with {sections}.", course, message.With("sections", c.sayAnyOf(o.Sections)))
	}
	return message.New("There is a seat in {sections}: placing students gives it, unless another hard rule forbids that.", sections)
}

func (c *Campus) sayAnyOf(sections []*timetable.Section) message.Text {
	names := make([]string, len(sections))
	for i, section := range sections {
		names[i] = c.SectionName(section.ID)
	}
	slices.SortFunc(names, timetable.CompareNames)
	return message.Or(message.Names(names)...)
}
