package adjusting

import (
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// timeDialog gives a meeting a time without dragging, and an ordinary one any minute.
type timeDialog struct {
	screen  *Screen
	plan    *adjust.Plan
	meeting timetable.MeetingID
	// after is the timetable that the fields ask for, or nil while they cannot be read.
	after timetable.Timetable

	dialog  *ui.Dialog
	fields  *timeFields
	verdict *verdict
	move    *ui.Button
}

func (s *Screen) setTime(id timetable.MeetingID) {
	if !s.mayMove(id) {
		return
	}
	d := &timeDialog{screen: s, plan: adjust.NewPlan(s.state.Board, id, s.viewed), meeting: id, verdict: newVerdict(s.host)}
	d.fields, d.move = newTimeFields(s.state, id, d.update, d.accept), ui.Primary(ui.Say("verb|Move"), nil, d.accept)
	body := container.NewVBox(append(d.fields.rows(), ui.Inset(6, 8, d.verdict.text))...)
	d.dialog = s.host.NewDialog(ui.Say("Time for {section}", message.With("section", s.state.SectionName(id.Section))), body, s.host.CancelButton(ui.Say("Cancel")), d.move)
	d.update()
	d.dialog.Show(520, 0)
	d.fields.focus(d.dialog)
}

func (d *timeDialog) update() {
	slot, err := d.fields.slot()
	if ui.SetEnabled(err == nil, d.move); err != nil {
		d.after = nil
		d.verdict.refuse(err)
		return
	}
	plan, aim := d.plan.With(slot), adjust.Aim{Slot: slot}
	d.after = plan.Apply(aim)
	d.verdict.judge(ui.Render(plan.SayWhere(d.meeting, d.after[d.meeting])), func() *adjust.Outcome { return plan.Judge(aim) })
}

func (d *timeDialog) accept() {
	if d.after == nil {
		return
	}
	d.dialog.Hide()
	s, name, at := d.screen, d.plan.SectionName(d.meeting.Section), d.after[d.meeting]
	if stays := d.plan.Placed(d.meeting) && at.Same(d.plan.Timetable[d.meeting]); !stays {
		done := ui.Say("{section} is now on {where}", message.With("section", name), message.With("where", d.plan.SayWhere(d.meeting, at)))
		s.adoptMove(ui.Say("Move {section}", message.With("section", name)), d.plan.Board, d.after, d.meeting, done)
	}
}
