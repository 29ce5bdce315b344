package enrol

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// withoutChosen returns the index without chosen enrolments, and the positions of the sections to which it has given a size.
//
// Where sections share a room or the seats of a period, the engine must know their sizes beforehand.
// Each that would follow its students gets a quarter more than an even share of those who ask, and takes no more.
func withoutChosen(index *timetable.Index) (bare *timetable.Index, sized []int) {
	project := index.Project
	bare = index
	if len(project.Choices.Enrolments) > 0 {
		bare = index.With(timetable.Choices{Postings: project.Choices.Postings})
	}
	sharesSeats := slices.ContainsFunc(project.Rooms, func(room timetable.Room) bool { return room.Shared }) ||
		slices.ContainsFunc(project.Rules, func(rule timetable.Rule) bool {
			return rule.Kind == timetable.SeatsPerPeriod && rule.Weight != timetable.Off
		})
	if !sharesSeats {
		return bare, nil
	}
	asking, largest := map[timetable.CourseID]int{}, 0
	for _, request := range project.Requests {
		asking[request.Course]++
		asking[request.Alternative]++
	}
	for _, room := range project.Rooms {
		if largest = max(largest, room.Capacity); room.Capacity == timetable.AnySize {
			largest = timetable.MaxSeats
		}
	}
	entered := *bare.Project.AsEntered()
	entered.Sections = slices.Clone(entered.Sections)
	for i := range entered.Sections {
		section := &entered.Sections[i]
		if students := asking[section.Course]; section.Size == 0 && students > 0 {
			among, given := partSize(bare, section.Course, section.ID), bare.Enrolled(section.ID)
			size := section.Limit.Or(given + min(students, (5*students+4*among-1)/(4*among)))
			if len(project.Rooms) > 0 {
				size = min(size, largest*max(1, section.SplitOver))
			}
			section.Size, sized = max(size, bare.Size(section)), append(sized, i)
		}
	}
	return timetable.NewIndex(&entered), sized
}

// partSize is the number of sections in the section's part.
func partSize(index *timetable.Index, course timetable.CourseID, id timetable.SectionID) int {
	for _, way := range index.Ways(course) {
		for _, own := range way.Parts {
			if slices.ContainsFunc(own.Sections, func(section *timetable.Section) bool { return section.ID == id }) {
				return len(own.Sections)
			}
		}
	}
	return 1
}
