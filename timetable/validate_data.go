package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

func (v *validator) termsAndGroups() {
	for i, group := range v.Groups {
		r := at(v, GroupTable, i, group.ID)
		refers(r, TermField, TermTable, group.Term)
		refersOnceToEach(r, MembersField, GroupTable, group.Members)
		if len(group.Members) > 0 && group.Split != "" {
			r.fault(SplitField, "{row} is made of other groups, so it cannot be in the split {split, quoted}; clear one or the other.", message.With("split", group.Split))
		}
		for _, id := range group.Members {
			switch position, found := find(v, GroupTable, id); {
			case !found:
			case v.Groups[position].Term != group.Term:
				r.fault(MembersField, "{row} has the member {member}, of another term; choose groups of its own term.", message.With("member", v.nameOf(GroupTable, int32(id))))
			case len(v.Groups[position].Members) > 0:
				r.fault(MembersField, "{row} has the member {member}, which is itself made of groups; list those instead.", message.With("member", v.nameOf(GroupTable, int32(id))))
			}
		}
	}
	smallest := v.smallestGroups()
	for i, term := range v.Terms {
		r := at(v, TermTable, i, term.ID)
		mayRefer(r, DepartmentField, DepartmentTable, term.Department)
		if term.From != 0 || term.To != 0 {
			r.needsClock(TimesField)
			r.stretch(TimesField, term.From, term.To)
		}
		if smallest[term.ID] > MaxSmallestGroups {
			r.fault(SplitField, "{row} has more than {most, number} combinations of groups; use fewer splits or fewer groups.", message.With("most", MaxSmallestGroups))
		}
	}
}

// smallestGroups counts them for each term that has groups, stopping just past the limit.
func (v *validator) smallestGroups() map[TermID]int {
	type split struct {
		term TermID
		name string
	}
	sizes := map[split]int{}
	for _, group := range v.Groups {
		if len(group.Members) == 0 {
			sizes[split{group.Term, group.Split}]++
		}
	}
	counts := map[TermID]int{}
	for s, size := range sizes {
		counts[s.term] = min(max(1, counts[s.term])*size, MaxSmallestGroups+1)
	}
	return counts
}

func (r row) termGroup(field Field, named TermGroup) {
	if refers(r, field, TermTable, named.Term) && named.Group != 0 && refers(r, field, GroupTable, named.Group) {
		if position, _ := find(r.v, GroupTable, named.Group); r.v.Groups[position].Term != named.Term {
			r.fault(field, "{row} names {group} as a group of {term}; choose one of that term's groups.",
				message.With("group", r.v.nameOf(GroupTable, int32(named.Group))), message.With("term", r.v.nameOf(TermTable, int32(named.Term))))
		}
	}
}

func (v *validator) roomsAndBuildings() {
	v.whole(RoomTable).atMost(len(v.Rooms), MaxRooms, "{count, plural, one {# room} other {# rooms}}")
	for i, room := range v.Rooms {
		r := at(v, RoomTable, i, room.ID)
		if room.Capacity != AnySize {
			r.within(CapacityField, "a capacity", room.Capacity, 0, MaxSeats)
		}
		mayRefer(r, BuildingField, BuildingTable, room.Building)
	}
	seen := map[[2]BuildingID]bool{}
	for i, journey := range v.Journeys {
		checkJourney(at(v, JourneyTable, i, int32(0)), BuildingField, BuildingTable, journey.From, journey.To, journey.Minutes, seen)
	}
}

// checkJourney checks one between two rows of a table, and adds it to those seen.
func checkJourney[ID ~int32](r row, field Field, table Table, from, to ID, minutes int, seen map[[2]ID]bool) {
	ends := [2]ID{min(from, to), max(from, to)}
	refersToEach(r, field, table, ends[:])
	if from == to {
		r.fault(field, "{row} goes nowhere; choose two different {table, select, room {rooms} other {buildings}}.", message.With("table", string(table)))
	} else if seen[ends] {
		r.fault(field, "{row} is listed twice; one journey serves both directions.")
	}
	seen[ends] = true
	r.within(MinutesField, "a time in minutes", minutes, 0, int(endOfDay))
}

func (v *validator) coursesAndSections() {
	for i, instructor := range v.Instructors {
		r := at(v, InstructorTable, i, instructor.ID)
		mayRefer(r, DepartmentField, DepartmentTable, instructor.Department)
		r.loadBounds(&v.Instructors[i])
	}
	for i, course := range v.Courses {
		mayRefer(at(v, CourseTable, i, course.ID), DepartmentField, DepartmentTable, course.Department)
	}
	meetings := 0
	for i := range v.Sections {
		section := &v.Sections[i]
		at(v, SectionTable, i, section.ID).section(section)
		meetings += len(section.Meetings)
	}
	v.whole(SectionTable).atMost(meetings, MaxMeetings, "{count, plural, one {# meeting} other {# meetings}}")
}

func (r row) section(section *Section) {
	refers(r, CourseField, CourseTable, section.Course)
	if len(section.Meetings) > MaxSectionMeetings {
		r.fault(MeetingsField, "{row} has {count, plural, one {# meeting} other {# meetings}}; the limit is {most}.", message.With("count", len(section.Meetings)), message.With("most", MaxSectionMeetings))
	}
	for _, meeting := range section.Meetings {
		r.within(MeetingsField, "a meeting length", meeting.Length, 1, MaxLength)
		if meeting.Weeks > SecondHalf {
			r.fault(MeetingsField, "{row} has a meeting in unknown weeks; choose every week, odd, even, first half or second half.")
		}
		r.meetingTime(meeting)
		if meeting.Kind > Lab {
			r.fault(KindField, "{row} has a meeting of an unknown kind; choose theory, practice or lab.")
		}
		for _, id := range meeting.Instructors.IDs() {
			if !slices.Contains(section.Instructors, id) {
				r.fault(InstructorsField, "{row} has a meeting taught by {instructor}, who is not one of its instructors; add them to the section.",
					message.With("instructor", r.v.nameOf(InstructorTable, int32(id))))
			}
		}
	}
	refersOnceToEach(r, InstructorsField, InstructorTable, section.Instructors)
	for i, attending := range section.Terms {
		r.termGroup(TermsField, attending)
		if holder := attending.Holder(); slices.Contains(section.Terms[:i], attending) {
			r.fault(TermsField, "{row} lists {thing} twice; remove one.", message.With("thing", r.v.nameOf(excludable[holder.Kind], holder.ID)))
		}
	}
	r.within(SizeField, "a size", section.Size, 0, MaxSeats)
	r.within(SplitOverField, "a number of rooms", section.SplitOver, 0, MaxSplitOver)
	r.within(MinDaysField, "a minimum of days", section.MinDays, 0, MaxDays)
	r.otherColumns(section)
	r.sectionChoices(section)
	r.sectionOffer(section)
}

func (v *validator) enrolments() {
	v.whole(EnrolmentTable).atMost(len(v.Enrolments), MaxEnrolments, "{count, plural, one {# enrolment} other {# enrolments}}")
	seen := make(map[Enrolment]struct{}, len(v.Enrolments))
	for i, enrolment := range v.Enrolments {
		r, before := at(v, EnrolmentTable, i, enrolment.Section), len(seen)
		refers(r, StudentField, StudentTable, enrolment.Student)
		refers(r, SectionField, SectionTable, enrolment.Section)
		if seen[enrolment] = struct{}{}; len(seen) == before {
			r.fault(SectionField, "{row} is listed twice; remove one.")
		}
	}
}

func (v *validator) attendances() {
	smallest, total := v.smallestGroups(), 0
	for _, section := range v.Sections {
		for i, attending := range section.Terms {
			if !slices.ContainsFunc(section.Terms[:i], func(t TermGroup) bool { return t.Term == attending.Term }) {
				total += max(1, smallest[attending.Term]) * len(section.Meetings)
			}
		}
	}
	for _, enrolment := range v.Enrolments {
		position, _ := find(v, SectionTable, enrolment.Section)
		total += len(v.Sections[position].Meetings)
	}
	if total > maxAttendances {
		v.whole(SectionTable).fault("", "{row} has more than {most, number} meetings when those of every student and group are added up; divide it into smaller projects.",
			message.With("most", maxAttendances))
	}
}
