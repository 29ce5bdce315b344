package entering

import (
	"cmp"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// DateBox is a date field for the forms of other screens, which reads and picks dates as these screens do.
type DateBox struct{ *form.Field }

// NewDateBox returns a field whose calendar opens at a nearby date while it is empty.
func NewDateBox(host *ui.Host, label string, near func() timetable.Date) DateBox {
	box := DateBox{&form.Field{Label: label, Placeholder: ui.Say("Year-month-day"), BrowseIcon: theme.CalendarIcon()}}
	box.Browse = func() {
		shown, _ := box.Date()
		pickDate(host, label, cmp.Or(shown, near()), func(date timetable.Date) { box.SetText(date.String()) })
	}
	return box
}

// Date is zero while the field is empty.
func (b DateBox) Date() (timetable.Date, error) { return parseDate(b.Text()) }
