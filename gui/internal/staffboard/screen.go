// Package staffboard is the staffing board: who teaches what, with each person's load and the sections that lack someone.
package staffboard

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/staffing"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Screen is the staffing board.
type Screen struct {
	host  *ui.Host
	board *staffing.Board
	// selected is a person's section, a person alone, or with no instructor a vacancy.
	selected timetable.Posting
	carried  *carried

	content, start  *fyne.Container
	summary, footer *ui.Lines
	search          *ui.Entry
	vacancies       *ui.List
	vacancyTitle    *widget.Label
	vacancyPanel    *ui.Panel
	lanes           *lanes
	ghost           *ghost

	choose, fill, leave, begin *ui.Button
	give, name, takeOff        *ui.Button
}

// New builds the board.
func New(host *ui.Host) *Screen {
	s := &Screen{host: host, summary: ui.NewLines(36), footer: ui.NewLines(62), vacancyTitle: ui.Subheading(""), ghost: newGhost()}
	s.summary.Middle, s.footer.Middle = true, true
	s.lanes = newLanes()
	s.lanes.OnSelected, s.lanes.OnKey, s.lanes.OnMenu = s.choosePosting, s.typedKey, s.menuAt
	s.lanes.OnDragged, s.lanes.OnDragEnd = s.drag, s.drop
	s.vacancies = ui.NewList(s.vacancyRow)
	s.vacancies.Details, s.vacancies.Placeholder = true, ui.Say("Every section has its instructors. Drag one here to take its instructor off.")
	vacancy := func(row int) timetable.Posting { return timetable.Posting{Section: s.board.Vacancies[row].ID} }
	s.vacancies.OnSelected = func(row int) { s.choosePosting(vacancy(row)) }
	s.vacancies.OnActivated = func(int) { s.giveSelected() }
	s.vacancies.OnDragged, s.vacancies.OnDragEnd = func(row int, at fyne.Position) { s.drag(vacancy(row), at) }, s.drop
	s.fill = ui.NewButton(ui.Say("Fill the vacancies"), func() { propose(host, s.board, s.board.Fill) })
	s.vacancyPanel = ui.NewPanel(ui.ColorSurface, ui.MinWidth(236, ui.Inset(4, 6, container.NewBorder(s.vacancyTitle, s.fill, nil, nil, s.vacancies))))
	left := ui.Frame(nil, nil, nil, widget.NewSeparator(), s.vacancyPanel)
	s.content = container.NewStack(ui.Frame(s.header(), s.actions(), left, nil, s.lanes.scroll), s.ghost)
	return s
}

func (s *Screen) header() fyne.CanvasObject {
	s.search = ui.NewSearch(ui.Say("Person or section"), func(string) { s.showPeople() })
	s.choose = ui.Primary(ui.Say("Choose instructors"), nil, func() { propose(s.host, s.board, s.board.Choose) })
	s.leave = ui.NewButton(ui.Say("Someone leaves…"), func() { askWhoLeaves(s.host, s.board, s.selected.Instructor) })
	tools := container.NewCenter(container.NewHBox(ui.MinWidth(190, s.search), s.leave, s.choose))
	advice := ui.NewLines(56, ui.Phrase{Most: 3, Text: ui.Say("Termweave can choose who teaches what. Start from who teaches now: each may then teach their present courses, up to their present load, and you add further courses under Instructors. Or import a sheet “Can teach”.")})
	advice.Middle = true
	s.begin = ui.NewButton(ui.Say("Start from who teaches now"), func() { do(s.host, s.board.Begin()) })
	s.start = container.NewStack(ui.NewPanel(ui.ColorGood, ui.Inset(0, 8, ui.Frame(nil, nil, nil, container.NewCenter(s.begin), advice))))
	return ui.Tight(ui.Inset(6, 8, ui.Frame(nil, nil, ui.Heading(ui.Say("Staffing")), tools, s.summary)), s.start, widget.NewSeparator())
}

func (s *Screen) actions() fyne.CanvasObject {
	s.give = ui.NewButtonWithIcon(ui.Say("Give to…"), ui.PersonIcon, s.giveSelected)
	s.name = ui.NewButtonWithIcon("", ui.PinIcon, s.toggleNamed)
	s.takeOff = ui.NewButtonWithIcon(ui.Say("Take off"), theme.ContentClearIcon(), s.takeSelectedOff)
	buttons := container.NewCenter(container.NewHBox(s.give, ui.MinWidth(170, s.name), s.takeOff))
	return ui.Tight(widget.NewSeparator(), ui.NewPanel(ui.ColorSurface, ui.Inset(0, 8, ui.Frame(nil, nil, nil, buttons, s.footer))))
}

// Content implements ui.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Find implements ui.Finder.
func (s *Screen) Find() { ui.Focus(s.search) }

// KeyTarget implements ui.KeyTargeter.
func (s *Screen) KeyTarget() fyne.Focusable { return s.lanes }

// Reveal implements ui.Revealer.
func (s *Screen) Reveal(place ui.Place) {
	wanted := timetable.Posting{Section: place.Section}
	if place.Holder.Kind == timetable.InstructorHolder {
		wanted.Instructor = timetable.InstructorID(place.Holder.ID)
	}
	s.search.SetText("")
	s.choosePosting(s.nearest(wanted))
	s.lanes.reveal()
}

// Refresh implements ui.Screen.
func (s *Screen) Refresh() {
	session := s.host.Session
	s.board, s.carried = staffing.NewBoard(session.Index(), session.Report()), nil
	open := s.board.Project.LeavesStaffOpen()
	teaches := slices.ContainsFunc(s.board.People, func(p staffing.Person) bool { return len(p.Duties) > 0 })
	s.summary.Set(ui.Phrase{Text: ui.Render(s.board.Summary()), Ink: ui.ColorMuted, Most: 2})
	s.vacancyTitle.SetText(ui.Say("Unstaffed: {count, number}", message.With("count", len(s.board.Vacancies))))
	s.vacancies.SetLength(len(s.board.Vacancies))
	ui.SetVisible(!open, s.start)
	ui.SetEnabled(open, s.choose)
	ui.SetEnabled(open && len(s.board.Vacancies) > 0, s.fill)
	ui.SetEnabled(teaches, s.leave, s.begin)
	s.showPeople()
	s.choosePosting(s.nearest(s.selected))
	s.content.Refresh()
}

// nearest follows a section to whoever has it.
func (s *Screen) nearest(wanted timetable.Posting) timetable.Posting {
	section := s.board.Section(wanted.Section)
	switch {
	case section != nil && slices.Contains(section.Instructors, wanted.Instructor):
		return wanted
	case section != nil:
		return timetable.Posting{Section: section.ID, Instructor: s.board.Replaceable(section.ID)}
	case s.board.Instructor(wanted.Instructor) != nil:
		return timetable.Posting{Instructor: wanted.Instructor}
	}
	return timetable.Posting{}
}

func (s *Screen) showPeople() { s.lanes.show(s.board, s.board.Matching(s.search.Text)) }

func (s *Screen) vacancyRow(i int) ui.Row {
	vacancy := s.board.Vacancies[i]
	row := ui.Row{Icon: theme.WarningIcon(), Tint: theme.ColorNameError, Text: s.board.SectionName(vacancy.ID), Detail: ui.Render(s.board.When(vacancy.Section))}
	if row.Aside = ui.Say("{count, number} able", message.With("count", len(s.board.Candidates(vacancy.Section)))); vacancy.Lacking > 1 {
		row.Aside = ui.Say("needs {count, number}", message.With("count", vacancy.Lacking))
	}
	return row
}

func (s *Screen) choosePosting(selected timetable.Posting) {
	s.selected, s.lanes.selected = selected, selected
	s.lanes.Refresh()
	s.vacancies.Select(slices.IndexFunc(s.board.Vacancies, func(v staffing.Vacancy) bool { return selected == timetable.Posting{Section: v.ID} }))
	held, canToggle := selected.Section != 0 && selected.Instructor != 0, false
	if held {
		_, canToggle = s.board.ToggleNamed(selected)
	}
	s.name.SetText(s.nameLabel())
	ui.SetEnabled(selected.Section != 0, s.give)
	ui.SetEnabled(held, s.takeOff)
	ui.SetEnabled(canToggle, s.name)
	s.footer.Set(s.describeSelection()...)
}

func (s *Screen) isNamed() bool {
	return s.selected.Section != 0 && slices.Contains(s.board.Named(s.board.Section(s.selected.Section)), s.selected.Instructor)
}

func (s *Screen) nameLabel() string {
	if s.isNamed() {
		return ui.Say("Leave to the solver")
	}
	return ui.Say("Fix as named")
}

func (s *Screen) describeSelection() []ui.Phrase {
	if s.selected == (timetable.Posting{}) {
		return []ui.Phrase{{Text: ui.Say("Drag a section to another person, or select it and press Enter. A pin marks an instructor who is named, whom no solve replaces."), Ink: ui.ColorMuted, Most: 2}}
	}
	var title, detail []message.Text
	if section := s.board.Section(s.selected.Section); section != nil {
		title = append(title, message.Verbatim(s.board.SectionName(section.ID)), s.board.When(section), message.New("load {load}", message.With("load", section.Duty().Say())))
		detail = append(detail, s.standing(section))
	}
	ink := ui.ColorMuted
	if i := slices.IndexFunc(s.board.People, func(p staffing.Person) bool { return p.ID == s.selected.Instructor }); i >= 0 {
		person := &s.board.People[i]
		if s.selected.Section == 0 {
			title, detail = append(title, message.Verbatim(person.Name), person.SayLoad()), append(detail, s.board.SayAbilities(person.ID))
		}
		isTroubled := func(d staffing.Duty) bool { return d.ID == s.selected.Section && d.Troubled }
		if len(person.Troubles) > 0 && s.selected.Section == 0 || slices.ContainsFunc(person.Duties, isTroubled) {
			detail, ink = person.Troubles, theme.ColorNameError
		}
	}
	return []ui.Phrase{{Text: ui.Render(message.Join(" · ", title...)), Font: boldFont}, {Text: ui.Render(message.Join(" ", detail...)), Ink: ink, Font: smallFont, Most: 2}}
}

func (s *Screen) standing(section *timetable.Section) message.Text {
	who := message.With("who", s.board.Name(s.selected.Instructor.Holder()))
	switch {
	case s.isNamed():
		return message.New("{who} is named for it, so no solve replaces them.", who)
	case s.selected.Instructor != 0:
		return message.New("{who} is chosen for it, so a solve may choose someone else.", who)
	}
	return s.board.SayCandidates(section)
}

func (s *Screen) handover() staffing.Handover {
	return staffing.Handover{Section: s.selected.Section, From: s.selected.Instructor}
}

// hand makes a handover, and follows the section.
func (s *Screen) hand(h staffing.Handover) {
	s.selected = timetable.Posting{Section: h.Section, Instructor: h.To}
	do(s.host, s.board.Hand(h))
	s.lanes.reveal()
}

func (s *Screen) giveSelected() {
	if s.selected.Section != 0 {
		askWhoTakes(s.host, s.board, s.handover(), s.hand)
	}
}

func (s *Screen) takeSelectedOff() {
	if !s.takeOff.Disabled() {
		s.hand(s.handover())
	}
}

func (s *Screen) toggleNamed() {
	if !s.name.Disabled() {
		step, _ := s.board.ToggleNamed(s.selected)
		do(s.host, step)
	}
}

func (s *Screen) typedKey(key fyne.KeyName) {
	switch key {
	case fyne.KeyReturn, fyne.KeyEnter:
		s.giveSelected()
	case fyne.KeyDelete, fyne.KeyBackspace:
		s.takeSelectedOff()
	case fyne.KeyL:
		s.toggleNamed()
	case fyne.KeyEscape:
		s.putBack()
	default:
	}
}

func (s *Screen) menuAt(at fyne.Position) {
	selected := s.selected
	var items []*fyne.MenuItem
	if selected.Section != 0 {
		items = append(items,
			&fyne.MenuItem{Label: s.give.Text, Icon: s.give.Icon, Action: s.giveSelected},
			&fyne.MenuItem{Label: s.name.Text, Icon: s.name.Icon, Action: s.toggleNamed, Disabled: s.name.Disabled()},
			&fyne.MenuItem{Label: s.takeOff.Text, Icon: s.takeOff.Icon, Action: s.takeSelectedOff},
			fyne.NewMenuItemSeparator())
	}
	who, holder := message.With("who", ui.Font{Size: 13}.Shorten(s.board.Name(selected.Instructor.Holder()), 240)), selected.Instructor.Holder()
	items = append(items,
		fyne.NewMenuItem(ui.Say("Show the week of {who}", who), func() { s.host.Go(ui.Place{Screen: ui.TimetableScreen, Holder: holder}) }),
		fyne.NewMenuItem(ui.Say("Edit the courses and load of {who}", who), func() { s.host.Go(ui.Place{Screen: ui.InstructorsScreen, Holder: holder}) }),
		fyne.NewMenuItem(ui.Say("{who} leaves…", who), func() { proposeLeaving(s.host, s.board, selected.Instructor) }))
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), s.host.Window.Canvas(), at)
}

func do(host *ui.Host, step staffing.Step) {
	if host.Edit(ui.Render(step.Label), step.Change) {
		host.Notify(ui.Say("Done: {change}", message.With("change", step.Label)))
	}
}
