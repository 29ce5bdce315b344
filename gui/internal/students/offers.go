package students

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// offers lists the sections that would meet one of a student's needs, and gives them the one that is picked.
type offers struct {
	screen  *Screen
	content *fyne.Container
	list    *ui.List
	verdict *ui.Lines
	pick    *ui.Button
	pin     *ui.Check

	// rows has a nil offer for a caption.
	rows []offerRow
}

type offerRow struct {
	ui.Row
	offer *sectioning.Offer
}

func newOffers(s *Screen, pick string) *offers {
	o := &offers{screen: s, verdict: ui.NewLines(54), pin: ui.NewCheck(ui.Say("Pin the student"), nil)}
	o.verdict.Middle = true
	o.list = ui.NewList(func(i int) ui.Row { return o.rows[i].Row })
	o.list.Wrap, o.list.OnSelected, o.list.OnActivated = true, func(int) { o.selected() }, func(int) { o.accept() }
	o.pick = ui.Primary(pick, nil, o.accept)
	o.content = ui.Frame(nil, ui.Tight(widget.NewSeparator(), o.verdict, ui.Frame(nil, nil, nil, o.pick, o.pin)), nil, nil, o.list)
	return o
}

// show lists nothing for the zero need.
func (o *offers) show(need timetable.Request) {
	c := o.screen.report.Campus
	o.rows = nil
	var caption string
	for _, offer := range c.Offers(need) {
		section := offer.Section
		if own := dotted(c.Course(section.Course).Code, section.Way, section.Part); own != caption {
			caption, o.rows = own, append(o.rows, offerRow{Row: ui.Row{Header: true, Text: own}})
		}
		o.rows = append(o.rows, offerRow{rowOf(c, offer), &offer})
	}
	o.list.Reset(len(o.rows))
	o.selected()
}

func rowOf(c *sectioning.Campus, offer sectioning.Offer) ui.Row {
	row := ui.Row{
		Icon: theme.RadioButtonIcon(), Text: dotted(c.SectionName(offer.Section.ID), ui.Render(c.SayWhen(offer.Section))),
		Detail: dotted(ui.Capitalise(ui.Render(c.SaySeatsLeft(offer.Section))), ui.Render(c.SayBriefly(offer))),
	}
	switch {
	case len(offer.Joined) == 0:
		row.Icon, row.Tint = theme.ConfirmIcon(), theme.ColorNamePrimary
	case !offer.Fits():
		row.Icon, row.Tint = theme.WarningIcon(), theme.ColorNameError
	}
	return row
}

func (o *offers) chosen() *sectioning.Offer {
	if i := o.list.Selected(); i >= 0 {
		return o.rows[i].offer
	}
	return nil
}

func (o *offers) selected() {
	offer := o.chosen()
	verdict := ui.Phrase{Text: ui.Say("Select a section to see what it would mean."), Font: smallFont, Ink: ui.ColorMuted, Most: 3}
	switch c := o.screen.report; {
	case len(o.rows) == 0:
		verdict.Text = ""
	case offer == nil:
	case len(offer.Joined) == 0:
		verdict.Text = ui.Say("The student has this section.")
	case offer.Fits():
		verdict.Text, verdict.Ink = ui.Render(message.Join(" ", message.New("It has a seat and does not clash."), c.SayOffer(*offer))), theme.ColorNameSuccess
	default:
		verdict.Text, verdict.Ink = ui.Render(c.SayOffer(*offer)), theme.ColorNameError
	}
	o.verdict.Set(verdict)
	ui.SetEnabled(offer != nil && len(offer.Joined) > 0, o.pick)
}

func (o *offers) accept() {
	offer, host, c := o.chosen(), o.screen.host, o.screen.report.Campus
	if offer == nil || len(offer.Joined) == 0 || !o.screen.isCurrent() {
		return
	}
	who, sections := message.With("student", c.Name(offer.Need.Student.Holder())), message.With("sections", c.SayNames(offer.Joined))
	label := ui.Say("Put {student} in {sections}", who, sections)
	pick := func() {
		if host.Edit(label, c.Pick(*offer, o.pin.Checked)) {
			host.Notify(ui.Say("{student} is now in {sections}", who, sections))
		}
	}
	if offer.Fits() {
		pick()
	} else {
		host.Confirm(label, ui.Render(c.SayOffer(*offer)), ui.Say("Do it anyway"), pick)
	}
}
