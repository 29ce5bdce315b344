package adjusting

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// guide follows one move. The engine colours every slot at once; the plain
// scorer then adds the reasons in the background, the aimed slot's first.
type guide struct {
	*adjust.Plan
	screen  *Screen
	meeting timetable.MeetingID
	aim     *weekgrid.Aim
	// into names the room whose row the meeting has been carried to, or is empty.
	into string
	// waiting and outcomes hold canonical aims.
	waiting        []adjust.Aim
	outcomes       map[adjust.Aim]*adjust.Outcome
	judging, ended bool
}

// judgingSpell is how long the scorer works between two redraws.
const judgingSpell = 60 * time.Millisecond

func newGuide(screen *Screen, id timetable.MeetingID, shown timetable.Holder) *guide {
	return &guide{Plan: adjust.NewPlan(screen.state.Board, id, shown), screen: screen, meeting: id, outcomes: map[adjust.Aim]*adjust.Outcome{}}
}

// Into implements weekgrid.Guide. On the board of rooms, another row is another room.
func (g *guide) Into(row *timetable.Grid) weekgrid.Guide {
	if row.Holder.Kind != timetable.RoomHolder {
		return nil
	}
	plan := g.InRoom(timetable.RoomID(row.Holder.ID))
	if plan == nil {
		return nil
	}
	g.ended = true
	return &guide{Plan: plan, screen: g.screen, meeting: g.meeting, into: row.Title, outcomes: map[adjust.Aim]*adjust.Outcome{}}
}

func planned(aim weekgrid.Aim) adjust.Aim {
	return adjust.Aim{Slot: adjust.Slot{Day: aim.Day, Start: aim.Start, Exact: aim.Exact}, Onto: aim.Onto}
}

// Options implements weekgrid.Guide.
func (g *guide) Options() (options []weekgrid.Option) {
	times := g.Times()
	weeksDiffer := slices.ContainsFunc(times, func(t adjust.Time) bool { return t.Extent.Weeks != times[0].Extent.Weeks })
	for _, t := range times {
		option := weekgrid.Option{
			Slot: weekgrid.Slot{Day: t.Day, Start: t.Start}, Exact: t.Exact,
			Days: t.Extent.Days, From: t.Extent.Start, To: t.Extent.End, Current: g.Stays(t.Slot),
		}
		if t.Extent.Days.Count() > 1 {
			option.Name = ui.Render(t.SayDays(g.Project.Week))
		}
		if weeksDiffer {
			option.Name = dotted(option.Name, ui.Render(message.Capitalised(t.Exact.Weeks.Say())))
		}
		options = append(options, option)
	}
	return options
}

// SharesWeeks implements weekgrid.Guide.
func (g *guide) SharesWeeks(option *weekgrid.Option, other timetable.MeetingID) bool {
	at := timetable.Placement{Day: option.Day, Start: option.Start, Exact: option.Exact}
	return g.Extent(g.Meeting(g.meeting), at).Weeks&g.Takes(other).Weeks != 0
}

func (g *guide) estimate(slot adjust.Slot) weekgrid.Hint {
	if clashes, soft, known := g.Estimate(slot); known {
		return verdictOn(clashes, soft)
	}
	return weekgrid.Hint{}
}

// Hint implements weekgrid.Guide. What it is asked about is in sight, so it is worth judging.
func (g *guide) Hint(asked weekgrid.Aim) weekgrid.Hint {
	aim := g.Canonical(planned(asked))
	swap := aim.Onto != timetable.MeetingID{}
	if !swap && !g.Fits(aim.Slot) {
		return weekgrid.Hint{Label: g.misfit(aim.Slot)}
	}
	if swap && g.Timetable[aim.Onto].Locked {
		return weekgrid.Hint{Verdict: weekgrid.Clashing, Label: ui.Say("Locked"), Brief: clashSign}
	}
	if !swap && g.Stays(aim.Slot) {
		return weekgrid.Hint{Label: ui.Say("Here now"), Brief: "•"}
	}
	var hint weekgrid.Hint
	if o := g.outcomes[aim]; o != nil {
		if told, concernsStudents := studentsHint(o); concernsStudents {
			return told
		}
		hint = hintOf(g.Index, o)
	} else if g.await(aim); !swap {
		hint = g.estimate(aim.Slot)
	}
	switch {
	case swap && hint.Verdict == weekgrid.Clashing:
		hint.Label = ui.Say("noun|Clash")
	case swap && hint.Verdict == weekgrid.Costly:
		hint.Label = ui.Say("Swap {change}", message.With("change", ui.Signed(g.softChange(aim))))
	case swap:
		hint.Label = ui.Say("noun|Swap")
	case planned(asked) != aim && hint.Verdict == weekgrid.Free:
		hint.Label = ui.Say("Fits beside")
	}
	return hint
}

func (g *guide) softChange(aim adjust.Aim) int {
	if o := g.outcomes[aim]; o != nil {
		return o.Change.Soft
	}
	return 0
}

func (g *guide) await(aim adjust.Aim) {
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
	g.waiting = slices.DeleteFunc(g.waiting, func(aim adjust.Aim) bool { return g.outcomes[aim] != nil })
	if g.judging = !g.ended && len(g.waiting) > 0; !g.judging {
		return
	}
	aims := slices.Clone(g.waiting)
	if g.aim != nil {
		if i := slices.Index(aims, g.Canonical(planned(*g.aim))); i > 0 {
			aims[0], aims[i] = aims[i], aims[0]
		}
	}
	var judged []*adjust.Outcome
	g.screen.host.Background(func() {
		for start := time.Now(); len(judged) < len(aims) && (judged == nil || time.Since(start) < judgingSpell); {
			judged = append(judged, g.Judge(aims[len(judged)]))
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
		advice := ui.Say("Drop it on the week, or on the tray to leave it unplaced. Esc cancels.")
		if g.screen.grid.Sheet().ToScale {
			advice = ui.Say("Drop it on one of the marked times, or on the tray to leave it unplaced. Esc cancels.")
		}
		if !g.screen.side.content.Visible() {
			advice = ui.Say("Drop it on the week, or on this strip to leave it unplaced. Esc cancels.")
		}
		g.screen.say(ui.Say("Moving {section}", message.With("section", name)), ui.ColorMuted, advice)
		return
	}
	hint, detail := g.Hint(*aim), ui.Say("Drop it or press Enter. Esc cancels.")
	if g.screen.week != allWeeks {
		detail = ui.Say("It moves in all of its weeks. Drop it or press Enter. Esc cancels.")
	}
	if o := g.outcomes[g.Canonical(planned(*aim))]; o != nil && why(o) != "" {
		detail = why(o)
	}
	title := ui.Say("{section} to {time}", message.With("section", name), message.With("time", g.SayWhere(g.meeting, planned(*aim).Placement())))
	if g.Swaps(planned(*aim)) {
		title = ui.Say("{section} in place of {other}", message.With("section", name), message.With("other", g.SectionName(aim.Onto.Section)))
	}
	g.screen.say(dotted(title, g.into, hint.Label), hint.Verdict.Tint(), detail)
}

// Dropped implements weekgrid.Guide.
func (g *guide) Dropped(asked *weekgrid.Aim, at fyne.Position) {
	g.Cancelled()
	host, name := g.screen.host, g.SectionName(g.meeting.Section)
	if asked == nil {
		if g.Placed(g.meeting) && g.screen.tray.covers(at) {
			g.screen.unplace([]timetable.MeetingID{g.meeting})
		}
		return
	}
	aim := g.Canonical(planned(*asked))
	label, other := ui.Say("Move {section}", message.With("section", name)), g.SectionName(aim.Onto.Section)
	switch swap := aim.Onto != (timetable.MeetingID{}); {
	case !swap && g.Stays(aim.Slot):
		return
	case swap && g.Timetable[aim.Onto].Locked:
		host.Notify(ui.Say("{section} is locked. Unlock it to swap it.", message.With("section", other)))
		return
	case swap:
		label = ui.Say("Swap {section} and {other}", message.With("section", name), message.With("other", other))
	}
	after := g.Apply(aim)
	where := g.SayWhere(g.meeting, after[g.meeting])
	done := ui.Say("{section} is now on {where}", message.With("section", name), message.With("where", where))
	if at, placed := after[aim.Onto]; placed {
		done = ui.Say("{section} is now on {where}, and {other} on {elsewhere}", message.With("section", name), message.With("where", where), message.With("other", other), message.With("elsewhere", g.SayWhere(aim.Onto, at)))
	} else if aim.Onto != (timetable.MeetingID{}) {
		done = ui.Say("{section} is now on {where}, and {other} went to the tray", message.With("section", name), message.With("where", where), message.With("other", other))
	}
	g.screen.adoptMove(label, g.Board, after, g.meeting, done)
}

// Cancelled implements weekgrid.Guide.
func (g *guide) Cancelled() {
	g.ended = true
	g.screen.tray.invite(false)
	g.screen.describe(timetable.MeetingID{})
}
