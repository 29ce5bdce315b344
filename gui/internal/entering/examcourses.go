package entering

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/exams"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// examCourses is the list in which a session's courses are chosen.
type examCourses struct {
	all        []examCourse
	grid       *table.Table[examCourse, timetable.CourseID]
	has, apart *ui.Check
	minutes    *ui.Entry
	content    fyne.CanvasObject
	// loading is set while the controls take the selection's values.
	loading bool
}

type examCourse struct {
	*timetable.Course
	terms          string
	sections       int
	leftOut, apart bool
	// minutes is as typed, and empty for the usual length.
	minutes string
}

func newExamCourses(host *ui.Host, usualMinutes func() string, changed func()) *examCourses {
	type row = examCourse
	c, x := &examCourses{minutes: ui.NewEntry()}, host.Session.Index()
	sections, terms := map[timetable.CourseID]int{}, map[timetable.CourseID][]string{}
	for _, section := range x.Project.Sections {
		sections[section.Course]++
		for _, attending := range section.Terms {
			if name := x.Name(attending.Term.Holder()); !slices.Contains(terms[section.Course], name) {
				terms[section.Course] = append(terms[section.Course], name)
			}
		}
	}
	for _, exam := range exams.EveryCourse(x, 0) {
		c.all = append(c.all, row{Course: x.Course(exam.Course), sections: sections[exam.Course], terms: form.Join(terms[exam.Course])})
	}
	c.grid = table.New(func(r *row) timetable.CourseID { return r.ID },
		table.Column[row]{Title: ui.Say("Course"), Text: func(r *row) string { return r.Code }},
		table.Column[row]{Title: ui.Say("Exam"), Text: func(r *row) string { return r.say(usualMinutes()) }},
		table.Column[row]{Title: ui.Say("Title"), Sparse: true, Text: func(r *row) string { return r.Title }},
		table.Column[row]{Title: ui.Say("Terms"), Sparse: true, Text: func(r *row) string { return r.terms }})
	set := func(change func(*row)) {
		if c.loading {
			return
		}
		selected := setOf(each(c.grid.Selected(), func(r *row) timetable.CourseID { return r.ID }))
		for i := range c.all {
			if selected[c.all[i].ID] {
				change(&c.all[i])
			}
		}
		c.show()
		changed()
	}
	c.has = ui.NewCheck(ui.Say("Has an exam"), func(has bool) { set(func(r *row) { r.leftOut = !has }) })
	c.apart = ui.NewCheck(ui.Say("One for each section"), func(apart bool) { set(func(r *row) { r.apart = apart }) })
	c.minutes.PlaceHolder, c.minutes.OnChanged = ui.Say("the usual"), func(text string) { set(func(r *row) { r.minutes = strings.TrimSpace(text) }) }
	c.grid.OnSelected, c.grid.OnKey = c.load, dialogKeys(host, nil)
	c.grid.OnOpened = func(string) { c.has.SetChecked(!c.has.Checked) }
	controls := container.NewHBox(widget.NewLabel(ui.Say("Selected courses:")), c.has, c.apart, widget.NewLabel(ui.Say("Minutes")), ui.MinWidth(90, c.minutes))
	c.content = container.NewBorder(newSearch(ui.Say("Search by code, title or term"), c.grid, c.load, c.grid), controls, nil, nil, c.grid)
	c.load()
	return c
}

func (r *examCourse) say(usualMinutes string) string {
	length := message.New("whole sitting")
	if minutes := cmp.Or(r.minutes, usualMinutes); minutes != "" {
		length = message.New("{minutes} min", message.With("minutes", minutes))
	}
	switch {
	case r.leftOut:
		return ui.Say("no exam")
	case r.apart:
		return ui.Say("{length}, sections apart", message.With("length", length))
	case r.sections > 1:
		return ui.Say("{length}, sections together", message.With("length", length))
	}
	return ui.Render(length)
}

func (c *examCourses) show() { c.grid.SetRows(c.all) }

// load gives the controls the values of the first course that is selected.
func (c *examCourses) load() {
	selected, first := c.grid.Selected(), examCourse{leftOut: true}
	if len(selected) > 0 {
		first = *selected[0]
	}
	c.loading = true
	c.has.SetChecked(!first.leftOut)
	c.apart.SetChecked(first.apart)
	c.minutes.SetText(first.minutes)
	c.loading = false
	ui.SetEnabled(len(selected) > 0, c.has, c.apart, c.minutes)
}

func (c *examCourses) chosen(usualMinutes int) (chosen []exams.Exam, err error) {
	for _, r := range c.all {
		if r.leftOut {
			continue
		}
		exam := exams.Exam{Course: r.ID, Minutes: usualMinutes, Apart: r.apart}
		if r.minutes != "" {
			if exam.Minutes, err = parseNumber(r.minutes, 1, int(edit.WholeDay)); err != nil {
				return nil, message.Error("The minutes of {course}: {fault}", message.With("course", r.Code), message.Cause("fault", err))
			}
		}
		chosen = append(chosen, exam)
	}
	return chosen, nil
}
