package store

import tt "github.com/termweave/termweave/timetable"

func addDepartments(p *tt.Project) {
	p.Departments[0].Lunch, p.Departments[0].Starts = "10:00", "09:30, 11:00"
	p.Exclusions = append(p.Exclusions, tt.Exclusion{ID: 460, Holder: tt.DepartmentID(2).Holder(), Times: tt.Times{Day: 2}, ForCourses: true})
	p.Rules = append(p.Rules, tt.Rule{ID: 461, Kind: "bookings", Weight: tt.Hard},
		tt.Rule{ID: 462, Kind: "kept-rooms", Weight: 4, Rooms: []tt.RoomID{12}, Scope: tt.Scope{Departments: []tt.DepartmentID{1}}})
	p.Bookings = []tt.Booking{
		{ID: 463, Source: "Law", Label: "LW1", Day: "Mon", Start: 545, End: 620, Weeks: tt.AnyWeeks{Kind: tt.OddWeeks}, Holders: []tt.Holder{tt.RoomID(12).Holder(), tt.InstructorID(8).Holder()}},
		{ID: 464, Day: "Sat", From: "Second", To: "Evening", Weeks: tt.AnyWeeks{Numbers: tt.WeekRange(2, 5)}, Holders: []tt.Holder{tt.GroupID(5).Holder()}},
	}
	p.Sources = []tt.Source{{ID: 465, Name: "Physics", File: "physics.termweave", Digest: "k3", Origins: []tt.Origin{{ID: 17, Name: "1", Brought: true, Placed: "z9"}, {ID: 499}}}}
	p.Answers = []tt.NameAnswer{{ID: 466, Kind: tt.RoomHolder, Theirs: "The Hall", Ours: "Hall", Same: true}}
	p.HandedBack = tt.HandedBack{Department: "Computing", LastID: 900}
}
