package adjusting

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// roomDialog changes one of a placed meeting's rooms.
type roomDialog struct {
	host    *ui.Host
	state   *state
	meeting *timetable.MeetingInfo
	// replaced is the position among the meeting's rooms of the one to change.
	replaced      int
	offers, shown []roomOffer

	dialog *ui.Dialog
	search *ui.Entry
	all    *ui.Check
	list   *ui.List
	use    *ui.Button
}

func showRoomDialog(host *ui.Host, s *state, id timetable.MeetingID) {
	d := &roomDialog{host: host, state: s, meeting: s.Meeting(id)}
	at := s.timetable[id]
	d.offers = slices.DeleteFunc(offerRooms(s.Index, s.timetable, id), func(o roomOffer) bool { return slices.Contains(at.Rooms, o.ID) })
	d.search = ui.NewSearch("Search rooms", func(string) { d.filter() })
	d.all = ui.NewCheck("Also show rooms that are taken or do not fit", func(bool) { d.filter() })
	d.list = ui.NewList(d.row)
	d.list.Details, d.list.Placeholder = true, "No other room is free and fits at this time."
	d.list.OnActivated = func(int) { d.accept() }
	d.search.OnKey = d.list.SteerFrom(d.accept)
	d.use = ui.Primary("Use this room", nil, d.accept)

	top := container.NewVBox(ui.NewNote(s.Where(id, at) + ". " + d.needs()))
	if d.replaced = min(len(at.Rooms), d.meeting.RoomCount-1); d.replaced > 0 && len(at.Rooms) == d.meeting.RoomCount {
		var names []string
		for _, room := range at.Rooms {
			names = append(names, "Instead of "+s.Name(room.Holder()))
		}
		which := ui.NewSelect(names, func(name string) { d.replaced = slices.Index(names, name) })
		which.SetSelectedIndex(0)
		top.Add(which)
	}
	top.Add(d.search)
	d.dialog = host.NewDialog("Room for "+s.SectionName(id.Section), container.NewBorder(top, d.all, nil, nil, d.list), host.CancelButton("Cancel"), d.use)
	d.filter()
	d.dialog.Show(520, 500)
	d.dialog.Focus(d.search)
}

func (d *roomDialog) needs() string {
	var needs []string
	if n := d.meeting.SeatsPerRoom(); n > 0 {
		needs = append(needs, timetable.Plural(n, "seat"))
	}
	if needs = append(needs, d.meeting.Section.Features...); len(needs) == 0 {
		return "Any room fits."
	}
	return "It needs " + timetable.List(needs) + "."
}

func (d *roomDialog) filter() {
	wanted := timetable.Fold(d.search.Text)
	d.shown = slices.DeleteFunc(slices.Clone(d.offers), func(o roomOffer) bool {
		return !d.all.Checked && !o.usable() || !strings.Contains(timetable.Fold(o.Name+" "+describeRoom(d.state.Index, o.Room)), wanted)
	})
	d.list.SetLength(len(d.shown))
	d.list.Select(min(0, len(d.shown)-1))
	ui.SetEnabled(len(d.shown) > 0, d.use)
}

func (d *roomDialog) row(i int) ui.Row {
	offer := d.shown[i]
	row := ui.Row{Text: offer.Name, Detail: describeRoom(d.state.Index, offer.Room)}
	row.Icon, row.Tint = theme.WarningIcon(), theme.ColorNameError
	switch {
	case len(offer.takenBy) > 0:
		row.Aside = "Taken by " + d.state.called(offer.takenBy)
	case offer.barred:
		row.Aside = "Unavailable"
	case seats(offer.Room) < d.meeting.SeatsPerRoom():
		row.Aside = "Too small"
	case !offer.fits:
		row.Aside = "Lacks a feature"
	default:
		row.Icon, row.Tint, row.Aside = ui.RoomIcon, theme.ColorNameSuccess, "Free"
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
	changed := d.host.Edit("Change the room of "+name, func(p *timetable.Project) error {
		at := p.Timetable[id]
		at.Rooms = slices.Replace(slices.Clone(at.Rooms), d.replaced, min(d.replaced+1, len(at.Rooms)), room.ID)
		p.Timetable[id] = at
		return nil
	})
	if changed {
		d.host.Notify(fmt.Sprintf("%s is now in %s", name, room.Name))
	}
}
