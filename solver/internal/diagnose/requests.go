package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// isOfSeats reports whether it is about a course that cannot take those who ask for it.
func (f Finding) isOfSeats() bool { return f.Table == timetable.RequestTable }

// supply counts the seats that hard rules leave for requests.
type supply struct {
	*timetable.Index
	limited, kept map[timetable.SectionID]bool
	// seekers are those who need the course itself and are given none of it.
	seekers map[timetable.CourseID][]*timetable.Student
	rules   []timetable.RuleID
}

func newSupply(index *timetable.Index) *supply {
	x := index.With(timetable.Choices{})
	s := &supply{x, map[timetable.SectionID]bool{}, map[timetable.SectionID]bool{}, map[timetable.CourseID][]*timetable.Student{}, nil}
	bound := map[timetable.RuleKind]map[timetable.SectionID]bool{timetable.SectionLimit: s.limited, timetable.KeptSections: s.kept}
	for i := range x.Project.Rules {
		rule := &x.Project.Rules[i]
		if rule.Weight == timetable.Hard && rule.Kind == timetable.MeetRequests {
			s.rules = append(s.rules, rule.ID)
		}
		if rule.Weight == timetable.Hard && bound[rule.Kind] != nil {
			for _, section := range x.PickedSections(&rule.Scope) {
				bound[rule.Kind][section.ID] = true
			}
		}
	}
	due := feasible.DueCourses(x)
	for _, request := range x.Project.Requests {
		isGiven := slices.ContainsFunc(x.Taken(request.Student), func(section *timetable.Section) bool { return section.Course == request.Course })
		if due[request.Course] && !isGiven && len(x.Ways(request.Alternative)) == 0 {
			s.seekers[request.Course] = append(s.seekers[request.Course], x.Student(request.Student))
		}
	}
	return s
}

// plenty is more seats than any course is asked for.
const plenty = 1 << 24

// seats is the most students that the course can take in the sections that are open.
func (s *supply) seats(course timetable.CourseID, isOpen func(*timetable.Section) bool) (total int) {
	for _, way := range s.Ways(course) {
		total += s.seatsOfWay(way, isOpen)
	}
	return total
}

func (s *supply) seatsOfWay(way timetable.Way, isOpen func(*timetable.Section) bool) int {
	fewest := plenty
	for _, part := range way.Parts {
		fewest = min(fewest, s.seatsAmong(part.Sections, way, isOpen))
	}
	return fewest
}

// seatsAmong gives no section more students than a part can take along with it.
func (s *supply) seatsAmong(sections []*timetable.Section, way timetable.Way, isOpen func(*timetable.Section) bool) (total int) {
	for _, section := range sections {
		seats := s.seatsIn(section, isOpen)
		for _, part := range way.Parts {
			along := 0
			for _, other := range part.Sections {
				partner := s.Section(other.GoesWith)
				if partner == nil || partner == section || !slices.Contains(sections, partner) {
					along += s.seatsIn(other, isOpen)
				}
			}
			seats = min(seats, along)
		}
		total = min(plenty, total+seats)
	}
	return total
}

func (s *supply) seatsIn(section *timetable.Section, isOpen func(*timetable.Section) bool) int {
	switch {
	case !isOpen(section):
		return 0
	case s.limited[section.ID] && section.Limit.IsSet:
		return max(0, section.Limit.Value-s.Enrolled(section.ID))
	}
	return plenty
}

func anySection(*timetable.Section) bool { return true }

// shortage says why the course cannot take all who seek it, or nothing.
func (s *supply) shortage(course *timetable.Course) message.Text {
	seekers, code := s.seekers[course.ID], message.With("course", course.Code)
	count := message.With("count", len(seekers))
	if len(s.Ways(course.ID)) == 0 {
		return message.New("{count, plural, one {# student asks} other {# students ask}} for {course}, which has no section.", count, code)
	}
	if seats := s.seats(course.ID, anySection); seats < len(seekers) {
		return message.New("{count, plural, one {# student asks} other {# students ask}} for {course}, but its limits leave {seats, plural, =0 {no seat} one {# seat} other {# seats}}.", count, code, message.With("seats", seats))
	}
	ofTerm := map[timetable.TermID]int{}
	for _, student := range seekers {
		ofTerm[student.Term]++
	}
	for _, student := range seekers {
		students := ofTerm[student.Term]
		if delete(ofTerm, student.Term); students == 0 {
			continue
		}
		seats := s.seats(course.ID, func(section *timetable.Section) bool { return !s.kept[section.ID] || section.Admits(student) })
		values := []message.Value{message.With("count", students), code, message.With("seats", seats)}
		switch {
		case seats >= students:
		case student.Term == 0:
			return message.New("{count, plural, one {# student of no term asks} other {# students of no term ask}} for {course}, but the sections that are not kept for a term have {seats, plural, =0 {no seat} one {# seat} other {# seats}}.", values...)
		default:
			return message.New("{count, plural, one {# student of {term} asks} other {# students of {term} ask}} for {course}, but the sections that are open to them have {seats, plural, =0 {no seat} one {# seat} other {# seats}}.",
				append(values, message.With("term", s.Term(student.Term).Name))...)
		}
	}
	return message.Text{}
}

// checkSeats reports the courses that cannot take those who ask for them, whatever the times.
func (c *checker) checkSeats(index *timetable.Index) {
	s := newSupply(index)
	for i := range s.Project.Courses {
		if course := &s.Project.Courses[i]; len(s.seekers[course.ID]) > 0 {
			if text := s.shortage(course); !text.IsZero() {
				c.report(Finding{Table: timetable.RequestTable, Holder: course.ID.Holder(), Rules: s.rules}, nil, text)
			}
		}
	}
}

// checkWantedTogether reports two meetings that cannot move and overlap, where students who ask for both have no other section to go to.
// It tells each pair once, which checkPinned would do for every set of students.
func (c *checker) checkWantedTogether() {
	rules := slices.DeleteFunc(c.hard(traits.OneAtATime), func(rule *timetable.Rule) bool {
		return rule.Kind != timetable.StudentClash || !rule.Scope.Everything()
	})
	if len(c.Project.Choices.Enrolments) == 0 || len(rules) == 0 {
		return
	}
	var pairs [][2]int32
	students, fixed := map[[2]int32]int{}, c.fixedExtents()
	for _, student := range c.Project.Students {
		var own []int32
		for _, section := range c.Taken(student.ID) {
			if student.Pinned && c.IsChosen(timetable.Enrolment{Student: student.ID, Section: section.ID}) {
				continue
			}
			for n := range section.Meetings {
				m := int32(c.Position(timetable.MeetingID{Section: section.ID, Number: n + 1}))
				for _, other := range own {
					if pair := [2]int32{min(m, other), max(m, other)}; fixed[m].Overlaps(fixed[other]) && c.Meetings[other].Section != section {
						if students[pair]++; students[pair] == 1 {
							pairs = append(pairs, pair)
						}
					}
				}
				own = append(own, m)
			}
		}
	}
	for _, pair := range pairs {
		finding, pins := c.pins(pair[:])
		finding.Rules = ruleIDs(rules)
		c.report(finding, pair[:], message.New("{count, plural, one {# student needs} other {# students need}} both {meetings}, which have no other section and overlap because of {pins}.",
			message.With("count", students[pair]), message.With("meetings", meetingNames(c.Index, pair[:])), message.With("pins", pins)))
		c.hopeless[pair[0]], c.hopeless[pair[1]] = true, true
	}
}

// fixedExtents is zero for a meeting that has a choice of starts.
func (c *checker) fixedExtents() []timetable.Extent {
	extents := make([]timetable.Extent, len(c.Meetings))
	for m := range int32(len(c.Meetings)) {
		switch meeting := &c.Meetings[m]; {
		case c.hopeless[m] || len(c.open[m]) != 1:
		case feasible.Locked(c.Index, m):
			extents[m] = c.Extent(meeting, c.Project.Timetable[meeting.ID])
		default:
			extents[m] = c.Extent(meeting, c.state.Placement(m, c.open[m][0]))
		}
	}
	return extents
}
