package fet

import (
	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

func (r *reader) readNames() {
	p := r.project
	r.subjects, r.tags, r.teachers = map[string]timetable.CourseID{}, map[string]bool{}, map[string]timetable.InstructorID{}
	for e := range r.root.Child("Subjects_List").All("Subject") {
		id := timetable.NewID[timetable.CourseID](p)
		p.Courses = append(p.Courses, timetable.Course{ID: id, Code: enter(r, r.subjects, "subject", r.need(e, "Name"), id)})
	}
	for e := range r.root.Child("Activity_Tags_List").All("Activity_Tag") {
		enter(r, r.tags, "activity tag", r.need(e, "Name"), e.Value("Comments") != fetfile.RoomListComment)
	}
	for e := range r.root.Child("Teachers_List").All("Teacher") {
		id := timetable.NewID[timetable.InstructorID](p)
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: id, Name: enter(r, r.teachers, "teacher", r.need(e, "Name"), id)})
	}
}

func (r *reader) readRooms() {
	p, buildings := r.project, map[string]timetable.BuildingID{}
	for e := range r.root.Child("Buildings_List").All("Building") {
		id := timetable.NewID[timetable.BuildingID](p)
		p.Buildings = append(p.Buildings, timetable.Building{ID: id, Name: enter(r, buildings, "building", r.need(e, "Name"), id)})
	}
	r.rooms = map[string]timetable.RoomID{}
	for e := range r.root.Child("Rooms_List").All("Room") {
		room := timetable.Room{ID: timetable.NewID[timetable.RoomID](p), Capacity: r.optional(e, "Capacity", timetable.MaxSeats, fetfile.MostSeats)}
		room.Name = enter(r, r.rooms, "room", r.need(e, "Name"), room.ID)
		if room.Capacity == fetfile.MostSeats {
			room.Capacity = timetable.AnySize
		}
		if e.Value("Building") != "" {
			room.Building = find(r, buildings, "building", e.Child("Building"))
		}
		if r.flag(e, "Virtual", false) {
			r.left.add(omission{compulsory: true, noun: "set", rest: "of the real rooms that a virtual room occupies; each virtual room is now an ordinary one"})
		}
		p.Rooms = append(p.Rooms, room)
	}
}
