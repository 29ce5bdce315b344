package entering

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/painter"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// brushes are in the order of their keys, 1 to 4. The first three are in the order of edit.Strengths.
var brushes = []painter.Mark{painter.Forbidden, painter.Undesirable, painter.Favoured, painter.Clear}

// availability is the page on which exclusions are painted, for one holder or for several at once.
type availability struct {
	host    *ui.Host
	view    *snapshot
	chosen  []timetable.Holder
	grid    *table.Table[timetable.Holder, timetable.Holder]
	search  *ui.Entry
	label   *ui.Entry
	week    *painter.Painter
	heading *widget.Label
	load    *widget.Label
	brushes []*ui.Button
	top     *fyne.Container
	// painted holds the periods of each strength, for the holders that the grid draws on.
	painted map[timetable.Holder][][]timetable.PeriodSet
	// exact are the chosen holders' exclusions that cannot be painted, which the bar lists.
	exact          []timetable.Exclusion
	exactText      *widget.Label
	exactBar, side *fyne.Container
	content        fyne.CanvasObject
}

func newAvailability(host *ui.Host) *availability {
	type row = timetable.Holder
	a := &availability{host: host, week: painter.New(), heading: panelTitle(), load: widget.NewLabel("")}
	a.grid = table.New(func(h *row) row { return *h },
		table.Column[row]{Title: ui.Say("Name"), Text: func(h *row) string { return ui.Render(a.view.SayName(*h)) }},
		table.Column[row]{Title: ui.Say("Kind"), Text: kindOf},
		table.Column[row]{Title: ui.Say("Marked"), Number: true, Text: a.marked},
	)
	a.search = newSearch(ui.Say("Search instructors, terms, rooms, courses"), a.grid, a.searched, a.week)
	a.grid.OnSelected, a.grid.OnOpened = a.show, func(string) { ui.Focus(a.week) }
	a.week.OnPainted, a.week.OnRune = a.paint, func(r rune) {
		if i := int(r - '1'); i >= 0 && i < len(brushes) {
			a.useBrush(brushes[i])
			a.week.Paint(brushes[i])
		}
	}
	a.week.OnKey = func(key *fyne.KeyEvent) {
		if key.Name == fyne.KeyEscape {
			ui.Focus(a.grid)
		}
	}
	palette := container.NewHBox()
	for _, mark := range brushes {
		a.brushes = append(a.brushes, ui.NewButtonWithIcon(mark.Look().Words, mark.Look().Icon, func() { a.useBrush(mark) }))
		palette.Add(a.brushes[len(a.brushes)-1])
	}
	a.useBrush(painter.Forbidden)
	a.label = ui.NewEntry()
	a.label.PlaceHolder = ui.Say("Label to paint, e.g. Board meeting")
	a.label.OnChanged = func(text string) { a.week.Label = strings.TrimSpace(text) }
	a.label.OnSubmitted = func(string) { ui.Focus(a.week) }
	help := ui.NewNote(ui.Say("Drag to paint, and again to clear. Click a day or a time to paint all of it. By keyboard: arrows, Shift, then Space or 1 to 4."))
	a.top = container.NewBorder(nil, nil, nil, a.load, a.heading)
	a.exactText = ui.Line("")
	a.exactBar = container.NewBorder(nil, nil, nil, ui.Quiet(ui.Say("Change in the list"), theme.NavigateNextIcon(), a.listExact), a.exactText)
	a.side = container.NewBorder(container.NewVBox(a.top, container.NewBorder(nil, nil, palette, nil, a.label)), container.NewVBox(a.exactBar, help), nil, nil, a.week.Content())
	a.content = container.New(sideLayout{sideFirst: true}, container.NewBorder(a.search, nil, nil, nil, a.grid), a.side)
	return a
}

func kindOf(holder *timetable.Holder) string {
	if holder.Kind == timetable.Everyone {
		return ""
	}
	return ui.Render(holder.Kind.Say())
}

func (a *availability) title() string              { return ui.Say("Grid") }
func (a *availability) Content() fyne.CanvasObject { return a.content }
func (a *availability) KeyTarget() fyne.Focusable  { return a.grid }
func (a *availability) Find()                      { find(a.search) }
func (a *availability) Add()                       { ui.Focus(a.week) }
func (a *availability) Save() bool                 { return true }

func (a *availability) Refresh() {
	if !a.view.stale(a.host) {
		return
	}
	first := a.view == nil
	a.view = newSnapshot(a.host)
	all := holders.ids(a.view.Index)
	a.grid.SetRows(all)
	if first {
		// Not Everyone, where a first stroke would close a time to all.
		a.grid.Select(all[min(1, len(all)-1)])
	}
	a.searched()
}

// searched keeps someone selected while the search finds anyone.
func (a *availability) searched() {
	a.grid.SelectCursor()
	a.show()
}

func (a *availability) reveal(place ui.Place) bool {
	holder := place.Holder
	i := slices.IndexFunc(a.view.Project.Exclusions, func(e timetable.Exclusion) bool { return e.ID == place.Exclusion })
	switch {
	case i >= 0:
		holder = a.view.Project.Exclusions[i].Holder
	case holder.Kind == timetable.Everyone:
		return false
	}
	a.search.SetText("")
	a.grid.Select(holder)
	a.searched()
	a.host.Window.Canvas().Focus(a.week)
	return true
}

func (a *availability) useBrush(mark painter.Mark) {
	a.week.Brush = mark
	for i, button := range a.brushes {
		if button.Importance = widget.MediumImportance; brushes[i] == mark {
			button.Importance = widget.HighImportance
		}
		button.Refresh()
	}
}

func (a *availability) marked(holder *timetable.Holder) string {
	count := 0
	for _, strength := range edit.Strengths {
		for _, periods := range a.cover(*holder, func(e timetable.Exclusion) bool { return e.Strength == strength }) {
			count += periods.Count()
		}
	}
	return unlessZero(count)
}

// cover returns the periods that some of the holder's exclusions touch, or nil.
func (a *availability) cover(holder timetable.Holder, counts func(timetable.Exclusion) bool) []timetable.PeriodSet {
	var times []timetable.Times
	for _, e := range a.view.exclusions()[holder] {
		if counts(e) {
			times = append(times, e.Times)
		}
	}
	if times == nil {
		return nil
	}
	return a.view.Project.Week.Cover(times...)
}

// showExact lists what the grid can only outline, or not draw at all when it lies outside the periods.
func (a *availability) showExact() {
	a.exact = nil
	for _, holder := range a.chosen {
		a.exact = append(a.exact, slices.DeleteFunc(slices.Clone(a.view.exclusions()[holder]), timetable.Exclusion.OnGrid)...)
	}
	const mostNamed = 7
	times := message.Join("; ", each(a.exact[:min(len(a.exact), mostNamed)], a.view.Project.Week.SayExclusion)...)
	setText(a.exactText, ui.Say("{count, plural, one {Painting leaves # outlined time alone} other {Painting leaves # outlined times alone}}: {times}", message.With("count", len(a.exact)), message.With("times", times)))
	ui.SetVisible(len(a.exact) > 0, a.exactBar)
	ui.Relayout(a.side)
}

func (a *availability) listExact() {
	a.host.Go(PlaceOf(timetable.Place{Table: timetable.ExclusionTable, ID: int32(a.exact[0].ID)}))
}

func (a *availability) parts(day, period int) (parts []painter.Part) {
	p := a.view.Project.Week.Periods[period]
	for _, e := range a.exact {
		if e.Day != day && e.Day != timetable.EveryDay || period < e.From || period > e.To {
			continue
		}
		part, words := painter.Part{Mark: brushes[slices.Index(edit.Strengths, e.Strength)], To: 1}, message.Text{}
		if e.End != 0 {
			share := func(at timetable.Clock) float32 { return min(max(float32(at-p.Start)/float32(p.End-p.Start), 0), 0.97) }
			if part.From, words = share(e.Start), message.Verbatim(e.Start.String()+"–"+e.End.String()); e.End < p.End {
				part.To = share(e.End)
			}
		}
		// Over several periods, the times and the weeks take turns.
		if !e.Weeks.IsEvery() && (e.End == 0 || period > e.From || e.From == e.To) {
			words = e.Weeks.Say()
		}
		if part.Words = ui.Render(words); e.Label != "" && period == e.From {
			part.Words = e.Label
		}
		parts = append(parts, part)
	}
	return parts
}

func (a *availability) show() {
	a.chosen = each(a.grid.Selected(), func(h *timetable.Holder) timetable.Holder { return *h })
	load := ""
	if len(a.chosen) == 1 && (a.chosen[0].Kind == timetable.TermHolder || a.chosen[0].Kind == timetable.InstructorHolder) {
		own := a.view.loads()[a.chosen[0]]
		if load, a.load.Importance = ui.Say("Load: {load}", message.With("load", own.Say())), widget.MediumImportance; own.Overloaded() {
			load, a.load.Importance = ui.Say("Too much: {load}", message.With("load", own.Say())), widget.DangerImportance
		}
	}
	if len(a.chosen) == 1 && a.chosen[0].Kind == timetable.DepartmentHolder {
		members := a.view.uses()[use{a.chosen[0].ID, timetable.InstructorTable}]
		load = ui.Say("{count, plural, =0 {Binds nobody: no instructor has this department} one {Binds its instructor} other {Binds its # instructors}}", message.With("count", members))
		if a.load.Importance = widget.MediumImportance; members == 0 {
			a.load.Importance = widget.DangerImportance
		}
	}
	setText(a.load, load)
	setText(a.heading, ui.Render(message.Capitalised(a.names())))
	ui.Relayout(a.top)
	a.painted = map[timetable.Holder][][]timetable.PeriodSet{}
	a.showExact()
	a.week.SetWeek(a.view.Project.Week, a.cell)
}

func (a *availability) names() message.Text {
	if len(a.chosen) == 0 {
		return message.New("select a name on the left")
	}
	return message.And(each(a.chosen, a.view.SayName)...)
}

func (a *availability) markOf(holder timetable.Holder, day, period int) painter.Mark {
	if a.painted[holder] == nil {
		a.painted[holder] = each(edit.Strengths, func(strength timetable.Strength) []timetable.PeriodSet {
			return a.cover(holder, func(e timetable.Exclusion) bool { return e.Strength == strength && e.OnGrid() })
		})
	}
	for i, days := range a.painted[holder] {
		if days != nil && days[day].Has(period) {
			return brushes[i]
		}
	}
	return painter.Clear
}

// labelOf returns the label of what is painted in a cell.
func (a *availability) labelOf(holder timetable.Holder, day, period int) string {
	for _, e := range a.view.exclusions()[holder] {
		if e.Label != "" && e.OnGrid() && (e.Day == day || e.Day == timetable.EveryDay) && e.From <= period && period <= e.To &&
			brushes[slices.Index(edit.Strengths, e.Strength)] == a.markOf(holder, day, period) {
			return e.Label
		}
	}
	return ""
}

func (a *availability) outsideHours(holder timetable.Holder, period int) bool {
	term, p := a.view.Term(timetable.TermID(holder.ID)), a.view.Project.Week.Periods[period]
	if group := a.view.Group(timetable.GroupID(holder.ID)); group != nil {
		term = a.view.Term(group.Term)
	}
	return term != nil && term.To != 0 && (p.Start < term.From || p.End > term.To)
}

func (a *availability) cell(day, period int) (cell painter.Cell) {
	if len(a.chosen) == 0 {
		return cell
	}
	cell.Mark, cell.Parts = a.markOf(a.chosen[0], day, period), a.parts(day, period)
	if slices.ContainsFunc(a.chosen[1:], func(h timetable.Holder) bool { return a.markOf(h, day, period) != cell.Mark }) {
		cell.Mark = painter.Mixed
	}
	cell.Label = a.labelOf(a.chosen[0], day, period)
	if slices.ContainsFunc(a.chosen[1:], func(h timetable.Holder) bool { return a.labelOf(h, day, period) != cell.Label }) {
		cell.Label = ""
	}
	switch group, shared := a.view.Group(timetable.GroupID(a.chosen[0].ID)), a.view.HomeDepartment(a.chosen[0]).Holder(); {
	case a.markOf(timetable.Holder{}, day, period) == painter.Forbidden:
		cell.Note = cmp.Or(a.labelOf(timetable.Holder{}, day, period), ui.Say("Closed to all"))
	case len(a.chosen) == 1 && group != nil && a.markOf(group.Term.Holder(), day, period) == painter.Forbidden:
		cell.Note = ui.Say("Closed to its term")
	case len(a.chosen) == 1 && a.chosen[0].Kind == timetable.InstructorHolder && a.markOf(shared, day, period) == painter.Forbidden:
		cell.Note = cmp.Or(a.labelOf(shared, day, period), ui.Say("Closed to the department"))
	case len(a.chosen) == 1 && a.outsideHours(a.chosen[0], period):
		cell.Note = ui.Say("Outside its hours")
	case period == a.view.Project.Week.Lunch:
		cell.Note = ui.Say("Lunch")
	}
	return cell
}

func (a *availability) paint(area []timetable.PeriodSet, mark painter.Mark) {
	if len(a.chosen) == 0 {
		return
	}
	stroke, whose := edit.Stroke{Holders: a.chosen, Area: area, Clears: mark == painter.Clear, Label: a.week.Label}, message.With("holders", a.names())
	if !stroke.Clears {
		stroke.Strength = edit.Strengths[slices.Index(brushes, mark)]
	}
	request{label: ui.Say("change the times of {holders}", whose), work: func(c *change) error {
		if edit.Paint(c.Project, stroke); !stroke.Clears {
			c.needRule(edit.RuleFor(stroke.Strength))
		}
		return nil
	}, done: func(c *change) { announce(a.host, ui.Say("Saved the times of {holders}", whose), c) }}.commit(a.host)
}
