package solving

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// rulePicker is a tick box for each of a project's weighted rules, for a parameter that lists rules.
type rulePicker struct {
	boxes widget.CheckGroup
	// kinds follows the boxes.
	kinds []timetable.RuleKind
}

// offer lists the project's weighted rules, keeping the ticks of those that it still has.
func (r *rulePicker) offer(project *timetable.Project) {
	r.kinds, r.boxes.Options = nil, nil
	for _, rule := range project.Rules {
		if rule.Weight > timetable.Off && !slices.Contains(r.kinds, rule.Kind) {
			r.kinds, r.boxes.Options = append(r.kinds, rule.Kind), append(r.boxes.Options, ui.Render(describe.Kind(rule.Kind)))
		}
	}
	r.boxes.ExtendBaseWidget(&r.boxes)
	r.boxes.Refresh()
}

func (s *settings) parameterField(p solver.Parameter, submit func()) *field {
	if p.Rules {
		return s.rules.field(p)
	}
	return newField(p, submit)
}

func (r *rulePicker) field(p solver.Parameter) *field {
	f := &field{Parameter: p, problem: ui.Paragraph(""), help: ui.NewNote("Tick two or more rules to trade against each other. With none ticked, it takes the project's first three.")}
	f.get = func() string {
		var ticked []string
		for i, title := range r.boxes.Options {
			if slices.Contains(r.boxes.Selected, title) {
				ticked = append(ticked, string(r.kinds[i]))
			}
		}
		return strings.Join(ticked, ",")
	}
	left := container.NewHBox(container.NewVBox(ui.MinWidth(labelWidth, ui.Line(ui.Capitalise(p.Key)))), ui.MinWidth(inputWidth, &r.boxes))
	f.content = container.NewBorder(nil, nil, left, nil, f.help)
	return f
}
