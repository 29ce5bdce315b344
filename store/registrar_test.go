package store

import tt "github.com/termweave/termweave/timetable"

func addRegistrar(p *tt.Project) {
	section := &p.Sections[0]
	section.Reference, section.Credits = "40117; 40118", "3,00"
	section.OtherColumns = []tt.OtherColumn{{Heading: "Campus", Value: "North"}, {Heading: "Fee", Value: "=40"}}
	p.Lists = []tt.SavedList{
		{Name: "Office", PerMeeting: true, Columns: []tt.ListColumn{{Name: "Reference number", Heading: "CRN"}, {Name: "Campus"}}},
		{Name: "Bookshop", Columns: []tt.ListColumn{{Name: "Course"}}},
	}
	p.FileLayouts = []tt.FileLayout{{Key: "|a|b", Fields: []string{"", "Course"}, Semester: "27/SP", Encoding: "Windows-1254", Rounded: true}}
	p.FileLayouts[0].Answers = []tt.CellAnswer{{Column: "b", Value: "Mnday", Text: "Mon", Fingerprint: "0f3a"}}
}
