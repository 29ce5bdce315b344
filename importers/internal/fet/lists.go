package fet

import (
	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

func (r *reader) readNames() {
	p := r.project
	r.subjects, r.tags, r.teachers = map[string]timetable.CourseID{}, map[string]bool{}, map[string]timetable.InstructorID{}
	for e := range r.root.Child("Subjects_List").All(subjectTag) {
		id := timetable.NewID[timetable.CourseID](p)
		p.Courses = append(p.Courses, timetable.Course{ID: id, Code: enter(r, r.subjects, subjectKind, r.need(e, nameTag), id)})
	}
	for e := range r.root.Child("Activity_Tags_List").All("Activity_Tag") {
		enter(r, r.tags, tagKind, r.need(e, nameTag), e.Value(commentsTag) != fetfile.RoomListComment)
	}
	for e := range r.root.Child("Teachers_List").All(teacherTag) {
		id := timetable.NewID[timetable.InstructorID](p)
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: id, Name: enter(r, r.teachers, teacherKind, r.need(e, nameTag), id)})
	}
}

func (r *reader) readRooms() {
	p, buildings := r.project, map[string]timetable.BuildingID{}
	for e := range r.root.Child("Buildings_List").All(buildingTag) {
		id := timetable.NewID[timetable.BuildingID](p)
		p.Buildings = append(p.Buildings, timetable.Building{ID: id, Name: enter(r, buildings, buildingKind, r.need(e, nameTag), id)})
	}
	r.rooms = map[string]timetable.RoomID{}
	for e := range r.root.Child("Rooms_List").All(roomTag) {
		room := timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Capacity: r.optional(e, capacityTag, timetable.MaxSeats, fetfile.MostSeats)}
		room.Name = enter(r, r.rooms, roomKind, r.need(e, nameTag), room.ID)
		if room.Capacity == fetfile.MostSeats {
			room.Capacity = timetable.AnySize
		}
		if e.Value(buildingTag) != "" {
			room.Building = find(r, buildings, buildingKind, e.Child(buildingTag))
		}
		if r.flag(e, virtualTag, false) {
			r.left.add(omission{compulsory: true, counted: "{count, plural, one {# set} other {# sets}} of the real rooms that a virtual room occupies; each virtual room is now an ordinary one"})
		}
		p.Rooms = append(p.Rooms, room)
	}
}
