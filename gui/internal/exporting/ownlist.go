package exporting

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// newList stands among the saved lists' names for one that is not saved yet.
const newList = ""

func (d *dialog) offerLists(preferred string) {
	var names []string
	for _, list := range d.host.Session.Project().Lists {
		names = append(names, list.Name)
	}
	if preferred == newList && names != nil {
		preferred = names[0]
	}
	d.list.offer(append(names, newList), func(name string) string {
		if name == newList {
			return ui.Say("A new list")
		}
		return name
	}, preferred)
}

func (d *dialog) chosenList() timetable.SavedList {
	lists := d.host.Session.Project().Lists
	if at := slices.IndexFunc(lists, func(l timetable.SavedList) bool { return l.Name == d.list.value() }); at >= 0 {
		return lists[at].Clone()
	}
	return output.UsualList(d.source.Project)
}

func (d *dialog) listField() fyne.CanvasObject {
	edit := ui.NewButton(ui.Say("Columns…"), func() {
		showListEditor(d.host, d.source, d.chosenList(), func(name string) {
			d.offerLists(name)
			d.changed()
		})
	})
	return container.NewBorder(nil, nil, nil, edit, d.list.menu)
}

// showRows previews a list as a table.
func (p *preview) showRows(source *output.Source, options output.Options) {
	p.asked, p.pages = p.asked+1, nil
	request := p.asked
	p.waiting = func() {
		var rows [][]string
		var err error
		p.host.Background(func() { rows, err = source.ListRows(options) }, func() {
			switch {
			case request != p.asked:
			case err != nil:
				p.say(theme.ErrorIcon(), ui.Say("No preview"), sentence(err))
			default:
				count := ui.NewNote(ui.Say("{count, plural, one {# row} other {# rows}}", message.With("count", len(rows)-1))).Centred()
				p.fill(container.NewBorder(nil, count, nil, nil, textTable(rows[0], rows[1:])))
			}
			p.laying = false
			p.layNext()
		})
	}
	p.layNext()
}

type textRow struct {
	position int
	cells    []string
}

func textTable(header []string, rows [][]string) fyne.CanvasObject {
	columns, numbered := make([]table.Column[textRow], len(header)), make([]textRow, len(rows))
	for i, title := range header {
		columns[i] = table.Column[textRow]{Title: title, Text: func(r *textRow) string { return strings.ReplaceAll(r.cells[i], "\n", " ¶ ") }}
	}
	for i, cells := range rows {
		numbered[i] = textRow{i, cells}
	}
	grid := table.New(func(r *textRow) int { return r.position }, columns...)
	grid.SetRows(numbered)
	return grid
}

// listEditor chooses a list's columns beside a preview. Nothing is saved until its button is pressed.
type listEditor struct {
	host   *ui.Host
	source *output.Source
	// was is the name that the list is saved under, if it is.
	was        string
	name       *ui.Entry
	perMeeting *choice[bool]
	rows       []*columnRow
	columns    *fyne.Container
	preview    *preview
	save       *ui.Button
	frame      *ui.Dialog
}

type columnRow struct {
	name     string
	check    *ui.Check
	heading  *ui.Entry
	up, down *ui.Button
	content  fyne.CanvasObject
}

// showListEditor calls done with the saved list's name, or with none once it is deleted.
func showListEditor(host *ui.Host, source *output.Source, list timetable.SavedList, done func(name string)) {
	e := &listEditor{host: host, source: source, was: list.Name, columns: ui.Tight(), preview: newPreview(host)}
	e.name = newField(list.Name, "e.g. For the registrar", func() { ui.SetEnabled(e.isComplete(), e.save) })
	e.name.OnSubmitted = func(string) { e.frame.Submit() }
	e.perMeeting = newChoice[bool](e.changed)
	e.perMeeting.offer([]bool{false, true}, worded(map[bool]message.Pattern{false: "A row for each section", true: "A row for each meeting"}), list.PerMeeting)
	offered := output.ListColumns(source.Project)
	for _, column := range list.Columns {
		title := message.Verbatim(column.Name)
		if at := slices.IndexFunc(offered, func(c output.ListColumn) bool { return c.Name == column.Name }); at >= 0 {
			title = offered[at].Title
		}
		e.addRow(column, title, true)
	}
	for _, column := range offered {
		if !slices.ContainsFunc(list.Columns, func(c timetable.ListColumn) bool { return c.Name == column.Name }) {
			e.addRow(timetable.ListColumn{Name: column.Name}, column.Title, false)
		}
	}
	e.save = ui.Primary(ui.Say("verb|Save"), nil, func() {
		list := e.list()
		e.apply(ui.Say("Save the list {name}", message.With("name", list.Name)), func(p *timetable.Project) { output.SaveList(p, e.was, list) }, func() { done(list.Name) })
	})
	buttons := []*ui.Button{host.CancelButton(ui.Say("Cancel")), e.save}
	if e.was != newList {
		buttons = slices.Insert(buttons, 0, ui.NewButton(ui.Say("Delete this list"), func() {
			e.apply(ui.Say("Delete the list {name}", message.With("name", e.was)), func(p *timetable.Project) { output.DeleteList(p, e.was) }, func() { done(newList) })
		}))
	}
	fields := container.New(layout.NewFormLayout(), widget.NewLabel(ui.Say("Name")), e.name, widget.NewLabel(ui.Say("Rows")), e.perMeeting.menu)
	panel := container.NewBorder(fields, nil, nil, nil, container.NewVScroll(ui.Inset(0, 8, e.columns)))
	e.frame = host.NewDialog(ui.Say("The list's columns"), container.NewBorder(nil, nil, ui.MinWidth(440, panel), nil, ui.Inset(0, 6, e.preview.content)), buttons...)
	e.arrange()
	e.frame.Show(1280, 800)
	e.frame.Focus(e.name)
}

func (e *listEditor) apply(label string, change func(*timetable.Project), done func()) {
	if e.host.Edit(label, func(p *timetable.Project) error { change(p); return nil }) {
		e.frame.Hide()
		done()
	}
}

func (e *listEditor) addRow(column timetable.ListColumn, title message.Text, ticked bool) {
	const longestLabel = 170
	row := &columnRow{name: column.Name, heading: newField(column.Heading, "Other heading", e.changed)}
	row.check = ui.NewCheck(ui.Font{Size: theme.TextSize()}.Shorten(ui.Render(title), longestLabel), func(bool) { e.arrange() })
	row.check.Checked = ticked
	row.up, row.down = ui.Quiet("", theme.MoveUpIcon(), func() { e.move(row, -1) }), ui.Quiet("", theme.MoveDownIcon(), func() { e.move(row, 1) })
	row.content = container.NewBorder(nil, nil, ui.MinWidth(longestLabel+40, row.check), container.NewHBox(row.up, row.down), row.heading)
	e.rows = append(e.rows, row)
}

func (e *listEditor) move(row *columnRow, by int) {
	at := slices.Index(e.rows, row)
	e.rows[at], e.rows[at+by] = e.rows[at+by], row
	e.arrange()
}

// arrange puts the ticked columns first, in their order.
func (e *listEditor) arrange() {
	unticked := slices.DeleteFunc(slices.Clone(e.rows), func(row *columnRow) bool { return row.check.Checked })
	ticked := slices.DeleteFunc(e.rows, func(row *columnRow) bool { return !row.check.Checked })
	e.rows, e.columns.Objects = slices.Concat(ticked, unticked), nil
	for i, row := range e.rows {
		e.columns.Objects = append(e.columns.Objects, row.content)
		ui.SetVisible(row.check.Checked, row.heading, row.up, row.down)
		ui.SetEnabled(i > 0, row.up)
		ui.SetEnabled(i < len(ticked)-1, row.down)
	}
	e.columns.Refresh()
	e.changed()
}

func (e *listEditor) list() timetable.SavedList {
	list := timetable.SavedList{Name: strings.TrimSpace(e.name.Text), PerMeeting: e.perMeeting.value()}
	for _, row := range e.rows {
		if row.check.Checked {
			list.Columns = append(list.Columns, timetable.ListColumn{Name: row.name, Heading: strings.TrimSpace(row.heading.Text)})
		}
	}
	return list
}

func (e *listEditor) isComplete() bool {
	list := e.list()
	return list.Name != "" && list.Columns != nil
}

func (e *listEditor) changed() {
	ui.SetEnabled(e.isComplete(), e.save)
	if list := e.list(); list.Columns != nil {
		e.preview.showRows(e.source, output.Options{List: &list})
	} else {
		e.preview.say(theme.InfoIcon(), ui.Say("No columns yet"), ui.Say("Tick those that the list is to have."))
	}
}
