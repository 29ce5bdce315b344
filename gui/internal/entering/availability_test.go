package entering

import (
	"strconv"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/termweave/termweave/gui/internal/painter"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func (d *desk) painter() *painter.Painter { return uitest.All[*painter.Painter](d.Window)[0] }

// drag paints from one cell to another. A day or period of -1 is a heading.
func (d *desk) drag(fromDay, fromPeriod, toDay, toPeriod int) {
	p := d.painter()
	p.MouseDown(&desktop.MouseEvent{Button: desktop.MouseButtonPrimary, PointEvent: fyne.PointEvent{Position: p.CellBox(fromDay, fromPeriod).Centre()}})
	p.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: p.CellBox(toDay, toPeriod).Centre()}})
	p.DragEnd()
}

func (d *desk) excluded(holder timetable.Holder, strength timetable.Strength) string {
	week := d.project().Week
	return week.Describe(week.Stretches(d.index().Excluded(holder, strength))...)
}

func TestPaintingExclusions(t *testing.T) {
	b := department()
	ada := b.Instructor("Ada Byron").Holder()
	d := open(t, ui.ExclusionsScreen, b.Project)
	d.drag(1, 2, 0, 0)
	equal(t, d.excluded(ada, timetable.Forbidden), "Mon and Tue 09:00–11:50; Fri all day")
	equal(t, d.project().Exclusions[0], b.Exclusions[0])
	d.Press("Undesirable")
	d.drag(-1, 0, -1, 0)
	equal(t, d.excluded(ada, timetable.Undesirable), "every day 09:00–09:50")
	equal(t, d.excluded(ada, timetable.Forbidden), "Mon and Tue 10:00–11:50; Fri 10:00–17:50")
	d.drag(-1, 0, -1, 0)
	equal(t, d.excluded(ada, timetable.Undesirable), "")
	d.undo()
	equal(t, d.painter().At(3, 0).Mark, painter.Undesirable)
}

func TestPaintingSeveralByKeyboard(t *testing.T) {
	b := department()
	d := open(t, ui.ExclusionsScreen, b.Project)
	d.pick("instructor")
	equal(t, d.painter().At(4, 0).Mark, painter.Mixed)
	d.keys("\n")
	d.Keys(fyne.KeyRight)
	d.painter().KeyDown(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	d.Keys(fyne.KeyDown)
	d.keys("3")
	for _, instructor := range b.Instructors {
		equal(t, d.excluded(instructor.ID.Holder(), timetable.Favoured), "Tue 09:00–10:50")
	}
}

func TestPaintingWarnsOfOverloadAndAddsItsRule(t *testing.T) {
	b := testproject.Bare(2, 2)
	b.Section("CS101", "2+1").Instructors("Ada").Terms("CS-1")
	d := open(t, ui.ExclusionsScreen, b.Project)
	d.screen.Reveal(ui.Place{Holder: b.Term("CS-1").Holder()})
	d.drag(0, -1, 0, -1)
	d.Expect("CS-1", "Too much: 3 of 2 periods")
	equal(t, d.project().Rules[0].Kind, timetable.KeepExclusion)
}

func TestEveryoneHeadsALongList(t *testing.T) {
	b := testproject.New()
	for i := range 40 {
		b.Instructor("Instructor " + strconv.Itoa(i))
	}
	open(t, ui.ExclusionsScreen, b.Project).Expect("Everyone")
}
