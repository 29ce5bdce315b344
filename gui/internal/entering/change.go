package entering

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// change is one edit under way: the project being changed, and what the user must hear of it.
type change struct {
	*timetable.Project
	before *timetable.Index
	directories
	// losses are what else the change takes away, which the user must agree to.
	losses []message.Text
	// refusal is set by a step that has no error to return.
	refusal error
	// made lists what was created because it was named.
	made []made

	coursePositions map[timetable.CourseID]int
	studentNames    map[timetable.StudentID]string
	studentSections map[timetable.StudentID][]timetable.SectionID
}

func newChange(p *timetable.Project, before *timetable.Index) *change {
	return &change{
		Project: p, before: before,
		coursePositions: map[timetable.CourseID]int{},
		studentNames:    map[timetable.StudentID]string{},
		studentSections: map[timetable.StudentID][]timetable.SectionID{},
	}
}

func (c *change) refused() error { return c.refusal }

func (c *change) lose(lines []message.Text) { c.losses = append(c.losses, lines...) }

// made is the new things of one kind. Its pattern takes their {count} and {names}.
type made struct {
	pattern message.Pattern
	names   []message.Text
}

func (c *change) noteMade(pattern message.Pattern, name message.Text) {
	i := slices.IndexFunc(c.made, func(m made) bool { return m.pattern == pattern })
	if i < 0 {
		i, c.made = len(c.made), append(c.made, made{pattern: pattern})
	}
	c.made[i].names = append(c.made[i].names, name)
}

// madeLines says what was created along the way: "new instructors Ada and Bob".
func (c *change) madeLines() []string {
	return each(c.made, func(m made) string {
		return ui.Say(m.pattern, message.With("count", len(m.names)), message.With("names", message.And(m.names...)))
	})
}

const madeRules message.Pattern = "{count, plural, one {new rule} other {new rules}} {names}"

func (c *change) needRule(kind timetable.RuleKind) {
	if edit.NeedRule(c.Project, kind) {
		c.noteMade(madeRules, message.New("“{name}”", message.With("name", describe.Kind(kind))))
	}
}

// followChoices lets stand-ins give way to real requests, and adds the rules that new requests, limits and loads call for.
func (c *change) followChoices() {
	c.lose(edit.RetireStandIns(c.Project, c.before.Project))
	had := len(c.Rules)
	c.UseChoiceRules(c.before.Project)
	for _, rule := range c.Rules[had:] {
		c.noteMade(madeRules, message.New("“{name}”", message.With("name", describe.Kind(rule.Kind))))
	}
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

var errUnconfirmed = errors.New("the user has yet to agree") //wording:fixed It is never shown.

// commit saves the edit, asking first if anything else goes with it. It reports whether it is saved already.
func (r request) commit(host *ui.Host) bool { return r.try(host, false) }

func (r request) try(host *ui.Host, confirmed bool) bool {
	var c *change
	before := host.Session.Index().With(timetable.Choices{})
	err := host.TryEdit(r.label, func(p *timetable.Project) error {
		c = newChange(p, before)
		if err := cmp.Or(r.work(c), c.refused()); err != nil {
			return err
		}
		if c.followChoices(); confirmed || len(c.losses) == 0 {
			return nil
		}
		return errUnconfirmed
	})
	switch {
	case errors.Is(err, errUnconfirmed):
		question := ui.Say("{command, capitalised}?", message.With("command", r.label))
		host.Confirm(question, ui.Render(message.Join("\n\n", bullets(c.losses), message.New("You can undo this."))), r.action, func() { r.try(host, true) })
	case err != nil && r.failed != nil:
		r.failed(err)
	case err != nil:
		host.ShowError(ui.Say("Nothing was changed"), err)
	case r.done != nil:
		r.done(c)
	}
	return err == nil
}

// announce says in the status bar what was done, what was made along the way, and what was left unstaffed.
func announce(host *ui.Host, done string, c *change) {
	parts := append([]string{done}, c.madeLines()...)
	left := describe.Unstaffed(c.Project) - describe.Unstaffed(c.before.Project)
	if left > 0 && len(c.Instructors) < len(c.before.Project.Instructors) {
		parts = append(parts, ui.Say("{count, plural, one {# section has lost its instructor} other {# sections have lost their instructor}}", message.With("count", left)))
	}
	host.Notify(strings.Join(parts, " · "))
}
