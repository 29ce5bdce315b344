// Package tradeoff lets the user choose among the timetables of a solve with several objectives.
package tradeoff

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// Applies reports whether the result has trade-offs to choose from.
func Applies(result *solver.Result) bool { return len(result.TradeOffs) > 1 }

// chooser is the open dialog.
type chooser struct {
	host   *ui.Host
	result *solver.Result
	// names has a title for each objective.
	names []string
	// costs has the whole cost of each trade-off that has been shown.
	costs map[int]timetable.Cost

	dialog  *ui.Dialog
	plot    *plot
	list    *ui.List
	title   *ui.Lines
	preview *preview
	keepAll *ui.Button
}

// Show plots a result's trade-offs. Clicking one previews it, and a button adopts it.
func Show(host *ui.Host, result *solver.Result) { open(host, result) }

func open(host *ui.Host, result *solver.Result) *chooser {
	c := &chooser{host: host, result: result, title: ui.NewLines(44), preview: newPreview(host.Session.Index()), costs: map[int]timetable.Cost{}}
	for _, objective := range result.Objectives {
		c.names = append(c.names, ui.Render(describe.Kind(timetable.RuleKind(objective))))
	}
	var points [][]int
	for _, tradeOff := range result.TradeOffs {
		points = append(points, tradeOff.Costs)
	}
	c.list = ui.NewList(func(i int) ui.Row { return ui.Row{Text: fmt.Sprint("Option ", i+1), Aside: c.figures(i)} })
	c.list.OnSelected, c.list.OnActivated = c.show, func(int) { c.adopt() }
	c.list.SetLength(len(points))
	c.plot = newPlot(c.names, points, c.list.Choose)
	c.keepAll = ui.NewButtonWithIcon("Keep all in Runs", theme.HistoryIcon(), c.keepAllAsRuns)

	const listHeight = 130
	legend := ui.NewNote("Costs: " + strings.Join(c.names, " · "))
	advice := ui.NewNote("Each point is a timetable that no other beats in every rule. Lower is better. Click one to see it.")
	left := container.NewBorder(container.NewVBox(advice, c.axisChoices()), container.NewVBox(legend, ui.FitHeight(func() float32 { return listHeight }, c.list)), nil, nil, c.plot)
	body := ui.Frame(nil, nil, ui.MinWidth(460, left), nil, ui.Inset(0, 10, ui.Frame(c.title, nil, nil, nil, c.preview.content)))
	c.dialog = host.NewDialog(timetable.Plural(len(points), "trade-off"), body, host.CancelButton("Close"), c.keepAll, ui.Primary("Use this timetable", theme.ConfirmIcon(), c.adopt))
	c.dialog.Show(1400, 860)
	c.list.Choose(max(0, slices.IndexFunc(result.TradeOffs, func(t solver.TradeOff) bool { return c.moves(t.Timetable) == 0 })))
	c.dialog.Focus(c.list)
	return c
}

// axisChoices picks the two objectives to plot, when there are more.
func (c *chooser) axisChoices() fyne.CanvasObject {
	across, up := ui.NewSelect(c.names, nil), ui.NewSelect(c.names, nil)
	across.SetSelectedIndex(c.plot.across)
	up.SetSelectedIndex(c.plot.up)
	choose := func(changed, other *ui.Select, was *int) func(string) {
		return func(string) {
			previous := *was
			if *was = changed.SelectedIndex(); *was == other.SelectedIndex() {
				other.SetSelectedIndex(previous)
			}
			c.plot.Refresh()
		}
	}
	across.OnChanged, up.OnChanged = choose(across, up, &c.plot.across), choose(up, across, &c.plot.up)
	row := container.NewHBox(ui.MinWidth(195, up), widget.NewLabel("against"), ui.MinWidth(195, across))
	ui.SetVisible(len(c.names) > 2, row)
	return row
}

func (c *chooser) figures(option int) string {
	var figures []string
	for _, cost := range c.result.TradeOffs[option].Costs {
		figures = append(figures, ui.Number(cost))
	}
	return strings.Join(figures, " · ")
}

// named says an option's costs with the objectives' names.
func (c *chooser) named(option int) string {
	var costs []string
	for i, cost := range c.result.TradeOffs[option].Costs {
		costs = append(costs, c.names[i]+" "+ui.Number(cost))
	}
	return strings.Join(costs, " · ")
}

func (c *chooser) moves(t timetable.Timetable) int {
	return len(describe.Moves(c.host.Session.Index(), c.host.Session.Project().Timetable, t))
}

func (c *chooser) cost(option int) timetable.Cost {
	if _, known := c.costs[option]; !known {
		c.costs[option] = c.host.Session.Index().Cost(c.result.TradeOffs[option].Timetable)
	}
	return c.costs[option]
}

func (c *chooser) show(option int) {
	t, current := c.result.TradeOffs[option].Timetable, c.host.Session.Project().Timetable
	c.plot.selected = option
	c.plot.Refresh()
	change := "in use now"
	if moves := c.moves(t); moves > 0 {
		change = timetable.Plural(moves, "meeting") + " would move"
	}
	c.title.Set(ui.Phrase{Text: fmt.Sprintf("Option %d: %s", option+1, c.named(option)), Font: ui.Font{Size: 14, Bold: true}},
		ui.Phrase{Text: ui.Capitalise(ui.CostText(c.cost(option))) + " · " + change, Ink: ui.ColorMuted})
	c.preview.grid.Marks = func(id timetable.MeetingID) weekgrid.Mark {
		if t[id].Same(current[id]) {
			return 0
		}
		return weekgrid.Moved
	}
	c.preview.show(t)
}

// run records an option as a run of its own. The solve's curve led to its cheapest timetable, so it is left out.
func (c *chooser) run(option int) timetable.Run {
	run := c.result.Run
	run.Name, run.Timetable, run.Cost, run.Curve = fmt.Sprint("Trade-off ", option+1), c.result.TradeOffs[option].Timetable, c.cost(option), nil
	return run
}

func (c *chooser) adopt() {
	option := c.plot.selected
	t := c.result.TradeOffs[option].Timetable
	var err error
	switch {
	case c.moves(t) == 0:
	case c.keepAll.Disabled():
		err = c.host.Session.Edit("Use a trade-off", func(p *timetable.Project) error {
			p.Timetable = t.Clone()
			return nil
		})
	default:
		_, err = c.host.Session.Keep("Use a trade-off", c.run(option))
	}
	if c.saved(err, fmt.Sprintf("Option %d is now the timetable", option+1)) {
		c.dialog.Hide()
		c.host.Go(ui.Place{Screen: ui.TimetableScreen})
	}
}

func (c *chooser) keepAllAsRuns() {
	var runs []timetable.Run
	for option := range c.result.TradeOffs {
		runs = append(runs, c.run(option))
	}
	if c.saved(c.host.Session.AddRuns("Keep the trade-offs", runs...), "Added "+timetable.Plural(len(runs), "run")) {
		c.keepAll.SetText("Kept in Runs")
		c.keepAll.Disable()
	}
}

func (c *chooser) saved(err error, notice string) bool {
	if err != nil {
		c.host.ShowError("Nothing was changed", err)
		return false
	}
	c.host.Changed()
	c.host.Notify(notice)
	return true
}
