package explaining

import (
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// SolveDepartment asks for a department, and solves its courses while the rest stay as they are.
func SolveDepartment(host *ui.Host) {
	x, list := host.Session.Index(), newActionList()
	list.ClickActivates, list.Placeholder = true, "No course has a department. Give them one under Courses."
	body := container.NewBorder(ui.NewNote("Its courses are placed anew. Every other meeting stays as it is."), nil, nil, nil, list.List)
	dialog := host.NewDialog("Solve one department", body, host.CancelButton("Cancel"))
	for _, department := range x.Project.Departments {
		var meetings []timetable.MeetingID
		for _, m := range x.Picked(&timetable.Scope{Departments: []timetable.DepartmentID{department.ID}}) {
			meetings = append(meetings, x.Meetings[m].ID)
		}
		if len(meetings) > 0 {
			list.add(ui.Row{Text: department.Name, Aside: timetable.Plural(len(meetings), "meeting")}, func() {
				dialog.Hide()
				host.Solve(meetings)
			})
		}
	}
	list.show()
	dialog.Show(480, 380)
	dialog.Focus(list.List)
}
