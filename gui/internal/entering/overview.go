package entering

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/painter"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// overview is the page that sets out a regular week and the semester, beside a picture of the week as typed.
type overview struct {
	host    *ui.Host
	editor  *editor[calendar]
	grid    *painter.Painter
	summary *widget.Label
	content fyne.CanvasObject
}

func newOverview(host *ui.Host) *overview {
	o := &overview{host: host, grid: painter.New(), summary: ui.Line("")}
	o.editor = newEditor(host, calendarFields(host), func() { o.Save() }, o.load)
	o.editor.onTyped = o.preview
	o.content = withPanel(container.NewBorder(nil, o.summary, nil, nil, o.grid.Content()), ui.Inset(3, 0, o.editor.Form))
	return o
}

func (o *overview) title() string              { return ui.Say("Overview") }
func (o *overview) Content() fyne.CanvasObject { return o.content }
func (o *overview) KeyTarget() fyne.Focusable  { return nil }
func (o *overview) Find()                      { o.editor.Focus(nil) }
func (o *overview) Add()                       { o.editor.Focus(nil) }

func (o *overview) Refresh() {
	if o.editor.view.stale(o.host) {
		o.editor.setView(newSnapshot(o.host))
		if !o.editor.Changed() {
			o.load()
		}
	}
}

func (o *overview) load() {
	o.editor.load(calendarOf(o.editor.view.Project))
	o.preview()
}

// preview draws the week as typed, whenever that can be read.
func (o *overview) preview() {
	typed := calendarOf(o.editor.view.Project)
	if o.editor.apply(nil, typed) != nil {
		return
	}
	week := typed.week
	o.grid.SetWeek(week, func(_, period int) painter.Cell { return lunchCell(week, period) })
	summary := message.New("{days, plural, one {# day} other {# days}} of {periods, plural, one {# period} other {# periods}}, {hours}",
		message.With("days", len(week.Days)), message.With("periods", len(week.Periods)), message.With("hours", week.SayHours(0, len(week.Periods))))
	if s := typed.semester; s.Length != 0 || s.Recess != 0 {
		p := *o.editor.view.Project
		p.Semester = s
		summary = message.Join(" · ", summary, message.New("{count, plural, one {# teaching week} other {# teaching weeks}}", message.With("count", p.TeachingWeeks().Count())))
	}
	if o.editor.Changed() {
		summary = message.Join(" · ", summary, message.New("not saved yet: press Enter"))
	}
	setText(o.summary, ui.Render(summary))
}

func (o *overview) Save() bool {
	return !o.editor.Changed() || request{
		label: ui.Say("change the week"), action: ui.Say("Change"), failed: o.editor.fail,
		work: func(c *change) error {
			typed := calendarOf(c.Project)
			if err := o.editor.apply(c, typed); err != nil {
				return err
			}
			c.Institution, c.Semester, c.Loads = typed.institution, typed.semester, typed.loads
			c.setWeek(typed.week)
			return nil
		},
		done: func(c *change) {
			o.load()
			announce(o.host, ui.Say("Saved the week"), c)
		},
	}.commit(o.host)
}

func (o *overview) reveal(place ui.Place) bool {
	at := place.Entry
	here := at.Table == timetable.SemesterTable || at.Table != "" && at.Row < 0
	if here {
		o.editor.Focus(o.editor.fieldFor(at.Field))
	}
	return here
}
