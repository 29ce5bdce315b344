package adjusting

import (
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/timetable"
)

// guide follows one move. The engine colours every slot at once; the plain
// scorer then adds the reasons in the background, the aimed slot's first.
type guide struct {
	*planner
	screen *Screen
	aim    *weekgrid.Aim
	// waiting and outcomes hold canonical aims.
	waiting        []weekgrid.Aim
	outcomes       map[weekgrid.Aim]*outcome
	judging, ended bool
}

// judgingSpell is how long the scorer works between two redraws.
const judgingSpell = 60 * time.Millisecond

func newGuide(screen *Screen, id timetable.MeetingID, shown timetable.Holder) *guide {
	return &guide{planner: newPlanner(screen.state, id, shown), screen: screen, outcomes: map[weekgrid.Aim]*outcome{}}
}

// Hint implements weekgrid.Guide. What it is asked about is in sight, so it is worth judging.
func (g *guide) Hint(asked weekgrid.Aim) weekgrid.Hint {
	aim := g.canonical(asked)
	swap := aim.Onto != timetable.MeetingID{}
	if _, fits := g.targets[aim.Slot]; !swap && !fits {
		return weekgrid.Hint{Label: "Too late"}
	}
	if swap && g.timetable[aim.Onto].Locked {
		return weekgrid.Hint{Verdict: weekgrid.Clashing, Label: "Locked"}
	}
	if !swap && g.stays(aim.Slot) {
		return weekgrid.Hint{Label: "Here now"}
	}
	var hint weekgrid.Hint
	if o := g.outcomes[aim]; o != nil {
		hint = g.hint(o)
	} else if g.await(aim); !swap {
		hint = g.estimate(aim.Slot)
	}
	switch {
	case swap:
		hint.Label = [...]string{"Swap", "Swap", "Swap " + ui.Signed(g.softChange(aim)), "Clash"}[hint.Verdict]
	case asked != aim && hint.Verdict == weekgrid.Free:
		hint.Label = "Fits beside"
	}
	return hint
}

func (g *guide) softChange(aim weekgrid.Aim) int {
	if o := g.outcomes[aim]; o != nil {
		return o.change.Soft
	}
	return 0
}

func (g *guide) await(aim weekgrid.Aim) {
	if !slices.Contains(g.waiting, aim) {
		g.waiting = append(g.waiting, aim)
	}
	if !g.judging {
		g.judging = true
		// The grid is being drawn, and has more to ask before the work is worth starting.
		g.screen.host.Background(func() {}, g.judgeSome)
	}
}

func (g *guide) judgeSome() {
	g.waiting = slices.DeleteFunc(g.waiting, func(aim weekgrid.Aim) bool { return g.outcomes[aim] != nil })
	if g.judging = !g.ended && len(g.waiting) > 0; !g.judging {
		return
	}
	aims := slices.Clone(g.waiting)
	if g.aim != nil {
		if i := slices.Index(aims, g.canonical(*g.aim)); i > 0 {
			aims[0], aims[i] = aims[i], aims[0]
		}
	}
	var judged []*outcome
	g.screen.host.Background(func() {
		for start := time.Now(); len(judged) < len(aims) && (judged == nil || time.Since(start) < judgingSpell); {
			aim := aims[len(judged)]
			judged = append(judged, g.judge(g.apply(aim), g.meeting, aim.Onto))
		}
	}, func() {
		for i, o := range judged {
			g.outcomes[aims[i]] = o
		}
		if !g.ended {
			g.screen.grid.Redraw()
			g.Aimed(g.aim)
		}
		g.judgeSome()
	})
}

// Aimed implements weekgrid.Guide.
func (g *guide) Aimed(aim *weekgrid.Aim) {
	g.aim = aim
	name := g.SectionName(g.meeting.Section)
	if aim == nil {
		g.screen.say("Moving "+name, ui.ColorMuted, "Drop it on the week, or on the tray to leave it unplaced. Esc cancels.")
		return
	}
	hint, detail := g.Hint(*aim), "Drop it or press Enter. Esc cancels."
	if o := g.outcomes[g.canonical(*aim)]; o != nil && len(o.worse) > 0 {
		detail = o.why()
	}
	title := name + " to " + g.Project.Week.When(aim.Day, aim.Start, g.Meeting(g.meeting).Length)
	if g.swaps(*aim) {
		title = name + " in place of " + g.SectionName(aim.Onto.Section)
	}
	if hint.Label != "" {
		title += " · " + hint.Label
	}
	g.screen.say(title, hint.Verdict.Tint(), detail)
}

// Dropped implements weekgrid.Guide.
func (g *guide) Dropped(asked *weekgrid.Aim, at fyne.Position) {
	g.Cancelled()
	host, name := g.screen.host, g.SectionName(g.meeting.Section)
	if asked == nil {
		if g.placed(g.meeting) && g.screen.tray.covers(at) {
			g.screen.unplace([]timetable.MeetingID{g.meeting})
		}
		return
	}
	aim := g.canonical(*asked)
	label, other := "Move "+name, g.SectionName(aim.Onto.Section)
	switch swap := aim.Onto != (timetable.MeetingID{}); {
	case !swap && g.stays(aim.Slot):
		return
	case swap && g.timetable[aim.Onto].Locked:
		host.Notify(other + " is locked. Unlock it to swap it.")
		return
	case swap:
		label = fmt.Sprintf("Swap %s and %s", name, other)
	}
	after := g.apply(aim)
	if g.screen.adopt(label, after) {
		g.screen.grid.Reveal(g.meeting)
		notice := name + " is now on " + g.Where(g.meeting, after[g.meeting])
		if at, placed := after[aim.Onto]; placed {
			notice += ", and " + other + " on " + g.Where(aim.Onto, at)
		} else if aim.Onto != (timetable.MeetingID{}) {
			notice += ", and " + other + " went to the tray"
		}
		host.Notify(notice)
	}
}

// Cancelled implements weekgrid.Guide.
func (g *guide) Cancelled() {
	g.ended = true
	g.screen.tray.invite(false)
	g.screen.describe(timetable.MeetingID{})
}
