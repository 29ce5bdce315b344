package entering

import (
	"errors"
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// change is one edit under way: the project being changed, and what the user must hear of it.
type change struct {
	*timetable.Project
	before *timetable.Index
	directories
	// pasting makes a section without a name stand for the course's next one, not a new one.
	pasting bool
	// losses are what else the change takes away, which the user must agree to.
	losses []string
	// made lists, by noun, what was created because it was named.
	made  map[string][]string
	nouns []string

	coursePositions map[timetable.CourseID]int
	sectionNames    map[timetable.CourseID]*sectionNames
	studentNames    map[timetable.StudentID]string
	studentSections map[timetable.StudentID][]timetable.SectionID
}

func newChange(p *timetable.Project, before *timetable.Index) *change {
	return &change{
		Project: p, before: before, made: map[string][]string{},
		coursePositions: map[timetable.CourseID]int{},
		studentNames:    map[timetable.StudentID]string{},
		studentSections: map[timetable.StudentID][]timetable.SectionID{},
	}
}

func (c *change) lose(lines []message.Text) { c.losses = append(c.losses, each(lines, ui.Render)...) }

func (c *change) noteMade(noun, name string) {
	if c.made[noun] == nil {
		c.nouns = append(c.nouns, noun)
	}
	c.made[noun] = append(c.made[noun], name)
}

// madeLines says what was created along the way: "new instructors Ada and Bob".
func (c *change) madeLines() []string {
	return each(c.nouns, func(noun string) string {
		names := c.made[noun]
		if len(names) > 1 {
			noun = plural(noun)
		}
		return "new " + noun + " " + timetable.List(names)
	})
}

func plural(noun string) string { return strings.TrimPrefix(timetable.Plural(2, noun), "2 ") }

// needRule adds the rule that gives newly entered data its effect, unless the project lists one of the kind.
func (c *change) needRule(kind timetable.RuleKind, weight timetable.Weight) (added bool) {
	if slices.ContainsFunc(c.Rules, func(r timetable.Rule) bool { return r.Kind == kind }) {
		return false
	}
	c.AddRule(kind, weight)
	c.noteMade("rule", "“"+ui.Render(describe.Kind(kind))+"”")
	return true
}

// request is an edit to be saved as one undo step.
type request struct {
	// label completes "Undo …", and action names the button that accepts the losses.
	label, action string
	work          func(*change) error
	// failed shows the error; without it, a dialog does.
	failed func(error)
	done   func(*change)
}

var errUnconfirmed = errors.New("the user has yet to agree")

// commit saves the edit, asking first if anything else goes with it. It reports whether it is saved already.
func (r request) commit(host *ui.Host) bool { return r.try(host, false) }

func (r request) try(host *ui.Host, confirmed bool) bool {
	var c *change
	before := host.Session.Index()
	err := host.TryEdit(r.label, func(p *timetable.Project) error {
		c = newChange(p, before)
		if err := r.work(c); err != nil || confirmed || len(c.losses) == 0 {
			return err
		}
		return errUnconfirmed
	})
	switch {
	case errors.Is(err, errUnconfirmed):
		host.Confirm(ui.Capitalise(r.label)+"?", bullets(c.losses)+"\n\nYou can undo this.", r.action, func() { r.try(host, true) })
	case err != nil && r.failed != nil:
		r.failed(err)
	case err != nil:
		host.ShowError("Nothing was changed", err)
	case r.done != nil:
		r.done(c)
	}
	return err == nil
}

func bullets(lines []string) string { return "•  " + strings.Join(lines, "\n•  ") }

// announce says in the status bar what was done, what was made along the way, and what was left unstaffed.
func announce(host *ui.Host, done string, c *change) {
	parts := append([]string{done}, c.madeLines()...)
	left := describe.Unstaffed(c.Project) - describe.Unstaffed(c.before.Project)
	if left > 0 && len(c.Instructors) < len(c.before.Project.Instructors) {
		parts = append(parts, ui.Say("{count, plural, one {# section has lost its instructor} other {# sections have lost their instructor}}", message.With("count", left)))
	}
	host.Notify(strings.Join(parts, " · "))
}
