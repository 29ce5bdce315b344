package exporting

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// signatureList has a name and an office for each signature, and one empty row for the next.
type signatureList struct {
	names, offices []*ui.Entry
	content        *fyne.Container
}

func newSignatureList(signatures []timetable.Signature, changed, grown func()) *signatureList {
	l := &signatureList{content: container.NewVBox()}
	edited := func() {
		if l.reveal() {
			grown()
		}
		changed()
	}
	for i := range timetable.MaxSignatures {
		var signature timetable.Signature
		if i < len(signatures) {
			signature = signatures[i]
		}
		l.names, l.offices = append(l.names, newField(signature.Name, "Name", edited)), append(l.offices, newField(signature.Office, "Office, such as Dean", edited))
		l.content.Add(container.NewGridWithColumns(2, l.names[i], l.offices[i]))
		ui.SetVisible(i <= len(signatures), l.content.Objects[i])
	}
	return l
}

func (l *signatureList) row(i int) timetable.Signature {
	return timetable.Signature{Name: strings.TrimSpace(l.names[i].Text), Office: strings.TrimSpace(l.offices[i].Text)}
}

// reveal shows the row after each filled one, and reports whether any was hidden.
func (l *signatureList) reveal() (grew bool) {
	for i, next := range l.content.Objects[1:] {
		if l.row(i) != (timetable.Signature{}) && !next.Visible() {
			next.Show()
			grew = true
		}
	}
	return grew
}

func (l *signatureList) value() (signatures []timetable.Signature) {
	for i := range l.names {
		if signature := l.row(i); signature != (timetable.Signature{}) {
			signatures = append(signatures, signature)
		}
	}
	return signatures
}

var factNames = map[timetable.Fact]message.Pattern{
	timetable.CodeFact: "Code", timetable.TitleFact: "Title", timetable.KindFact: "Practice, lab or elective", timetable.GroupsFact: "Groups and weeks",
	timetable.InstructorsFact: "Instructors", timetable.TermsFact: "Terms", timetable.RoomsFact: "Rooms", timetable.TimesFact: "Times",
}

// factList ticks and orders what a block says.
type factList struct {
	rows    []*factRow
	content *fyne.Container
	changed func()
}

type factRow struct {
	fact     timetable.Fact
	check    *ui.Check
	up, down *ui.Button
	content  fyne.CanvasObject
}

func newFactList(shown []timetable.Fact, changed func()) *factList {
	l := &factList{content: ui.Tight(), changed: changed}
	if len(shown) == 0 {
		shown = timetable.UsualFacts()
	}
	order := slices.Clone(shown)
	for fact := range timetable.TimesFact + 1 {
		if !slices.Contains(order, fact) {
			order = append(order, fact)
		}
	}
	for _, fact := range order {
		row := &factRow{fact: fact, check: ui.NewCheck(ui.Say(factNames[fact]), func(bool) { l.edited() })}
		row.check.Checked = slices.Contains(shown, fact)
		row.up, row.down = ui.Quiet("", theme.MoveUpIcon(), func() { l.move(row, -1) }), ui.Quiet("", theme.MoveDownIcon(), func() { l.move(row, 1) })
		row.content = container.NewBorder(nil, nil, nil, container.NewHBox(row.up, row.down), row.check)
		l.rows = append(l.rows, row)
	}
	l.arrange()
	return l
}

func (l *factList) move(row *factRow, by int) {
	at := slices.Index(l.rows, row)
	l.rows[at], l.rows[at+by] = l.rows[at+by], row
	l.edited()
}

func (l *factList) edited() {
	l.arrange()
	l.changed()
}

func (l *factList) arrange() {
	l.content.Objects = nil
	for i, row := range l.rows {
		l.content.Objects = append(l.content.Objects, row.content)
		ui.SetEnabled(i > 0, row.up)
		ui.SetEnabled(i < len(l.rows)-1, row.down)
		// A block must say something.
		ui.SetEnabled(!row.check.Checked || len(l.ticked()) > 1, row.check)
	}
	l.content.Refresh()
}

func (l *factList) ticked() (facts []timetable.Fact) {
	for _, row := range l.rows {
		if row.check.Checked {
			facts = append(facts, row.fact)
		}
	}
	return facts
}

// value is nil for the usual facts.
func (l *factList) value() []timetable.Fact {
	if facts := l.ticked(); !slices.Equal(facts, timetable.UsualFacts()) {
		return facts
	}
	return nil
}
