package timetable

import "strings"

// Roster says what was offered when an earlier timetable was made, so that a report
// of changes can tell of instructors, new sections and cancellations.
type Roster struct {
	Listings []Listing
	// A list of meetings may be silent on instructors and weeks, and on the sections that have no meetings.
	OmitsInstructors, OmitsWeeks, OmitsUntimed bool
}

// Listing is a meeting as it stood at some time. It is in words, so that it outlasts what it names.
type Listing struct {
	// Meeting has no section if the project does not know it, and no number for a section without meetings.
	Meeting                    MeetingID
	Section, Title, Department string
	// Instructors, Terms and Rooms are names with ListingSeparator between them.
	Instructors, Terms, Rooms string
	// TaughtBy tells instructors apart whatever they are called since. Zero stands for any that the project does not know.
	TaughtBy InstructorSet
	// When is the days and hours, and empty while it is not placed. Start and End are zero without clock times.
	When       string
	Start, End Clock
	Weeks      AnyWeeks
}

// ListingSeparator stands between the names of a Listing.
const ListingSeparator = "; "

// Listings lists every meeting as the timetable has it, and every section without meetings.
func (x *Index) Listings(t Timetable) []Listing {
	listings := make([]Listing, 0, len(x.Meetings))
	for i := range x.Project.Sections {
		section := &x.Project.Sections[i]
		common := Listing{
			Meeting: MeetingID{Section: section.ID}, Section: x.SectionName(section.ID), Title: x.Title(section),
			Department: x.Name(x.Course(section.Course).Department.Holder()), Terms: listedNames(x, section.Terms),
			Instructors: listedNames(x, section.Instructors), TaughtBy: NewInstructorSet(section.Instructors...),
		}
		if len(section.Meetings) == 0 {
			listings = append(listings, common)
		}
		for n := range section.Meetings {
			listings = append(listings, x.listing(common, &x.Meetings[x.first[section.ID]+n], t))
		}
	}
	return listings
}

func (x *Index) listing(l Listing, meeting *MeetingInfo, t Timetable) Listing {
	l.Meeting, l.Weeks = meeting.ID, meeting.AnyWeeks()
	if !meeting.Instructors.IsEmpty() {
		l.Instructors, l.TaughtBy = listedNames(x, meeting.TaughtBy()), NewInstructorSet(meeting.TaughtBy()...)
	}
	at, placed := t[meeting.ID]
	at, fits := x.Fit(meeting, at)
	if !placed || !fits {
		return l
	}
	l.Rooms, l.Weeks = listedNames(x, at.Rooms), x.StatedWeeks(meeting, at)
	if extent := x.Extent(meeting, at); x.timed {
		l.Start, l.End = extent.Start, extent.End
	}
	at.Rooms, at.Exact.Weeks = nil, AnyWeeks{}
	l.When = x.SayWhere(meeting.ID, at).String() //wording:fixed The project's own names of days, and times.
	return l
}

func listedNames[T interface{ Holder() Holder }](x *Index, things []T) string {
	return strings.Join(each(things, func(thing T) string { return x.Name(thing.Holder()) }), ListingSeparator)
}
