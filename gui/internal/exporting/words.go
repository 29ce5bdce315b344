package exporting

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func formatName(format output.Format) string {
	names := map[output.Format]message.Pattern{
		output.Excel: "Excel workbook", output.PDF: "PDF", output.HTML: "Web page", output.Calendar: "Calendar",
		output.CSV: "CSV table", output.FET: "FET file",
	}
	return ui.Say(cmp.Or(names[format], "Benchmark solution")) + " (" + string(format) + ")"
}

func paperName(paper output.Paper) string { return string(paper) }

// kindHeadings head the list of holders.
var kindHeadings = map[timetable.HolderKind]message.Pattern{
	timetable.DepartmentHolder: "Departments", timetable.TermHolder: "Terms", timetable.GroupHolder: "Groups",
	timetable.InstructorHolder: "Instructors", timetable.RoomHolder: "Rooms", timetable.StudentHolder: "Students", timetable.CourseHolder: "Courses",
}

// sentence makes one of what an error says.
func sentence(err error) string {
	return ui.Say("{clause, capitalised}.", message.Cause("clause", err))
}

func paragraphs(separator string, texts []message.Text) string {
	return ui.Render(message.Join(separator, texts...))
}

func (d *dialog) viewName(view output.View) string {
	if view == output.Exams && !slices.ContainsFunc(d.source.Project.Week.Days, func(day timetable.Day) bool { return !day.Date.IsZero() }) {
		return ui.Say("List by day and room")
	}
	if name := d.sessionViewName(view); name != "" {
		return ui.Say(name)
	}
	return ui.Say(map[output.View]message.Pattern{
		"":                  "Timetables",
		output.Terms:        "Term timetables",
		output.Groups:       "Group timetables",
		output.Instructors:  "Instructor timetables",
		output.Rooms:        "Room timetables",
		output.Students:     "Student timetables",
		output.Departments:  "Department overviews",
		output.List:         "All meetings",
		output.OwnList:      "List with your own columns",
		output.Exams:        "Exams by date and room",
		output.Loads:        "Instructor loads",
		output.RoomUse:      "Room use",
		output.Review:       "Review sheets",
		output.Changes:      "What moved",
		output.Dates:        "Every class by date",
		output.Notice:       "Notice of date changes",
		output.Enrolments:   "Enrolments",
		output.ClassRosters: "Class rosters",
		output.Data:         "Project data",
	}[view])
}

func (d *dialog) inSession() bool { return d.source.Project.Week.HasSittings() }

// sessionViewName is empty for a view that has its usual name.
func (d *dialog) sessionViewName(view output.View) message.Pattern {
	if !d.inSession() || view == "" && d.format.value() == output.HTML {
		return ""
	}
	return map[output.View]message.Pattern{
		"":                "The exam office's set",
		output.Doors:      "Door lists",
		output.Signatures: "Signature sheets",
		output.Seats:      "Seats by exam",
		output.Duties:     "Invigilators' duties",
		output.Roster:     "Invigilation roster",
		output.WorstOff:   "Who is worst off",
		output.Students:   "Students' own sheets",
		output.List:       "All exams",
		output.Dates:      "Every exam by date",
	}[view]
}

func (d *dialog) weekName(week int) string {
	if week == 0 {
		return ui.Say("All weeks")
	}
	return ui.Render(describe.NumberedWeek(d.source.Project, week))
}

// caption says how the file will differ from the preview, which is of the PDF.
func (d *dialog) caption() string {
	usual := d.view.value() == "" && d.holders.chosen.Kind == timetable.Everyone
	switch format := d.format.value(); {
	case d.printing:
		return ui.Say("Print opens these pages in your PDF viewer, where you choose the printer.")
	case format == output.Excel && usual && d.inSession():
		return ui.Say("Shown as in a PDF. The workbook has lists of seats and rooms in place of door lists and signature sheets.")
	case format == output.HTML && usual && d.inSession():
		return ui.Say("Shown as in a PDF. The web page has only the timetables and the roster, and names no student.")
	case format == output.Excel && usual && d.week.value() != 0:
		return ui.Say("Shown as in a PDF. The workbook adds contents and overviews.")
	case format == output.Excel && usual:
		return ui.Say("Shown as in a PDF. The workbook adds contents, overviews, a list of all meetings and totals.")
	case format == output.Excel:
		return ui.Say("Shown as in a PDF. The workbook holds the same, ready to print.")
	case format == output.HTML:
		return ui.Say("Shown as in a PDF. The web page is one file with a picker, and suits phones too.")
	}
	return ""
}

// purpose describes a file that has no pages to preview.
func purpose(format output.Format, view output.View) string {
	switch {
	case format == output.Calendar && view == output.Duties:
		return ui.Say("Each invigilator's duties and own exams, for Outlook, Google Calendar or a phone. Importing a later export updates them.")
	case format == output.Calendar:
		return ui.Say("Events for Outlook, Google Calendar or a phone, without the semester's holidays and with its date changes. Importing a later export updates them.")
	case format == output.CSV:
		return ui.Say("One table, for the registrar's system or a script.")
	case format == output.FET:
		return ui.Say("The whole project for FET, with each placed meeting locked.")
	case view == output.Data:
		return ui.Say("The project's week, people, rooms, courses and rules, to edit in Excel and import again. The page design stays in the project.")
	}
	return ui.Say("The timetable as the benchmark's own checker reads it.")
}
