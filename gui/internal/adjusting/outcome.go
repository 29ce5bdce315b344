package adjusting

import (
	"strings"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const clashSign = "×"

// verdictOn words a change of soft cost, or a clash.
func verdictOn(clashes bool, soft int) weekgrid.Hint {
	switch {
	case clashes:
		return weekgrid.Hint{Verdict: weekgrid.Clashing, Label: ui.Say("noun|Clash"), Brief: clashSign}
	case soft > 0:
		return weekgrid.Hint{Verdict: weekgrid.Costly, Label: ui.Say("Costs {change}", message.With("change", ui.Signed(soft))), Brief: ui.Signed(soft)}
	case soft < 0:
		return weekgrid.Hint{Verdict: weekgrid.Free, Label: ui.Say("Saves {cost, number}", message.With("cost", -soft)), Brief: ui.Signed(soft)}
	}
	return weekgrid.Hint{Verdict: weekgrid.Free, Label: ui.Say("time|Free"), Brief: ui.Signed(0)}
}

// hintOf says an outcome in the few words that fit a slot.
func hintOf(x *timetable.Index, o *adjust.Outcome) weekgrid.Hint {
	hint := verdictOn(o.Clashes(), o.Change.Soft)
	if hint.Verdict == weekgrid.Free || len(o.Worse) == 0 {
		return hint
	}
	v := o.Chief()
	who := x.SayName(v.Holder)
	if names := shorterNames(x, v.Holder); names != nil {
		who = message.Verbatim(names[len(names)-1])
	}
	switch v.Kind {
	case timetable.TermClash, timetable.InstructorClash:
		hint.Reason = ui.Say("{who} is busy", message.With("who", who))
	case timetable.StudentClash:
		hint.Reason = ui.Say("Students are busy")
	case timetable.RoomClash:
		hint.Reason = ui.Say("{who} is taken", message.With("who", who))
	case timetable.MissingRoom:
		hint.Reason = ui.Say("No free room")
	case timetable.KeepExclusion:
		if hint.Reason = ui.Say("{who} is unavailable", message.With("who", who)); v.Holder.Kind == timetable.Everyone {
			hint.Reason = ui.Say("Closed to all")
		}
	case timetable.AvoidUndesirable, timetable.UseFavoured:
		if hint.Reason = ui.Say("{who} would rather not", message.With("who", who)); v.Holder.Kind != timetable.InstructorHolder {
			hint.Reason = ui.Say("Undesirable time")
		}
	case timetable.RoomCost:
		hint.Reason = ui.Say("{who} costs more", message.With("who", who))
	case timetable.TermGaps, timetable.InstructorGaps:
		hint.Reason = ui.Say("Gap for {who}", message.With("who", who))
	default:
		hint.Reason = ui.Say(mishaps[v.Kind])
	}
	return hint
}

// why gives the sentences of the worst violations that the outcome adds, after what it does to students.
func why(o *adjust.Outcome) string {
	var sentences []string
	if students := o.Students.Say(); !students.IsZero() && !o.Clashes() {
		sentences = append(sentences, ui.Render(students))
	}
	for _, v := range o.Worse {
		if len(sentences) < 3 && v.Hard == o.Clashes() {
			sentences = append(sentences, ui.Render(v.Say()))
		}
	}
	return strings.Join(sentences, " ")
}
