package sectioning

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Needs lists the student's requests, and after them one for each further course that they are enrolled in.
func (c *Campus) Needs(student timetable.StudentID) (needs []timetable.Request) {
	for _, request := range c.Requests(student) {
		needs = append(needs, *request)
	}
	for _, section := range c.Taken(student) {
		if !slices.ContainsFunc(needs, func(need timetable.Request) bool { return covers(need, section.Course) }) {
			needs = append(needs, timetable.Request{Student: student, Course: section.Course})
		}
	}
	return needs
}

func covers(need timetable.Request, course timetable.CourseID) bool {
	return need.Course == course || need.Alternative == course
}

// IsRequested reports whether the need is one of the student's requests.
func (c *Campus) IsRequested(need timetable.Request) bool {
	return slices.ContainsFunc(c.Requests(need.Student), func(r *timetable.Request) bool { return *r == need })
}

// NeedFor returns the need that a student meets with a course.
func (c *Campus) NeedFor(student timetable.StudentID, course timetable.CourseID) timetable.Request {
	needs := append(c.Needs(student), timetable.Request{Student: student, Course: course})
	if i := slices.IndexFunc(c.Requests(student), func(r *timetable.Request) bool { return r.Course == course }); i >= 0 {
		return needs[i]
	}
	return needs[slices.IndexFunc(needs, func(need timetable.Request) bool { return covers(need, course) })]
}

// Held lists the sections that the student has for the need. An alternative that serves another request is not among them.
func (c *Campus) Held(need timetable.Request) []*timetable.Section {
	requests := c.Requests(need.Student)
	served := slices.IndexFunc(requests, func(r *timetable.Request) bool { return c.Met(r) == need.Alternative })
	isShared := need.Alternative != 0 && served >= 0 && requests[served].Course != need.Course
	return slices.DeleteFunc(slices.Clone(c.Taken(need.Student)), func(section *timetable.Section) bool {
		return section.Course != need.Course && (section.Course != need.Alternative || isShared)
	})
}

// Offer is a whole enrolment in a course, as it would be for one student.
type Offer struct {
	Need timetable.Request
	// Section is the one that is asked about. Sections has it too, with a section of each other part.
	Section  *timetable.Section
	Sections []*timetable.Section
	// Joined are those of them that the student does not have yet. Of these, Full have no seat, and Kept are for other terms.
	Joined, Full, Kept []*timetable.Section
	// Clashes are the student's sections, or the offer's own, that would meet at the same time as one of them.
	Clashes []*timetable.Section
	// movesGiven is true when it replaces a section that the data gives.
	movesGiven bool
}

// Fits reports whether nothing stands in the way.
func (o Offer) Fits() bool { return len(o.Full)+len(o.Kept)+len(o.Clashes) == 0 }

func (o Offer) rank() []int {
	given := 0
	if o.movesGiven {
		given = 1
	}
	return []int{len(o.Kept), len(o.Full), len(o.Clashes), given, len(o.Joined)}
}

// judge works out every whole enrolment in one of the need's courses.
func (c *Campus) judge(need timetable.Request, course timetable.CourseID) []Offer {
	student, held := c.Student(need.Student), c.Held(need)
	given := slices.DeleteFunc(slices.Clone(held), func(section *timetable.Section) bool { return !c.IsGiven(student.ID, section) })
	clashes, full := map[*timetable.Section][]*timetable.Section{}, map[*timetable.Section]bool{}
	for _, section := range c.Sections(course) {
		clashes[section] = slices.DeleteFunc(c.Clashes(student.ID, section), func(other *timetable.Section) bool { return slices.Contains(held, other) })
		full[section] = c.isFull(section)
	}
	bundles := c.bundles[course]()
	offers := make([]Offer, len(bundles))
	for i, sections := range bundles {
		o := Offer{Need: need, Sections: sections}
		for n, section := range sections {
			o.Clashes = withNew(o.Clashes, clashes[section]...)
			if earlier := slices.IndexFunc(sections[:n], func(other *timetable.Section) bool { return c.overlap(section, other) }); earlier >= 0 {
				o.Clashes = withNew(o.Clashes, sections[earlier])
			}
			if slices.Contains(held, section) {
				continue
			}
			o.Joined = append(o.Joined, section)
			o.movesGiven = o.movesGiven || slices.ContainsFunc(given, func(other *timetable.Section) bool { return samePart(section, other) })
			if full[section] {
				o.Full = append(o.Full, section)
			}
			if !section.Admits(student) {
				o.Kept = append(o.Kept, section)
			}
		}
		offers[i] = o
	}
	return offers
}

// Offers has one for each section of the need's course and of its alternative: the best whole enrolment that holds it.
func (c *Campus) Offers(need timetable.Request) (offers []Offer) {
	for _, course := range []timetable.CourseID{need.Course, need.Alternative} {
		if course == 0 {
			continue
		}
		best := map[*timetable.Section]Offer{}
		for _, o := range c.judge(need, course) {
			for _, o.Section = range o.Sections {
				if known, has := best[o.Section]; !has || len(o.Joined) == 0 || len(known.Joined) > 0 && slices.Compare(o.rank(), known.rank()) < 0 {
					best[o.Section] = o
				}
			}
		}
		for _, section := range c.Sections(course) {
			if o, has := best[section]; has {
				offers = append(offers, o)
			}
		}
	}
	return offers
}

// SayOffer says what comes along with the offer's section, and what stands in its way.
func (c *Campus) SayOffer(o Offer) message.Text {
	var parts []message.Text
	add := func(pattern message.Pattern, sections []*timetable.Section) {
		if len(sections) > 0 {
			parts = append(parts, message.New(pattern, message.With("sections", c.SayNames(sections)), message.With("count", len(sections))))
		}
	}
	add("With {sections}.", slices.DeleteFunc(slices.Clone(o.Joined), func(section *timetable.Section) bool { return section == o.Section }))
	add("Clashes with {sections}.", o.Clashes)
	add("{sections} {count, plural, one {is} other {are}} full.", o.Full)
	add("{sections} {count, plural, one {is} other {are}} kept for other terms.", o.Kept)
	return message.Join(" ", parts...)
}

// SayBriefly gives the chief thing that stands in the offer's way, other than its own section being full, or else what comes along.
func (c *Campus) SayBriefly(o Offer) message.Text {
	others := func(sections []*timetable.Section) []*timetable.Section {
		return slices.DeleteFunc(slices.Clone(sections), func(section *timetable.Section) bool { return section == o.Section })
	}
	switch {
	case len(o.Clashes) > 0:
		return message.New("clashes with {sections}", message.With("sections", c.SayNames(o.Clashes)))
	case len(o.Kept) > 0:
		return message.New("kept for other terms")
	case len(others(o.Full)) > 0:
		return message.New("no seat in {sections}", message.With("sections", c.SayNames(others(o.Full))))
	case len(others(o.Joined)) > 0:
		return message.New("with {sections}", message.With("sections", c.SayNames(others(o.Joined))))
	}
	return message.Text{}
}

// SaySeatsLeft is empty where there is room for any number.
func (c *Campus) SaySeatsLeft(section *timetable.Section) message.Text {
	seats := c.Capacity(section)
	if !seats.IsSet {
		return message.Text{}
	}
	return message.New("{count, plural, =0 {full} one {# seat left} other {# seats left}}", message.With("count", max(0, seats.Value-c.Enrolled(section.ID))))
}

// Pick is the edit that gives the student the offer in place of what they have for its need, and perhaps pins them.
// A section that replaces a given one is given too.
func (c *Campus) Pick(o Offer, pin bool) func(*timetable.Project) error {
	student, held := o.Need.Student, c.Held(o.Need)
	isRequested := c.IsRequested(o.Need)
	isLeft := func(e timetable.Enrolment) bool {
		section := c.Section(e.Section)
		return e.Student == student && slices.Contains(held, section) && !slices.Contains(o.Sections, section)
	}
	return func(p *timetable.Project) error {
		p.Enrolments, p.Choices.Enrolments = slices.DeleteFunc(p.Enrolments, isLeft), slices.DeleteFunc(p.Choices.Enrolments, isLeft)
		for _, section := range o.Joined {
			list := &p.Choices.Enrolments
			if !isRequested || slices.ContainsFunc(held, func(other *timetable.Section) bool { return samePart(section, other) && c.IsGiven(student, other) }) {
				list = &p.Enrolments
			}
			*list = append(*list, timetable.Enrolment{Student: student, Section: section.ID})
		}
		if pin {
			return Pin(student, true)(p)
		}
		return nil
	}
}

// Pin is the edit that keeps the solver from changing a student's sections, or lets it.
func Pin(student timetable.StudentID, pinned bool) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		if i := slices.IndexFunc(p.Students, func(s timetable.Student) bool { return s.ID == student }); i >= 0 {
			p.Students[i].Pinned = pinned
		}
		return nil
	}
}
