package importing

import (
	"cmp"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// enrolmentChoices asks what a list of students and courses becomes.
type enrolmentChoices struct {
	use                 *choice[intake.EnrolmentUse]
	ranked              *choice[bool]
	usePart, rankedPart *part
}

var rankedLabels = map[bool]message.Pattern{false: "Means nothing", true: "Is their priority"}

func newEnrolmentChoices(d *dialog) *enrolmentChoices {
	e := &enrolmentChoices{use: newChoice(setter(d, &d.options.Enrolments)), ranked: newChoice(setter(d, &d.options.Ranked))}
	e.usePart, e.rankedPart = newPart("", e.use.Select), newPart(ui.Say("The order of a student's courses"), e.ranked.Select)
	return e
}

// offer leaves a choice in sight once it is made, so that it can be taken back if it leads to faults.
func (e *enrolmentChoices) offer(o intake.Options, r intake.Reading) {
	plan, use := r.Plan, cmp.Or(o.Enrolments, intake.Spread)
	labels := map[intake.EnrolmentUse]message.Pattern{
		intake.Spread: "Spread them over the sections now", intake.AsRequests: "Requests: the solver chooses", intake.AsStandIns: "Last year's: stand-ins for demand",
	}
	uses, caption := []intake.EnrolmentUse{intake.Spread, intake.AsRequests, intake.AsStandIns}, ui.Say("{count, plural, one {# enrolment} other {# enrolments}} with no section", message.With("count", plan.Unsectioned))
	if plan.Unsectioned == 0 {
		labels[intake.Spread], uses = "This semester's", []intake.EnrolmentUse{intake.Spread, intake.AsStandIns}
		caption = ui.Say("{count, plural, one {# enrolment} other {# enrolments}}", message.With("count", plan.Enrolled))
	}
	e.use.offer(uses, labelFrom(labels), use)
	e.usePart.caption.SetText(caption)
	// Last year's students can stand in only for courses that are there already.
	ui.SetVisible(plan.Unsectioned > 0 || plan.Enrolled > 0 && len(r.Base.Sections) > 0 || use != intake.Spread, e.usePart.Container)
	e.ranked.offer([]bool{false, true}, labelFrom(rankedLabels), o.Ranked)
	ui.SetVisible(plan.Unranked > 0 && use != intake.AsStandIns || o.Ranked, e.rankedPart.Container)
}
