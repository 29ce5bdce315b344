package gsnsga

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// objectiveList is the kinds of rule that the user chose, or nil.
type objectiveList []timetable.RuleKind

const automatic = "auto"

func (l *objectiveList) parameter() search.Parameter {
	return search.Parameter{
		Key: "objectives", Default: automatic, Rules: true, Set: l.set,
		Help: "Two or more weighted rules to trade against each other, such as term-gaps,instructor-gaps. auto takes the project's first three.",
	}
}

func (l *objectiveList) set(value string) error {
	if *l = nil; strings.EqualFold(value, automatic) {
		return nil
	}
	for name := range strings.FieldsFuncSeq(strings.ToLower(value), func(r rune) bool { return r == ',' || r == ' ' }) {
		kind := timetable.RuleKind(name)
		if kind.Info().Kind == "" {
			return message.Error("rules separated by commas, such as term-gaps,instructor-gaps; there is no rule {name, quoted}", message.With("name", name))
		}
		if !slices.Contains(*l, kind) {
			*l = append(*l, kind)
		}
	}
	if len(*l) < 2 {
		return message.Error("auto, or two or more rules separated by commas, such as term-gaps,instructor-gaps")
	}
	return nil
}

// CheckProject refuses an objective that the project gives no weight.
func (s *settings) CheckProject(project *timetable.Project) error {
	for _, kind := range s.objectives {
		if len(weighted(project, kind)) == 0 {
			return message.Error("The objective {rule} is not a weighted rule of this project. Give that rule a weight, or choose other objectives.", message.With("rule", string(kind)))
		}
	}
	return nil
}

func weighted(project *timetable.Project, kind timetable.RuleKind) []timetable.Rule {
	return slices.DeleteFunc(slices.Clone(project.Rules), func(rule timetable.Rule) bool { return rule.Kind != kind || rule.Weight <= timetable.Off })
}

// orDefault returns the choice, or else the first three kinds of rule that can cost the project something.
func (l objectiveList) orDefault(project *timetable.Project) []timetable.RuleKind {
	if l != nil {
		return l
	}
	wished := func(strength timetable.Strength) bool {
		return slices.ContainsFunc(project.Exclusions, func(e timetable.Exclusion) bool { return e.Strength == strength })
	}
	for _, rule := range project.Rules {
		idle := rule.Kind == timetable.AvoidUndesirable && !wished(timetable.Undesirable) || rule.Kind == timetable.UseFavoured && !wished(timetable.Favoured)
		if rule.Weight > timetable.Off && !idle && len(l) < 3 && !slices.Contains(l, rule.Kind) {
			l = append(l, rule.Kind)
		}
	}
	return l
}

// meters holds, for each objective, a state of the project with only that objective's rules.
type meters []*engine.State

// newMeters lacks some if stop says so first.
func newMeters(project *timetable.Project, kinds []timetable.RuleKind, stop func() bool) (m meters) {
	for _, kind := range kinds {
		alone := *project
		alone.Rules = weighted(project, kind)
		if problem := engine.CompileUntil(stop, timetable.NewIndex(&alone), func(timetable.MeetingID) bool { return false }); problem != nil {
			m = append(m, problem.NewState())
		}
	}
	return m
}

// read returns the solution's cost in each objective.
func (m meters) read(solution engine.Solution) []int {
	costs := make([]int, len(m))
	for i, state := range m {
		state.Load(solution)
		costs[i] = state.Cost().Soft()
	}
	return costs
}
