package entering

import (
	"sync"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/invigilating"
	"github.com/termweave/termweave/timetable"
)

// snapshot is the project as a page last read it. What is derived from it is worked out on first use.
type snapshot struct {
	// Index is of the data as entered, and settled has the solver's choices in it too.
	*timetable.Index
	settled *timetable.Index
	source  *timetable.Project
	// sectioning and staffing say whether the project leaves those to the solver, or has begun to.
	sectioning, staffing func() bool
	loads                func() map[timetable.Holder]describe.Load
	// uses counts, by identifier, the things that belong to a department, building or course,
	// and the sections of a term, group or instructor.
	uses func() map[use]int
	// taken holds each student's sections.
	taken    func() map[timetable.StudentID][]timetable.SectionID
	warnings func() map[timetable.MeetingID]string
	// bySurname holds each instructor's place in the list of them.
	bySurname func() map[timetable.InstructorID]int
	// duties counts each invigilator's.
	duties func() map[timetable.InstructorID]int
	// exclusions holds each holder's own.
	exclusions func() map[timetable.Holder][]timetable.Exclusion
}

type use struct {
	of int32
	by timetable.Table
}

func newSnapshot(host *ui.Host) *snapshot {
	source, settled := host.Session.Project(), host.Session.Index()
	x := settled.With(timetable.Choices{})
	return &snapshot{
		Index: x, settled: settled, source: source,
		sectioning: sync.OnceValue(func() bool { return usesSectioning(source) }),
		staffing:   sync.OnceValue(func() bool { return usesStaffing(source) }),
		duties: sync.OnceValue(func() map[timetable.InstructorID]int {
			return invigilating.NewRoster(settled, settled.Seating(source.Timetable)).Duties
		}),
		exclusions: sync.OnceValue(func() map[timetable.Holder][]timetable.Exclusion { return exclusionsByHolder(x.Project) }),
		bySurname:  sync.OnceValue(func() map[timetable.InstructorID]int { return surnameOrder(x) }),
		loads:      sync.OnceValue(func() map[timetable.Holder]describe.Load { return describe.Loads(settled) }),
		uses:       sync.OnceValue(func() map[use]int { return countUses(settled.Project) }),
		taken:      sync.OnceValue(func() map[timetable.StudentID][]timetable.SectionID { return sectionsTaken(x.Project) }),
		warnings:   sync.OnceValue(func() map[timetable.MeetingID]string { return presetWarnings(host, source) }),
	}
}

func (v *snapshot) stale(host *ui.Host) bool { return v == nil || v.source != host.Session.Project() }

func countUses(p *timetable.Project) map[use]int {
	uses := map[use]int{}
	for _, term := range p.Terms {
		uses[use{int32(term.Department), timetable.TermTable}]++
	}
	for _, instructor := range p.Instructors {
		uses[use{int32(instructor.Department), timetable.InstructorTable}]++
	}
	for _, course := range p.Courses {
		uses[use{int32(course.Department), timetable.CourseTable}]++
	}
	for _, room := range p.Rooms {
		uses[use{int32(room.Building), timetable.RoomTable}]++
	}
	for i := range p.Sections {
		section := &p.Sections[i]
		uses[use{int32(section.Course), timetable.SectionTable}]++
		uses[use{int32(section.StandardTimes), timetable.SectionTable}]++
		for _, id := range section.Instructors {
			uses[use{int32(id), timetable.SectionTable}]++
		}
		for _, attending := range section.Terms {
			uses[use{int32(attending.Term), timetable.SectionTable}]++
			uses[use{int32(attending.Group), timetable.SectionTable}]++
		}
	}
	return uses
}

func surnameOrder(x *timetable.Index) map[timetable.InstructorID]int {
	places := map[timetable.InstructorID]int{}
	for place, id := range instructors.ids(x) {
		places[id] = place
	}
	return places
}

func sectionsTaken(p *timetable.Project) map[timetable.StudentID][]timetable.SectionID {
	taken := make(map[timetable.StudentID][]timetable.SectionID, len(p.Students))
	for _, enrolment := range p.Enrolments {
		taken[enrolment.Student] = append(taken[enrolment.Student], enrolment.Section)
	}
	return taken
}

func exclusionsByHolder(p *timetable.Project) map[timetable.Holder][]timetable.Exclusion {
	own := map[timetable.Holder][]timetable.Exclusion{}
	for _, e := range p.Exclusions {
		if !e.ForCourses {
			own[e.Holder] = append(own[e.Holder], e)
		}
	}
	return own
}

func presetWarnings(host *ui.Host, p *timetable.Project) map[timetable.MeetingID]string {
	found := map[timetable.MeetingID]string{}
	if p != host.Session.Project() {
		return found
	}
	for _, warning := range host.Session.Warnings() {
		if warning.Table == timetable.PresetTable && warning.Row >= 0 && warning.Row < len(p.Presets) {
			found[p.Presets[warning.Row].Meeting] = ui.Render(warning.Say())
		}
	}
	return found
}

func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
