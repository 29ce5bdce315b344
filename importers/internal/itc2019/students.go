package itc2019

import "github.com/termweave/termweave/timetable"

// students reads the requests. A clash and a hurried journey cost the same, and no pair of classes is both.
func (r *reader) students(root *element) {
	p, seen := r.project, map[string]bool{}
	for e := range root.all("students", "student") {
		student, asked := timetable.Student{ID: timetable.NewID[timetable.StudentID](p), Code: fresh(&r.values, e, seen)}, map[string]bool{}
		p.Students, seen[student.Code] = append(p.Students, student), true
		for course := range e.all("course") {
			if id := known(&r.values, course, "id", r.courseIDs); !asked[course.get("id")] {
				p.Requests, asked[course.get("id")] = append(p.Requests, timetable.Request{Student: student.ID, Course: id}), true
			}
		}
	}
	if len(p.Requests) == 0 {
		return
	}
	weight := timetable.Weight(r.whole(r.optimization, "student", 0, int(timetable.MaxWeight)))
	for i := range p.Rules {
		if p.Rules[i].Kind == timetable.StudentClash {
			p.Rules[i].Weight = weight
		}
	}
	p.AddRule(timetable.StudentJourneys, weight)
	p.UseChoiceRules(nil)
}
