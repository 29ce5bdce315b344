package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// splitDialog gives a meeting another time or room from some week on.
type splitDialog struct {
	screen  *Screen
	state   *state
	meeting timetable.MeetingID
	// weeks follows the options of from, and offers those of room.
	weeks  []int
	offers []adjust.RoomOffer
	split  *adjust.Split
	// wanted is where the fields put the later part.
	wanted timetable.Placement

	dialog     *ui.Dialog
	from, room *ui.Select
	fields     *timeFields
	verdict    *verdict
	change     *ui.Button
}

func (s *Screen) changeFromWeek(id timetable.MeetingID) {
	d := &splitDialog{screen: s, state: s.state, meeting: id, weeks: s.state.SplitWeeks(id), wanted: s.state.Timetable[id], verdict: newVerdict(s.host)}
	d.from, d.room = ui.NewSelect(nil, nil), ui.NewSelect(nil, func(string) { d.chooseRoom() })
	all := adjust.Weeks(s.state.Project)
	for _, week := range d.weeks {
		d.from.Options = append(d.from.Options, weekTitle(all[week-1]))
	}
	d.from.SetSelectedIndex(max(0, slices.Index(d.weeks, s.week)))
	d.from.OnChanged = func(string) {
		d.split = nil
		d.update()
	}
	d.fields, d.change = newTimeFields(s.state, id, d.update, d.accept), ui.Primary(ui.Say("verb|Change"), nil, d.accept)
	rows := slices.Concat([]fyne.CanvasObject{
		ui.NewNote(ui.Say("Until then it stays on {where}.", message.With("where", s.state.SayWhere(id, d.wanted)))), labelled(ui.Say("week|From"), d.from),
	}, d.fields.rows())
	if s.state.Meeting(id).RoomCount > 0 {
		rows = append(rows, labelled(ui.Say("Room"), d.room))
	}
	title := ui.Say("Change {section} from a week on", message.With("section", s.state.SectionName(id.Section)))
	d.dialog = s.host.NewDialog(title, container.NewVBox(append(rows, ui.Inset(6, 8, d.verdict.text))...), s.host.CancelButton(ui.Say("Cancel")), d.change)
	d.update()
	d.dialog.Show(520, 0)
}

func (d *splitDialog) update() {
	slot, err := d.fields.slot()
	if err == nil && d.split == nil {
		d.split, err = adjust.NewSplit(d.state.Board, d.meeting, d.weeks[d.from.SelectedIndex()])
	}
	if ui.SetEnabled(err == nil, d.room); err != nil {
		d.refuse(err)
		return
	}
	d.wanted.Day, d.wanted.Start, d.wanted.Exact = slot.Day, slot.Start, slot.Exact
	d.listRooms()
	d.judge()
}

func (d *splitDialog) refuse(err error) {
	d.change.Disable()
	d.verdict.refuse(err)
}

// listRooms offers the rooms that are free and fit, and the chosen one whatever it is.
func (d *splitDialog) listRooms() {
	d.offers, d.room.Options, d.room.Selected = nil, nil, ""
	for _, offer := range d.split.Rooms(d.wanted) {
		position := slices.Index(d.wanted.Rooms, offer.ID)
		if position > 0 || position < 0 && !offer.Usable() {
			continue
		}
		name := dotted(offer.Name, offerRow(d.state, offer).Aside)
		if d.offers, d.room.Options = append(d.offers, offer), append(d.room.Options, name); position == 0 {
			d.room.Selected = name
		}
	}
	d.room.PlaceHolder = ui.Say("No room")
	d.room.Refresh()
}

func (d *splitDialog) chooseRoom() {
	d.wanted.Rooms = append([]timetable.RoomID{d.offers[d.room.SelectedIndex()].ID}, d.wanted.Rooms[min(1, len(d.wanted.Rooms)):]...)
	d.judge()
}

func (d *splitDialog) judge() {
	split, wanted := d.split, d.wanted
	if wanted.Same(d.state.Timetable[d.meeting]) {
		d.change.Disable()
		d.verdict.say(ui.Say("Choose another time or room."), ui.ColorMuted)
		return
	}
	d.change.Enable()
	d.verdict.judge(ui.Render(d.state.SayWhere(d.meeting, wanted)), func() *adjust.Outcome { return split.Judge(wanted) })
}

func (d *splitDialog) accept() {
	if d.change.Disabled() {
		return
	}
	d.dialog.Hide()
	s, section, week := d.screen, message.With("section", d.state.SectionName(d.meeting.Section)), message.With("week", d.split.From)
	if s.host.Edit(ui.Say("Change {section} from week {week}", section, week), d.split.Edit(d.wanted)) {
		s.point([]timetable.MeetingID{d.split.Later})
		s.host.Notify(ui.Say("From week {week}, {section} is on {where}", section, week, message.With("where", d.state.SayWhere(d.meeting, d.wanted))))
	}
}

// join gives a meeting the weeks of its other part.
func (s *Screen) join(id timetable.MeetingID) {
	section, where := message.With("section", s.state.SectionName(id.Section)), s.state.SayWhere(id, s.state.Timetable[id])
	var remarks []message.Text
	if s.host.Edit(ui.Say("Join the weeks of {section}", section), func(p *timetable.Project) (err error) {
		remarks, err = edit.JoinMeetings(p, id)
		return err
	}) {
		s.choose(nil)
		done := message.New("{section} is on {where} in the weeks of both parts.", section, message.With("where", where))
		s.host.Notify(ui.Render(message.Join(" ", append([]message.Text{done}, remarks...)...)))
	}
}
