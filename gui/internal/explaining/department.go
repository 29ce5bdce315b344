package explaining

import (
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// SolveDepartment asks for a department, and solves its courses while the rest stay as they are.
func SolveDepartment(host *ui.Host) {
	x, list := host.Session.Index(), newActionList()
	list.ClickActivates, list.Placeholder = true, ui.Say("No course has a department. Give them one under Courses.")
	body := container.NewBorder(ui.NewNote(ui.Say("Its courses are placed anew. Every other meeting stays as it is.")), nil, nil, nil, list.List)
	dialog := host.NewDialog(ui.Say("Solve one department"), body, host.CancelButton(ui.Say("Cancel")))
	for _, department := range x.Project.Departments {
		if meetings := workflow.MeetingsOfDepartment(x, department.ID); len(meetings) > 0 {
			list.add(ui.Row{Text: department.Name, Aside: ui.Say("{count, plural, one {# meeting} other {# meetings}}", message.With("count", len(meetings)))}, func() {
				dialog.Hide()
				host.Solve(meetings)
			})
		}
	}
	list.show()
	dialog.Show(480, 380)
	dialog.Focus(list.List)
}
