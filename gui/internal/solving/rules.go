package solving

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
)

// rulePicker is a tick box for each of a project's weighted rules, for a parameter that lists rules.
type rulePicker struct {
	column fyne.Container
	boxes  map[timetable.RuleKind]*ui.Check
	// kinds are those on offer, in the column's order.
	kinds []timetable.RuleKind
}

// offer lists the project's weighted rules, keeping the ticks of those that it still has.
func (r *rulePicker) offer(project *timetable.Project) {
	before := r.boxes
	r.kinds, r.boxes, r.column.Objects = tuning.WeightedKinds(project), map[timetable.RuleKind]*ui.Check{}, nil
	for _, kind := range r.kinds {
		box := ui.NewCheck(ui.Render(describe.Kind(kind)), nil)
		box.Checked = before[kind] != nil && before[kind].Checked
		r.boxes[kind], r.column.Objects = box, append(r.column.Objects, box)
	}
	r.column.Layout = layout.NewCustomPaddedVBoxLayout(0)
	r.column.Refresh()
}

func (s *settings) parameterField(p tuning.Parameter, submit func()) *field {
	if p.Rules {
		return s.rules.field(p)
	}
	return newField(p, submit)
}

func (r *rulePicker) field(p tuning.Parameter) *field {
	f := &field{Parameter: p, problem: ui.Paragraph(""), help: ui.NewNote(ui.Say("Tick two or more rules to trade against each other. With none ticked, it takes the project's first three."))}
	f.get = func() string {
		var ticked []string
		for _, kind := range r.kinds {
			if r.boxes[kind].Checked {
				ticked = append(ticked, string(kind))
			}
		}
		return strings.Join(ticked, ",")
	}
	left := container.NewHBox(container.NewVBox(ui.MinWidth(labelWidth, ui.Line(ui.Render(tuning.Label(p.Key))))), ui.MinWidth(inputWidth, &r.column))
	f.content = container.NewBorder(nil, nil, left, nil, f.help)
	return f
}
