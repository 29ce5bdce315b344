package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// mostViolations bounds the list, whose every row is measured. The worst come first.
const mostViolations = 200

// violations is the list, in words, of what the timetable breaks.
type violations struct {
	screen  *Screen
	content fyne.CanvasObject
	here    *ui.Check
	list    *ui.List
	rows    []ui.Row
	// listed follows rows, with nil for a caption.
	listed []*timetable.Violation
	// from and within say what the rows were made for.
	from   *state
	within *timetable.Holder
}

func newViolations(screen *Screen) *violations {
	v := &violations{screen: screen}
	v.here = ui.NewCheck(ui.Say("Only in this view"), func(bool) {
		v.from = nil
		v.refresh()
	})
	v.list = ui.NewList(func(i int) ui.Row { return v.rows[i] })
	v.list.Wrap = true
	v.list.OnSelected = func(i int) { screen.showViolation(v.listed[i]) }
	v.list.OnActivated = func(int) { ui.Focus(screen.grid) }
	v.content = ui.Frame(v.here, nil, nil, nil, v.list)
	return v
}

func (v *violations) refresh() {
	s, viewed := v.screen.state, holderOf(v.screen.viewed)
	if v.from == s && (v.within == nil || *v.within == viewed) {
		return
	}
	v.from, v.within, v.rows, v.listed = s, nil, nil, nil
	if v.here.Checked {
		v.within = &viewed
	}
	var hard, soft []*timetable.Violation
	for i := range s.Report.Violations {
		switch violation := &s.Report.Violations[i]; {
		case v.within != nil && !s.concerns(violation, viewed):
		case violation.Hard:
			hard = append(hard, violation)
		default:
			soft = append(soft, violation)
		}
	}
	v.add(ui.Say("MUST BE MENDED"), hard)
	v.add(ui.Say("COULD BE BETTER"), soft)
	switch {
	case len(s.Timetable) == 0:
		v.list.Placeholder = ui.Say("Whatever the timetable breaks will be listed here.")
	case len(s.Report.Violations) > 0:
		v.list.Placeholder = ui.Say("Nothing in this view breaks a rule.")
	default:
		v.list.Placeholder = ui.Say("No rule is broken.")
	}
	v.list.Reset(len(v.rows))
}

func (v *violations) add(caption string, found []*timetable.Violation) {
	if len(found) == 0 {
		return
	}
	v.rows, v.listed = append(v.rows, ui.Row{Header: true, Text: caption, Aside: ui.Number(len(found))}), append(v.listed, nil)
	for _, violation := range found[:min(len(found), mostViolations)] {
		row := ui.Row{Icon: theme.WarningIcon(), Tint: theme.ColorNameError, Text: ui.Render(violation.Say())}
		if !violation.Hard {
			row.Icon, row.Tint = theme.InfoIcon(), theme.ColorNameWarning
			row.Detail = ui.Say("{rule} · cost {cost, number}", message.With("rule", describe.Kind(violation.Kind)), message.With("cost", violation.Cost))
		}
		v.rows, v.listed = append(v.rows, row), append(v.listed, violation)
	}
	if rest := len(found) - mostViolations; rest > 0 {
		v.rows, v.listed = append(v.rows, ui.Row{Header: true, Text: ui.Say("and {count, number} more; tick the box above to see a view's own", message.With("count", rest))}), append(v.listed, nil)
	}
}

// concerns reports whether a violation is the holder's own, or a hard one or nobody's among its meetings.
func (s *state) concerns(v *timetable.Violation, holder timetable.Holder) bool {
	if v.Holder == holder {
		return true
	}
	if !v.Hard && v.Holder.Kind == holder.Kind && holder.Kind != timetable.StudentHolder {
		return false
	}
	return slices.ContainsFunc(v.Meetings, func(id timetable.MeetingID) bool { return s.shows(holder, id) })
}
