package adjusting

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/internal/workflow/invigilating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// misfit says why the carried meeting cannot start in a slot.
func (g *guide) misfit(slot adjust.Slot) string {
	switch week := g.Project.Week; {
	case !week.HasSittings():
		return ui.Say("Too late")
	case week.SittingAt(slot.Day, slot.Start) < 0:
		return ui.Say("No sitting")
	}
	return ui.Say("Too short")
}

// seats says how a placed exam is divided among its rooms, if it has several.
func (s *state) seats(id timetable.MeetingID) string {
	if split := adjust.SeatsOf(s.Index, s.Timetable, id, s.Timetable[id].Rooms); len(split.Rooms) > 1 {
		return ui.Render(split.Say())
	}
	return ""
}

// examRooms ticks the rooms of a placed exam, and shows how its students would be divided.
type examRooms struct {
	host          *ui.Host
	state         *state
	exam          *timetable.MeetingInfo
	offers, shown []adjust.ExamRoom
	ticked        []timetable.RoomID
	split         adjust.Seats

	dialog  *ui.Dialog
	search  *ui.Entry
	all     *ui.Check
	list    *ui.List
	verdict *ui.Lines
	use     *ui.Button
}

func showExamRooms(host *ui.Host, s *state, id timetable.MeetingID) {
	at := s.Timetable[id]
	d := &examRooms{host: host, state: s, exam: s.Meeting(id), offers: adjust.OfferExamRooms(s.Index, s.Timetable, id), ticked: slices.Clone(at.Rooms), verdict: ui.NewLines(44)}
	slices.SortStableFunc(d.offers, func(a, b adjust.ExamRoom) int {
		return trueFirst(slices.Contains(at.Rooms, a.ID), slices.Contains(at.Rooms, b.ID))
	})
	d.search = ui.NewSearch(ui.Say("Search rooms"), func(string) { d.filter() })
	d.all = ui.NewCheck(ui.Say("Also show rooms that are taken or do not fit"), func(bool) { d.filter() })
	d.list = ui.NewList(d.row)
	d.list.Details, d.list.ClickActivates, d.list.OnActivated = true, true, d.toggle
	d.search.OnKey = d.list.SteerFrom(func() { d.toggle(d.list.Selected()) })
	d.use = ui.Primary(ui.Say("Use these rooms"), nil, d.accept)
	at.Rooms = nil
	note := ui.NewNote(ui.Say("{when}. Tick rooms for its {count, plural, one {# student} other {# students}}.", message.With("when", s.Project.Week.SayWhen(at.Day, at.Start, 1)), message.With("count", d.exam.Size)))
	body := container.NewBorder(container.NewVBox(note, d.search), container.NewVBox(d.all, ui.Inset(0, 8, d.verdict)), nil, nil, d.list)
	d.dialog = host.NewDialog(ui.Say("Rooms for {section}", message.With("section", s.SectionName(id.Section))), body, host.CancelButton(ui.Say("Cancel")), d.use)
	d.judge()
	d.filter()
	d.dialog.Show(560, 580)
	d.dialog.Focus(d.search)
}

func (d *examRooms) filter() {
	wanted, own := timetable.Fold(d.search.Text), d.state.Timetable[d.exam.ID].Rooms
	d.shown = slices.DeleteFunc(slices.Clone(d.offers), func(o adjust.ExamRoom) bool {
		offered := d.all.Checked || o.Usable() || slices.Contains(d.ticked, o.ID) || slices.Contains(own, o.ID)
		return !offered || !strings.Contains(timetable.Fold(o.Name+" "+describeRoom(d.state.Index, o.Room)), wanted)
	})
	d.list.SetLength(len(d.shown))
	d.list.Select(min(0, len(d.shown)-1))
}

func (d *examRooms) row(i int) ui.Row {
	offer := d.shown[i]
	row := offerRow(d.state, offer.RoomOffer)
	if offer.Usable() && offer.Capacity != timetable.AnySize && offer.Spare < offer.Capacity {
		row.Aside = ui.Say("{count, plural, one {# seat} other {# seats}} left", message.With("count", offer.Spare))
	}
	if row.Icon, row.Tint = theme.CheckButtonIcon(), ui.ColorMuted; slices.Contains(d.ticked, offer.ID) {
		row.Icon, row.Tint = theme.CheckButtonCheckedIcon(), theme.ColorNamePrimary
		if offer.Usable() {
			row.Aside = ui.Say("{count, plural, one {# student} other {# students}}", message.With("count", d.split.Students[offer.ID]))
		}
	}
	return row
}

func (d *examRooms) toggle(i int) {
	if i < 0 {
		return
	}
	if at := slices.Index(d.ticked, d.shown[i].ID); at >= 0 {
		d.ticked = slices.Delete(d.ticked, at, at+1)
	} else {
		d.ticked = append(d.ticked, d.shown[i].ID)
	}
	d.judge()
	d.list.SetLength(len(d.shown))
}

func (d *examRooms) judge() {
	d.split = adjust.SeatsOf(d.state.Index, d.state.Timetable, d.exam.ID, d.ticked)
	phrase := ui.Phrase{Text: ui.Render(d.split.Say()), Font: ui.Font{Bold: true}, Most: 2}
	tooMany := len(d.ticked) > d.exam.MostRooms
	if tooMany {
		phrase.Text = ui.Say("It may have at most {count, plural, one {# room} other {# rooms}}. Untick some, or change its Most rooms under Exams.", message.With("count", d.exam.MostRooms))
	}
	if tooMany || d.split.Unseated > 0 {
		phrase.Ink = theme.ColorNameError
	}
	d.verdict.Set(phrase)
	ui.SetEnabled(!tooMany && len(d.ticked) > 0, d.use)
}

func (d *examRooms) accept() {
	d.dialog.Hide()
	name := message.With("section", d.state.SectionName(d.exam.ID.Section))
	if d.host.Edit(ui.Say("Change the rooms of {section}", name), invigilating.Following(adjust.SetRooms(d.exam.ID, d.ticked))) {
		d.host.Notify(ui.Say("{section} now has {split}", name, message.With("split", d.split.Say())))
	}
}
