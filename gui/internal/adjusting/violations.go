package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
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
	v.here = ui.NewCheck("Only in this view", func(bool) {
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
	s, viewed := v.screen.state, v.screen.viewed
	if v.from == s && (v.within == nil || *v.within == viewed) {
		return
	}
	v.from, v.within, v.rows, v.listed = s, nil, nil, nil
	if v.here.Checked {
		v.within = &viewed
	}
	var hard, soft []*timetable.Violation
	for i := range s.report.Violations {
		switch violation := &s.report.Violations[i]; {
		case v.within != nil && !s.concerns(violation, viewed):
		case violation.Hard:
			hard = append(hard, violation)
		default:
			soft = append(soft, violation)
		}
	}
	v.add("MUST BE MENDED", hard)
	v.add("COULD BE BETTER", soft)
	switch {
	case len(s.timetable) == 0:
		v.list.Placeholder = "Whatever the timetable breaks will be listed here."
	case len(s.report.Violations) > 0:
		v.list.Placeholder = "Nothing in this view breaks a rule."
	default:
		v.list.Placeholder = "No rule is broken."
	}
	v.list.Reset(len(v.rows))
}

func (v *violations) add(caption string, found []*timetable.Violation) {
	if len(found) == 0 {
		return
	}
	v.rows, v.listed = append(v.rows, ui.Row{Header: true, Text: caption, Aside: ui.Number(len(found))}), append(v.listed, nil)
	for _, violation := range found[:min(len(found), mostViolations)] {
		row := ui.Row{Icon: theme.WarningIcon(), Tint: theme.ColorNameError, Text: violation.Message}
		if !violation.Hard {
			row.Icon, row.Tint = theme.InfoIcon(), theme.ColorNameWarning
			row.Detail = ui.Render(describe.Kind(violation.Kind)) + " · cost " + ui.Number(violation.Cost)
		}
		v.rows, v.listed = append(v.rows, row), append(v.listed, violation)
	}
	if rest := len(found) - mostViolations; rest > 0 {
		v.rows, v.listed = append(v.rows, ui.Row{Header: true, Text: "and " + ui.Number(rest) + " more; tick the box above to see a view's own"}), append(v.listed, nil)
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
