package adjusting

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// roomDialog changes one of a placed meeting's rooms.
type roomDialog struct {
	host    *ui.Host
	state   *state
	meeting *timetable.MeetingInfo
	// replaced is the position among the meeting's rooms of the one to change.
	replaced      int
	offers, shown []adjust.RoomOffer

	dialog *ui.Dialog
	search *ui.Entry
	all    *ui.Check
	list   *ui.List
	use    *ui.Button
}

func showRoomDialog(host *ui.Host, s *state, id timetable.MeetingID) {
	d := &roomDialog{host: host, state: s, meeting: s.Meeting(id)}
	at := s.Timetable[id]
	d.offers = slices.DeleteFunc(adjust.OfferRooms(s.Index, s.Timetable, id), func(o adjust.RoomOffer) bool { return slices.Contains(at.Rooms, o.ID) })
	d.search = ui.NewSearch(ui.Say("Search rooms"), func(string) { d.filter() })
	d.all = ui.NewCheck(ui.Say("Also show rooms that are taken or do not fit"), func(bool) { d.filter() })
	d.list = ui.NewList(d.row)
	d.list.Details, d.list.Placeholder = true, ui.Say("No other room is free and fits at this time.")
	d.list.OnActivated = func(int) { d.accept() }
	d.search.OnKey = d.list.SteerFrom(d.accept)
	d.use = ui.Primary(ui.Say("Use this room"), nil, d.accept)

	top := container.NewVBox(ui.NewNote(ui.Say("{where}. {needs}", message.With("where", s.SayWhere(id, at)), message.With("needs", d.needs()))))
	if d.replaced = min(len(at.Rooms), d.meeting.RoomCount-1); d.replaced > 0 && len(at.Rooms) == d.meeting.RoomCount {
		var names []string
		for _, room := range at.Rooms {
			names = append(names, ui.Say("Instead of {room}", message.With("room", s.Name(room.Holder()))))
		}
		which := ui.NewSelect(names, func(name string) { d.replaced = slices.Index(names, name) })
		which.SetSelectedIndex(0)
		top.Add(which)
	}
	top.Add(d.search)
	d.dialog = host.NewDialog(ui.Say("Room for {section}", message.With("section", s.SectionName(id.Section))), container.NewBorder(top, d.all, nil, nil, d.list), host.CancelButton(ui.Say("Cancel")), d.use)
	d.filter()
	d.dialog.Show(520, 500)
	d.dialog.Focus(d.search)
}

func (d *roomDialog) needs() string {
	var needs []string
	if n := len(d.meeting.Section.Rooms); n > 0 {
		needs = append(needs, ui.Say("{count, plural, =1 {its listed room} other {one of its # listed rooms}}", message.With("count", n)))
	}
	if n := d.meeting.SeatsPerRoom(); n > 0 {
		needs = append(needs, ui.Say("{count, plural, one {# seat} other {# seats}}", message.With("count", n)))
	}
	if needs = append(needs, d.meeting.Needs()...); len(needs) == 0 {
		return ui.Say("Any room fits.")
	}
	return ui.Say("It needs {needs}.", message.With("needs", message.And(message.Names(needs)...)))
}

func (d *roomDialog) filter() {
	wanted := timetable.Fold(d.search.Text)
	d.shown = slices.DeleteFunc(slices.Clone(d.offers), func(o adjust.RoomOffer) bool {
		return !d.all.Checked && !o.Usable() || !strings.Contains(timetable.Fold(o.Name+" "+describeRoom(d.state.Index, o.Room)), wanted)
	})
	d.list.SetLength(len(d.shown))
	d.list.Select(min(0, len(d.shown)-1))
	ui.SetEnabled(len(d.shown) > 0, d.use)
}

func (d *roomDialog) row(i int) ui.Row {
	return offerRow(d.state, d.shown[i])
}

func offerRow(s *state, offer adjust.RoomOffer) ui.Row {
	row := ui.Row{Text: offer.Name, Detail: describeRoom(s.Index, offer.Room)}
	row.Icon, row.Tint = theme.WarningIcon(), theme.ColorNameError
	switch {
	case len(offer.TakenBy) > 0:
		row.Aside = ui.Say("Taken by {what}", message.With("what", s.called(offer.TakenBy)))
	case offer.Unlisted:
		row.Aside = ui.Say("Not among its rooms")
	case offer.Barred:
		row.Aside = ui.Say("Unavailable")
	case offer.TooSmall:
		row.Aside = ui.Say("Too small")
	case !offer.Fits:
		row.Aside = ui.Say("Lacks a feature")
	case offer.Cost > 0:
		row.Icon, row.Tint, row.Aside = ui.RoomIcon, theme.ColorNameWarning, ui.Say("Free, costs {cost, number}", message.With("cost", offer.Cost))
	default:
		row.Icon, row.Tint, row.Aside = ui.RoomIcon, theme.ColorNameSuccess, ui.Say("room|Free")
	}
	return row
}

func (d *roomDialog) accept() {
	if d.list.Selected() < 0 {
		return
	}
	room, id := d.shown[d.list.Selected()], d.meeting.ID
	name := d.state.SectionName(id.Section)
	d.dialog.Hide()
	if d.host.Edit(ui.Say("Change the room of {section}", message.With("section", name)), adjust.ChangeRoom(id, d.replaced, room.ID)) {
		d.host.Notify(ui.Say("{section} is now in {room}", message.With("section", name), message.With("room", room.Name)))
	}
}

// describeRoom gives a room's seats, building and features.
func describeRoom(x *timetable.Index, room *timetable.Room) string {
	var parts []string
	if room.Capacity != timetable.AnySize {
		parts = append(parts, ui.Say("{count, plural, one {# seat} other {# seats}}", message.With("count", room.Capacity)))
	}
	if building := x.Building(room.Building); building != nil {
		parts = append(parts, building.Name)
	}
	return strings.Join(append(parts, room.Features...), " · ")
}
