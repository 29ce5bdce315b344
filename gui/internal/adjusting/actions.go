package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/staffboard"
	"github.com/termweave/termweave/gui/internal/students"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/internal/workflow/invigilating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// adopt makes a timetable the project's, as one step.
func (s *Screen) adopt(label string, t timetable.Timetable) bool {
	return s.host.Edit(label, invigilating.Following(workflow.Adopt(t)))
}

// move picks a meeting up, first turning to a view that has it.
func (s *Screen) move(id timetable.MeetingID) {
	s.point([]timetable.MeetingID{id})
	s.grid.PickUp(id)
}

func (s *Screen) pickUp(id timetable.MeetingID, shown *timetable.Grid) weekgrid.Guide {
	if !s.mayMove(id) {
		return nil
	}
	s.tray.invite(s.state.Placed(id))
	return newGuide(s, id, shown.Holder)
}

// mayMove reports whether a meeting can be given another time, and says why not.
func (s *Screen) mayMove(id timetable.MeetingID) bool {
	name, standard := s.state.SectionName(id.Section), s.state.Section(id.Section).StandardTimes != 0
	stuck := len(s.state.Options(s.state.Meeting(id))) == 0
	switch {
	case s.preview != nil:
		s.host.Notify(ui.Say("This is a preview. Accept or close it before moving a meeting."))
	case s.state.Timetable[id].Locked:
		s.host.Notify(ui.Say("{section} is locked. Unlock it to move it.", message.With("section", name)))
	case standard && stuck:
		s.host.Notify(ui.Say("{section} can take none of its standard times. Widen them under Courses.", message.With("section", name)))
	case stuck && s.project.Week.HasSittings():
		s.host.Notify(ui.Say("{section} is longer than every sitting. Shorten it under Exams.", message.With("section", name)))
	case stuck:
		s.host.Notify(ui.Say("{section} is longer than a day. Shorten it under Courses.", message.With("section", name)))
	default:
		return true
	}
	return false
}

// toggleLocks locks the placed ones among the meetings, or unlocks them if all are locked.
func (s *Screen) toggleLocks(name string, meetings []timetable.MeetingID) {
	if s.state.AllLocked(meetings) {
		s.adopt(ui.Say("Unlock {what}", message.With("what", name)), s.state.Locked(meetings, false))
	} else {
		s.adopt(ui.Say("Lock {what}", message.With("what", name)), s.state.Locked(meetings, true))
	}
}

func (s *Screen) lockSelected() { s.toggleLocks(s.state.called(s.selected), s.selected) }

func (s *Screen) presetSelected() {
	s.host.Edit(ui.Say("Preset {what}", message.With("what", s.state.called(s.selected))), adjust.PresetInPlace(s.selected))
}

func (s *Screen) lockView() { s.toggleLocks(s.state.name(s.viewed), s.state.meetings(s.viewed)) }

// UnlockAll unlocks every meeting.
func (s *Screen) UnlockAll() { s.host.Edit(ui.Say("Unlock everything"), adjust.UnlockAll) }

// UnplaceAll sends every meeting that is not locked to the tray, and takes back the students and instructors that were chosen.
func (s *Screen) UnplaceAll() {
	s.ShowPreview(nil)
	all := s.state.meetings(timetable.Holder{})
	if s.project.Choices.IsEmpty() {
		s.unplace(all)
		return
	}
	t, _ := s.state.Without(all)
	if s.host.Edit(ui.Say("Unplace everything"), adjust.Clear(t)) {
		s.host.Notify(ui.Say("Only locked meetings and pinned students keep their places."))
	}
}

// unplace sends the meetings that are not locked to the tray.
func (s *Screen) unplace(meetings []timetable.MeetingID) {
	t, loose := s.state.Without(meetings)
	if len(loose) == 0 {
		s.host.Notify(ui.Say("Nothing was unplaced. A locked meeting stays where it is."))
		return
	}
	if name := s.state.called(loose); s.adopt(ui.Say("Unplace {what}", message.With("what", name)), t) {
		s.host.Notify(ui.Say("{count, plural, one {{what, capitalised} went to the tray} other {{what, capitalised} went to the tray}}", message.With("count", len(loose)), message.With("what", name)))
	}
}

// adjustable reports whether the selection has a placed meeting that may be changed.
func (s *Screen) adjustable() bool {
	return s.preview == nil && slices.ContainsFunc(s.selected, s.state.Placed)
}

func (s *Screen) canChangeRoom() bool {
	return s.adjustable() && len(s.selected) == 1 && s.state.Meeting(s.selected[0]).RoomCount > 0
}

func (s *Screen) changeRoom() {
	if s.canChangeRoom() && s.project.Week.HasSittings() {
		showExamRooms(s.host, s.state, s.selected[0])
	} else if s.canChangeRoom() {
		showRoomDialog(s.host, s.state, s.selected[0])
	}
}

func (s *Screen) typedKey(key fyne.KeyName) {
	switch {
	case key == fyne.KeyEscape && s.preview != nil:
		s.ShowPreview(nil)
	case key == fyne.KeyEscape:
		s.choose(nil)
	case key == desktop.KeyMenu || key == fyne.KeyM:
		s.grid.OpenMenu()
	case key == fyne.KeyPageDown:
		s.picker.list.Step(1)
	case key == fyne.KeyPageUp:
		s.picker.list.Step(-1)
	case key == fyne.KeyLeftBracket:
		s.showWeek(s.week - 1)
	case key == fyne.KeyRightBracket:
		s.showWeek(s.week + 1)
	case key == fyne.KeyPlus || key == fyne.KeyEqual:
		s.zoom(1)
	case key == fyne.KeyMinus:
		s.zoom(-1)
	case key == fyne.KeyR:
		// Later, or the letter would be typed into the dialog's search field.
		s.host.Background(func() {}, s.changeRoom)
	case key == fyne.KeyL && s.adjustable():
		s.lockSelected()
	case (key == fyne.KeyDelete || key == fyne.KeyBackspace) && s.adjustable():
		s.unplace(s.selected)
	}
}

func lockLabel(locked bool) (string, fyne.Resource) {
	if locked {
		return ui.Say("verb|Unlock"), ui.UnlockIcon
	}
	return ui.Say("verb|Lock"), ui.LockIcon
}

// lockAllLabels word the lock of a whole view, for its button and for its menu.
func lockAllLabels(locked bool) (button, item string, icon fyne.Resource) {
	if locked {
		return ui.Say("Unlock all"), ui.Say("Unlock all in this view"), ui.UnlockIcon
	}
	return ui.Say("Lock all"), ui.Say("Lock all in this view"), ui.LockIcon
}

func item(label string, icon fyne.Resource, enabled bool, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Icon: icon, Disabled: !enabled, Action: action}
}

// menuAt opens the menu of a meeting or, for none, that of the view.
func (s *Screen) menuAt(id timetable.MeetingID, at fyne.Position) {
	items := s.viewMenu()
	if id != (timetable.MeetingID{}) {
		if !slices.Contains(s.selected, id) {
			s.choose([]timetable.MeetingID{id})
		}
		items = s.selectionMenu()
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), s.host.Window.Canvas(), at)
}

func (s *Screen) viewMenu() []*fyne.MenuItem {
	meetings := s.state.meetings(s.viewed)
	placed := s.preview == nil && slices.ContainsFunc(meetings, s.state.Placed)
	_, lock, icon := lockAllLabels(s.state.AllLocked(meetings))
	items := []*fyne.MenuItem{
		item(lock, icon, placed, s.lockView),
		item(ui.Say("Unplace all in this view"), theme.ContentClearIcon(), placed, func() { s.unplace(meetings) }),
		item(ui.Say("Solve only this view…"), theme.MediaPlayIcon(), s.preview == nil && len(meetings) > 0, func() { s.host.Solve(meetings) }),
	}
	if kind := holderOf(s.viewed).Kind; kind == timetable.TermHolder || kind == timetable.InstructorHolder || kind == timetable.RoomHolder {
		items = append(items, item(ui.Say("Edit its availability"), ui.BarredIcon, true, func() {
			s.host.Go(ui.Place{Screen: ui.ExclusionsScreen, Holder: s.viewed})
		}))
	}
	hours := item(ui.Say("Show the hours that it cannot use"), nil, true, func() {
		s.allHours = !s.allHours
		s.view(s.viewed)
	})
	hours.Checked = s.allHours
	return append(items, fyne.NewMenuItemSeparator(), hours, s.colouringMenu())
}

func (s *Screen) selectionMenu() []*fyne.MenuItem {
	selected, id := s.selected, s.selected[0]
	lock, icon := lockLabel(s.state.AllLocked(selected))
	items := []*fyne.MenuItem{
		item(ui.Say("verb|Move"), ui.MoveIcon, s.preview == nil && len(selected) == 1, func() { s.move(id) }),
		item(ui.Say("Set the time…"), ui.ClockIcon, s.preview == nil && len(selected) == 1, func() { s.setTime(id) }),
		item(ui.Say("Change room…"), ui.RoomIcon, s.canChangeRoom(), s.changeRoom),
		item(lock, icon, s.adjustable(), s.lockSelected),
		item(ui.Say("Preset it here"), ui.PinIcon, s.adjustable(), s.presetSelected),
		item(ui.Say("Unplace"), theme.ContentClearIcon(), s.adjustable(), func() { s.unplace(selected) }),
		item(ui.Say("Solve only {what}…", message.With("what", s.state.called(selected))), theme.MediaPlayIcon(), s.preview == nil, func() { s.host.Solve(selected) }),
	}
	if len(selected) > 1 {
		return items
	}
	items = append(s.dateItems(id), items...)
	if s.adjustable() && len(s.state.SplitWeeks(id)) > 0 {
		items = append(items, item(ui.Say("Change from a week on…"), ui.SwapIcon, true, func() { s.changeFromWeek(id) }))
	}
	if s.adjustable() && edit.CanJoinMeetings(s.project, id) {
		items = append(items, item(ui.Say("Keep this place in its other weeks too"), theme.ContentCopyIcon(), true, func() { s.join(id) }))
	}
	for _, action := range extraActions {
		items = append(items, item(ui.Say(action.label), theme.HelpIcon(), s.preview == nil, func() { action.run(s.host, id) }))
	}
	if s.preview == nil {
		items = append(items, staffboard.MenuItems(s.host, id.Section)...)
	}
	items = append(items, s.colourMenu(id), fyne.NewMenuItemSeparator())
	items = append(items, students.MenuItems(s.host, id.Section, s.viewed)...)
	const mostViews = 8
	views := slices.DeleteFunc(append(s.state.views(id), s.state.Section(id.Section).Course.Holder()), func(holder timetable.Holder) bool { return holder == s.viewed })
	for _, holder := range views[:min(len(views), mostViews)] {
		name := ui.Font{Size: 13, KeepEnd: true}.Shorten(s.state.name(holder), 240)
		items = append(items, item(ui.Say("Show {name}", message.With("name", name)), viewKinds[kindOf(holder)].icon, true, func() {
			s.view(holder)
			s.reveal(id)
		}))
	}
	return append(items, fyne.NewMenuItemSeparator(), item(ui.Say("Edit the course"), theme.DocumentCreateIcon(), true, func() {
		s.host.Go(ui.Place{Screen: ui.CoursesScreen, Section: id.Section})
	}))
}
