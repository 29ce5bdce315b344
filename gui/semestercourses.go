package gui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The tabs of a courseChoice.
const (
	allCourses = iota
	someCourses
	noCourses
)

// courseChoice asks which courses go on to the next semester.
type courseChoice struct {
	tab        int
	all, shown []*offeredCourse
	list       *widget.List
	count      *widget.Label
	content    fyne.CanvasObject
}

type offeredCourse struct {
	id            timetable.CourseID
	label, folded string
	ticked        bool
}

// newCourseChoice calls resized when its list comes or goes.
func newCourseChoice(x *timetable.Index, resized func()) *courseChoice {
	c := &courseChoice{all: offeredCourses(x), count: widget.NewLabel("")}
	c.list = widget.NewList(func() int { return len(c.shown) }, func() fyne.CanvasObject { return ui.NewCheck("", nil) },
		func(line widget.ListItemID, item fyne.CanvasObject) {
			if check, isCheck := item.(*ui.Check); isCheck {
				course := c.shown[line]
				check.Text, check.Checked, check.OnChanged = course.label, course.ticked, func(ticked bool) { c.tick(ticked, course) }
				check.Refresh()
			}
		})
	c.list.HideSeparators = true
	c.search("")
	c.tick(false)
	buttons := container.NewHBox(
		ui.Quiet(ui.Say("Tick these"), nil, func() { c.tick(true, c.shown...) }), ui.Quiet(ui.Say("Untick these"), nil, func() { c.tick(false, c.shown...) }))
	const listHeight = 210
	sized := container.NewVScroll(c.list)
	sized.SetMinSize(fyne.NewSize(0, listHeight))
	some := container.NewVBox(container.NewBorder(nil, nil, nil, buttons, ui.NewSearch(ui.Say("Search by code, title or term"), c.search)), sized)
	ui.SetVisible(false, some, c.count)
	tabs := ui.NewTabs(func(tab int) {
		c.tab = tab
		ui.SetVisible(tab == someCourses, some, c.count)
		resized()
	}, ui.Say("courses|All"), ui.Say("courses|Some"), ui.Say("courses|None"))
	c.content = container.NewVBox(container.NewHBox(widget.NewLabel(ui.Say("Courses")), ui.MinWidth(240, tabs), c.count), some)
	return c
}

func offeredCourses(x *timetable.Index) (courses []*offeredCourse) {
	terms := map[timetable.CourseID][]string{}
	for i := range x.Project.Sections {
		section := &x.Project.Sections[i]
		for _, named := range section.Terms {
			if name := x.Name(named.Term.Holder()); !slices.Contains(terms[section.Course], name) {
				terms[section.Course] = append(terms[section.Course], name)
			}
		}
	}
	for _, holder := range x.Views(timetable.CourseHolder) {
		course := x.Course(timetable.CourseID(holder.ID))
		parts := slices.DeleteFunc([]string{course.Code, course.Title, strings.Join(terms[course.ID], ", ")}, func(part string) bool { return part == "" })
		label := strings.Join(parts, " · ")
		courses = append(courses, &offeredCourse{id: course.ID, label: label, folded: timetable.Fold(label)})
	}
	return courses
}

// search takes the query as one phrase, so that "Year 1" does not find the CS101 of year 2.
func (c *courseChoice) search(query string) {
	query = timetable.Fold(query)
	c.shown = slices.DeleteFunc(slices.Clone(c.all), func(course *offeredCourse) bool { return !strings.Contains(course.folded, query) })
	c.list.Refresh()
	c.list.ScrollToTop()
}

func (c *courseChoice) tick(ticked bool, courses ...*offeredCourse) {
	for _, course := range courses {
		course.ticked = ticked
	}
	c.count.SetText(ui.Say("{ticked, number} of {all, number} ticked", message.With("ticked", len(c.all)-len(c.unticked())), message.With("all", len(c.all))))
	c.list.Refresh()
}

func (c *courseChoice) unticked() (ids []timetable.CourseID) {
	for _, course := range c.all {
		if !course.ticked || c.tab == noCourses {
			ids = append(ids, course.id)
		}
	}
	return ids
}

func (c *courseChoice) leftOut() []timetable.CourseID {
	if c.tab == allCourses {
		return nil
	}
	return c.unticked()
}
