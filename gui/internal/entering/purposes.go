package entering

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/fields"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// leaves reports whether the project has a use for the fields of that purpose.
func (v *snapshot) leaves(purpose fields.Purpose) bool {
	if session := v.Project.Week.HasSittings(); session || purpose == fields.Examining {
		return session && purpose == fields.Examining
	}
	if purpose == fields.Staffing {
		return v.staffing()
	}
	return v.sectioning()
}

// usesSectioning does not count limits and parts, which any registrar's list brings.
func usesSectioning(p *timetable.Project) bool {
	return len(p.Requests)+len(p.Demand) > 0 ||
		slices.ContainsFunc(p.Sections, func(s timetable.Section) bool {
			return s.GoesWith != 0 || s.Way != "" || len(s.KeptFor) > 0 || s.Online
		}) ||
		slices.ContainsFunc(p.Students, func(s timetable.Student) bool { return s.Term != 0 || s.Pinned || s.StandIn })
}

func usesStaffing(p *timetable.Project) bool {
	return p.LeavesStaffOpen() || slices.ContainsFunc(p.Sections, func(s timetable.Section) bool { return s.Load.IsSet || s.StaffNeeded.IsSet }) ||
		slices.ContainsFunc(p.Instructors, func(i timetable.Instructor) bool { return i.LeastLoad+i.Release != 0 || i.MostLoad.IsSet })
}

// askers returns the buttons that bring a section's fields for each purpose into its form. A field that holds a value needs no asking.
func askers[R any](all []*field[R]) (buttons []*field[R]) {
	for _, asker := range []struct {
		purpose fields.Purpose
		label   message.Pattern
	}{{fields.Sectioning, "Parts and limits"}, {fields.Staffing, "Staff needed and load"}} {
		asked := false
		wanted := func(v *snapshot) bool { return asked || v.leaves(asker.purpose) }
		for _, f := range all {
			if f.serves == asker.purpose {
				f.needs = func(v *snapshot) bool { return wanted(v) || f.original != "" }
			}
		}
		ask := button[R](asker.label, func() { asked = true })
		ask.needs = func(v *snapshot) bool { return !wanted(v) }
		buttons = append(buttons, ask)
	}
	return buttons
}
