package adjusting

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

type viewKind struct {
	kind timetable.HolderKind
	// none says that the list is empty.
	name, none message.Pattern
	icon       fyne.Resource
}

var viewKinds = []viewKind{
	{timetable.TermHolder, "Terms", "This project has no terms.", ui.TermIcon},
	{timetable.InstructorHolder, "Instructors", "This project has no instructors.", ui.PersonIcon},
	{timetable.RoomHolder, "Rooms", "This project has no rooms.", ui.RoomIcon},
	{timetable.CourseHolder, "Courses", "This project has no courses.", ui.CourseIcon},
	{timetable.StudentHolder, "Students", "This project has no students.", ui.PeopleIcon},
	{timetable.DepartmentHolder, "Departments", "This project has no departments.", ui.GridIcon},
}

// kindOf returns the position in viewKinds of the list that has the holder.
func kindOf(holder timetable.Holder) int {
	switch holder.Kind {
	case timetable.GroupHolder:
		return 0
	case timetable.Everyone:
		return len(viewKinds) - 1
	default:
		return slices.IndexFunc(viewKinds, func(k viewKind) bool { return k.kind == holder.Kind })
	}
}

// picker is the searchable list of views at the left. A search looks through every kind.
type picker struct {
	content fyne.CanvasObject
	kinds   *ui.Select
	search  *ui.Entry
	list    *ui.List

	state  *state
	viewed timetable.Holder
	// registers holds each kind's views once it has been asked for, until the data changes.
	registers map[int][]view
	shown     []view
}

type view struct {
	holder timetable.Holder
	folded string
}

func newPicker(window fyne.Window, picked func(timetable.Holder), activated func()) *picker {
	p := &picker{}
	p.kinds = ui.NewSelect(nil, nil)
	for _, kind := range viewKinds {
		p.kinds.Options = append(p.kinds.Options, ui.Say(kind.name))
	}
	p.kinds.SetSelectedIndex(0)
	p.kinds.OnChanged = func(string) { p.changeKind() }
	p.search = ui.NewSearch(ui.Say("Search"), func(text string) {
		if p.fill(); text == "" {
			p.show(p.state, p.viewed)
		} else {
			p.chooseFirst()
		}
	})
	p.list = ui.NewList(p.row)
	p.list.OnSelected = func(i int) { picked(p.shown[i].holder) }
	p.list.OnActivated = func(int) { activated() }
	p.search.OnKey = p.list.SteerFrom(activated)
	p.content = ui.SidePanel(window, 190, ui.Inset(8, 6, container.NewBorder(container.NewVBox(p.kinds, p.search), nil, nil, nil, p.list)))
	return p
}

func (p *picker) changeKind() {
	p.search.Text = ""
	p.search.Refresh()
	p.fill()
	p.chooseFirst()
}

// chooseFirst prefers one holder's week to a board.
func (p *picker) chooseFirst() {
	if len(p.shown) > 0 {
		p.list.Choose(max(0, slices.IndexFunc(p.shown, func(v view) bool { return !isBoard(v.holder) })))
	}
}

func (p *picker) register(kind int) []view {
	if views, known := p.registers[kind]; known {
		return views
	}
	holders := p.state.Views(viewKinds[kind].kind)
	if kind == kindOf(timetable.Holder{}) && len(holders) != 1 {
		holders = append(holders, timetable.Holder{})
	}
	if _, has := boards[viewKinds[kind].kind]; has && len(holders) > 1 {
		holders = slices.Insert(holders, 0, timetable.Holder{Kind: viewKinds[kind].kind})
	}
	views := make([]view, len(holders))
	for i, holder := range holders {
		views[i] = view{holder, timetable.Fold(p.state.searched(holder))}
	}
	p.registers[kind] = views
	return views
}

// first returns the view to open when none has been chosen.
func (p *picker) first() timetable.Holder {
	for kind := range viewKinds {
		for _, v := range p.register(kind) {
			if len(p.state.grids.Meetings(v.holder)) > 0 {
				return v.holder
			}
		}
	}
	return timetable.Holder{}
}

func (p *picker) read(s *state) {
	if p.state == nil || p.state.Index != s.Index {
		p.registers = map[int][]view{}
	}
	p.state = s
}

// show marks the viewed holder, turning to its list unless a search has found it.
func (p *picker) show(s *state, viewed timetable.Holder) {
	p.read(s)
	p.viewed = viewed
	if p.fill(); p.list.Selected() >= 0 && p.kinds.SelectedIndex() == kindOf(viewed) {
		return
	}
	if p.list.Selected() < 0 {
		p.search.Text = ""
		p.search.Refresh()
	}
	p.kinds.Selected = ui.Say(viewKinds[kindOf(viewed)].name)
	p.kinds.Refresh()
	p.fill()
}

func (p *picker) fill() {
	kind := p.kinds.SelectedIndex()
	p.shown, p.list.Placeholder = p.register(kind), ui.Say(viewKinds[kind].none)
	if wanted := timetable.Fold(p.search.Text); wanted != "" {
		p.shown, p.list.Placeholder = nil, ui.Say("Nothing has that name.")
		for kind := range viewKinds {
			for _, v := range p.register(kind) {
				if strings.Contains(v.folded, wanted) {
					p.shown = append(p.shown, v)
				}
			}
		}
	}
	p.list.SetLength(len(p.shown))
	p.list.Select(slices.IndexFunc(p.shown, func(v view) bool { return v.holder == p.viewed }))
}

// searched is what a search looks through: a view's name, and a course's title.
func (s *state) searched(holder timetable.Holder) string {
	if holder.Kind == timetable.CourseHolder {
		return dotted(s.name(holder), s.Course(timetable.CourseID(holder.ID)).Title)
	}
	return s.name(holder)
}

func (p *picker) row(i int) ui.Row {
	holder := p.shown[i].holder
	if isBoard(holder) {
		return ui.Row{Icon: ui.GridIcon, Text: p.state.name(holder)}
	}
	row := ui.Row{Text: p.state.name(holder)}
	if holder.Kind == timetable.InstructorHolder {
		// The margins, and the room for an icon and a badge.
		const taken = 44
		row.Text = p.state.nameWithin(holder, ui.Font{Size: 13}, p.list.Size().Width-taken)
	}
	if p.search.Text != "" {
		row.Icon = viewKinds[kindOf(holder)].icon
	}
	for _, m := range p.state.grids.Meetings(holder) {
		id := p.state.Meetings[m].ID
		if p.state.moved[id] {
			row.Badge, row.BadgeTint = ui.MoveIcon, theme.ColorNamePrimary
			break
		}
		if p.state.Broken[id] || len(p.state.Timetable) > 0 && !p.state.Placed(id) {
			row.Badge, row.BadgeTint = theme.WarningIcon(), theme.ColorNameError
		}
	}
	return row
}
