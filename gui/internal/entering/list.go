package entering

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable/message"
)

// list is a page with a table of a subject's rows, and a form for those selected or else for a new one.
type list[R any, K comparable] struct {
	*subject[R, K]
	host *ui.Host
	view *snapshot
	all  []R
	// editing holds the rows in the form; none while it holds a new one.
	editing []*R
	// lastEdited is where Enter in the table leads, so that a column can be filled row after row.
	lastEdited *form.Field

	grid                   *table.Table[R, K]
	editor                 *editor[R]
	search                 *ui.Entry
	count, heading         *widget.Label
	note                   *ui.Note
	linkButtons            []*ui.Button
	copyButton, dropButton *ui.Button
	joinButton             *ui.Button
	filled, empty          fyne.CanvasObject
	panel                  *fyne.Container
	content                fyne.CanvasObject
}

func newList[R any, K comparable](host *ui.Host, s *subject[R, K]) *list[R, K] {
	l := &list[R, K]{subject: s, host: host}
	s.columns = s.allColumns()
	l.grid = table.New(s.key, each(s.columns, func(c column[R]) table.Column[R] { return c.bind(func() *snapshot { return l.view }) })...)
	l.search = newSearch(ui.Say(s.words.search), l.grid, l.searched, l.grid)
	l.grid.OnSelected, l.grid.OnOpened, l.grid.OnMenu = l.selected, l.open, l.showMenu
	l.grid.OnKey, l.grid.OnShortcut = l.typedKey, l.typedShortcut
	l.editor = newEditor(host, s.fields, l.submit, l.cancel)
	l.editor.OnShortcut, l.editor.onTyped = l.pastedInForm, l.showRemark
	l.search.OnShortcut = l.pastedInForm
	l.content = withPanel(l.buildTable(), l.buildPanel())
	return l
}

// newSearch returns a table's search field. Typing in the table comes here; Down goes to the table, and Enter to next.
func newSearch[R any, K comparable](placeholder string, grid *table.Table[R, K], changed func(), next focusable) *ui.Entry {
	search := ui.NewSearch(placeholder, func(query string) {
		grid.Search(query)
		changed()
	})
	search.OnKey = func(key fyne.KeyName) bool {
		switch key {
		case fyne.KeyDown:
			ui.Focus(grid)
		case fyne.KeyReturn, fyne.KeyEnter:
			ui.Focus(next)
		default:
			return false
		}
		grid.SelectCursor()
		return true
	}
	grid.OnRune = func(r rune) {
		find(search)
		search.TypedRune(r)
	}
	return search
}

type focusable interface {
	fyne.CanvasObject
	fyne.Focusable
}

func find(search *ui.Entry) {
	ui.Focus(search)
	search.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (l *list[R, K]) buildTable() fyne.CanvasObject {
	l.count = &widget.Label{SizeName: theme.SizeNameCaptionText, Truncation: fyne.TextTruncateEllipsis}
	l.copyButton = ui.Quiet(ui.Say("Duplicate"), theme.ContentCopyIcon(), l.duplicateSelected)
	l.dropButton = ui.Quiet(ui.Say("Delete"), theme.DeleteIcon(), l.deleteSelected)
	commands := container.NewHBox(
		ui.Quiet(ui.Say("New"), theme.ContentAddIcon(), l.Add), l.copyButton, l.dropButton, ui.Quiet(ui.Say("Paste"), theme.ContentPasteIcon(), l.paste))
	l.filled = container.NewBorder(container.NewBorder(nil, nil, nil, commands, l.search), l.count, nil, nil, l.grid)
	first := ui.NewButtonWithIcon(ui.Say("Type one"), theme.ContentAddIcon(), l.Add)
	if l.starter.label != "" {
		first = ui.Primary(ui.Say(l.starter.label), nil, l.starter.run)
	}
	l.empty = ui.Empty(l.icon, ui.Say(l.words.none), ui.Say(l.advice), first,
		ui.NewButtonWithIcon(ui.Say("Paste from Excel"), theme.ContentPasteIcon(), l.paste),
		ui.NewButtonWithIcon(ui.Say("Import…"), theme.FolderOpenIcon(), func() { l.host.Import() }))
	return container.NewStack(l.filled, l.empty)
}

func (l *list[R, K]) buildPanel() fyne.CanvasObject {
	l.heading, l.note = panelTitle(), ui.NewNote("")
	l.joinButton = ui.Quiet(ui.Say(joinLabel), theme.MailAttachmentIcon(), l.joinSelected)
	links := container.NewHBox(l.joinButton)
	if l.links != nil {
		for i, to := range l.links(&l.blank) {
			button := ui.Quiet(ui.Say(to.label), theme.NavigateNextIcon(), func() { l.follow(i) })
			button.IconPlacement = widget.ButtonIconTrailingText
			l.linkButtons = append(l.linkButtons, button)
			links.Add(button)
		}
	}
	l.panel = container.NewBorder(container.NewVBox(l.heading, l.note), links, nil, nil, l.editor.Form)
	return l.panel
}

func (l *list[R, K]) follow(i int) {
	if l.Save() && len(l.editing) == 1 {
		l.host.Go(l.links(l.editing[0])[i].place)
	}
}

func (l *list[R, K]) title() string              { return ui.Say(l.words.tab) }
func (l *list[R, K]) KeyTarget() fyne.Focusable  { return l.grid }
func (l *list[R, K]) Content() fyne.CanvasObject { return l.content }

func (l *list[R, K]) Find() {
	if len(l.all) > 0 {
		find(l.search)
	}
}

func (l *list[R, K]) Refresh() {
	if !l.view.stale(l.host) {
		return
	}
	first := l.view == nil
	l.view = newSnapshot(l.host)
	if l.all = *l.rows(l.view.Project); l.inOrder != nil {
		l.all = l.inOrder(l.view)
	}
	l.editor.setView(l.view)
	l.grid.SetRows(l.all)
	ui.SetVisible(len(l.all) > 0, l.filled)
	ui.SetVisible(len(l.all) == 0, l.empty)
	if first {
		l.load()
	} else {
		l.searched()
	}
}

// searched follows a change in the rows shown. Whatever is being typed stays.
func (l *list[R, K]) searched() {
	if l.editor.Changed() {
		l.showCount()
	} else {
		l.load()
	}
}

// selected saves what was typed before the form turns to other rows.
func (l *list[R, K]) selected() {
	if !l.editor.Changed() {
		l.load()
		return
	}
	wanted := each(l.grid.Selected(), l.key)
	l.grid.Select(each(l.editing, l.key)...)
	l.save(func() { l.choose(wanted...) })
}

func (l *list[R, K]) choose(keys ...K) {
	l.grid.Select(keys...)
	l.load()
}

// load fills the form from the selection.
func (l *list[R, K]) load() {
	l.editing = l.grid.Selected()
	l.editor.fresh = len(l.editing) == 0
	accept, heading := ui.Say("Add"), ui.Say(l.words.fresh)
	if l.editor.fresh {
		l.editor.load(&l.blank)
	} else {
		accept, heading = ui.Say("verb|Save"), ui.Render(message.Capitalised(l.describe(l.editing)))
		l.editor.load(l.editing...)
	}
	if l.editor.accept.Text != accept {
		l.editor.accept.SetText(accept)
	}
	setText(l.heading, heading)
	for _, button := range l.linkButtons {
		ui.SetVisible(len(l.editing) == 1, button)
	}
	ui.SetVisible(l.join != nil && len(l.editing) > 1, l.joinButton)
	ui.SetEnabled(len(l.editing) > 0, l.copyButton, l.dropButton)
	l.showCount()
	l.showRemark()
}

// describe names one row, or counts several.
func (l *list[R, K]) describe(rows []*R) message.Text {
	if len(rows) != 1 {
		return l.words.counted(len(rows))
	}
	other := ""
	if l.other != nil {
		other = l.other(l.view, rows[0])
	}
	return message.New(l.words.one, message.With("name", l.name(l.view, rows[0])), message.With("other", other))
}

func (l *list[R, K]) showCount() {
	count := l.words.counted(l.grid.Total())
	if l.grid.Len() < l.grid.Total() {
		count = message.New("{shown, number} of {rows}", message.With("shown", l.grid.Len()), message.With("rows", count))
	}
	if selected := l.grid.SelectedCount(); selected > 1 {
		count = message.Join(" · ", count, message.New("{count, plural, other {# selected}}", message.With("count", selected)))
	}
	setText(l.count, ui.Render(count))
}

func (l *list[R, K]) showRemark() {
	remark := ""
	switch {
	case len(l.editing) > 1:
		remark = ui.Say("What you change here changes in all of them.")
		if !slices.ContainsFunc(l.fields, func(f *field[R]) bool { return f.Applies() }) {
			remark = ui.Say("Select one to rename it.")
		}
	case l.remark != nil && len(l.editing) == 1:
		remark = l.remark(l.view, l.editing[0])
	case l.remark != nil:
		remark = l.remark(l.view, &l.blank)
	}
	l.note.SetText(remark)
	ui.SetVisible(remark != "", l.note)
	ui.Relayout(l.panel)
}

// open moves from the table to the field behind a column.
func (l *list[R, K]) open(title string) {
	target := l.lastEdited
	for _, c := range l.columns {
		if c.title == title && c.field != nil {
			target = &c.field.Field
		}
	}
	l.editor.Focus(target)
}

func (l *list[R, K]) reveal(place ui.Place) bool {
	var keys []K
	at := place.Entry
	for i := range l.all {
		switch row := &l.all[i]; {
		case at.Table == "":
			if l.picks != nil && l.picks(row, place) {
				keys = append(keys, l.key(row))
			}
		case at.Table != l.table:
			return false
		case l.belongs != nil:
			if l.belongs(row, at.ID) {
				keys = append(keys, l.key(row))
			}
		case l.id != nil && *l.id(row) == at.ID, l.id == nil && i == at.Row:
			keys = append(keys, l.key(row))
		}
	}
	if len(keys) == 0 {
		return at.Table == l.table || l.offer(place)
	}
	l.search.SetText("")
	l.choose(keys...)
	if faulty := l.editor.fieldFor(at.Field); faulty != nil {
		l.editor.Focus(faulty)
	} else {
		l.host.Window.Canvas().Focus(l.grid)
	}
	return true
}

// offer starts the row that the place asks for, if it asks for one.
func (l *list[R, K]) offer(place ui.Place) bool {
	if l.start == nil {
		return false
	}
	row, wanted := l.start(place)
	if wanted {
		l.startFrom(&row)
	}
	return wanted
}

// startFrom fills the form for a new row. Until something is typed, leaving it adds nothing.
func (l *list[R, K]) startFrom(row *R) {
	l.choose()
	l.editor.load(row)
	l.editor.Focus(nil)
}
