// Package tradeoff lets the user choose among the timetables of a solve with several objectives.
package tradeoff

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/compare"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Applies reports whether the result has trade-offs to choose from.
func Applies(result *workflow.Result) bool { return len(result.TradeOffs) > 1 }

// chooser is the open dialog.
type chooser struct {
	host   *ui.Host
	result *workflow.Result
	// names has a title for each objective.
	names   []string
	options *compare.TradeOffs

	dialog  *ui.Dialog
	plot    *plot
	list    *ui.List
	title   *ui.Lines
	preview *preview
	keepAll *ui.Button
}

// Show plots a result's trade-offs. Clicking one previews it, and a button adopts it.
func Show(host *ui.Host, result *workflow.Result) { open(host, result) }

func open(host *ui.Host, result *workflow.Result) *chooser {
	c := &chooser{host: host, result: result, title: ui.NewLines(44), preview: newPreview(host.Session.Index()), options: compare.NewTradeOffs(host.Session, result)}
	for _, objective := range result.Objectives {
		c.names = append(c.names, ui.Render(describe.Kind(timetable.RuleKind(objective))))
	}
	var points [][]int
	for _, tradeOff := range result.TradeOffs {
		points = append(points, tradeOff.Costs)
	}
	c.list = ui.NewList(func(i int) ui.Row {
		return ui.Row{Text: ui.Say("Option {number}", message.With("number", i+1)), Aside: c.figures(i)}
	})
	c.list.OnSelected, c.list.OnActivated = c.show, func(int) { c.adopt() }
	c.list.SetLength(len(points))
	c.plot = newPlot(c.names, points, c.list.Choose)
	c.keepAll = ui.NewButtonWithIcon(ui.Say("Keep all in Runs"), theme.HistoryIcon(), c.keepAllAsRuns)

	const listHeight = 130
	legend := ui.NewNote(ui.Say("Costs: {rules}", message.With("rules", strings.Join(c.names, " · "))))
	advice := ui.NewNote(ui.Say("Each point is a timetable that no other beats in every rule. Lower is better. Click one to see it."))
	left := container.NewBorder(container.NewVBox(advice, c.axisChoices()), container.NewVBox(legend, ui.FitHeight(func() float32 { return listHeight }, c.list)), nil, nil, c.plot)
	body := ui.Frame(nil, nil, ui.MinWidth(460, left), nil, ui.Inset(0, 10, ui.Frame(c.title, nil, nil, nil, c.preview.content)))
	c.dialog = host.NewDialog(ui.Say("{count, plural, one {# trade-off} other {# trade-offs}}", message.With("count", len(points))), body, host.CancelButton(ui.Say("Close")), c.keepAll, ui.Primary(ui.Say("Use this timetable"), theme.ConfirmIcon(), c.adopt))
	c.dialog.Show(1400, 860)
	c.list.Choose(c.options.InUse())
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
	row := container.NewHBox(ui.MinWidth(195, up), widget.NewLabel(ui.Say("axes|against")), ui.MinWidth(195, across))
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

func (c *chooser) show(option int) {
	t, current := c.result.TradeOffs[option].Timetable, c.host.Session.Project().Timetable
	c.plot.selected = option
	c.plot.Refresh()
	change := ui.Say("in use now")
	if moves := c.options.Moves(option); moves > 0 {
		change = ui.Say("{count, plural, one {# meeting would move} other {# meetings would move}}", message.With("count", moves))
	} else if !c.options.IsInUse(option) {
		change = ui.Say("only students or instructors would change")
	}
	c.title.Set(ui.Phrase{Text: ui.Say("Option {number}: {costs}", message.With("number", option+1), message.With("costs", c.named(option))), Font: ui.Font{Size: 14, Bold: true}},
		ui.Phrase{Text: ui.Capitalise(ui.CostText(c.options.Cost(option))) + " · " + change, Ink: ui.ColorMuted})
	c.preview.grid.Marks = func(id timetable.MeetingID) weekgrid.Mark {
		if t[id].Same(current[id]) {
			return 0
		}
		return weekgrid.Moved
	}
	c.preview.show(t)
}

func (c *chooser) adopt() {
	option := c.plot.selected
	if c.saved(c.options.Adopt(option), ui.Say("Option {number} is now the timetable", message.With("number", option+1))) {
		c.dialog.Hide()
		c.host.Go(ui.Place{Screen: ui.TimetableScreen})
	}
}

func (c *chooser) keepAllAsRuns() {
	if c.saved(c.options.KeepAll(), ui.Say("Added {count, plural, one {# run} other {# runs}}", message.With("count", len(c.result.TradeOffs)))) {
		c.keepAll.SetText(ui.Say("Kept in Runs"))
		c.keepAll.Disable()
	}
}

func (c *chooser) saved(err error, notice string) bool {
	if err != nil {
		c.host.ShowError(ui.Say("Nothing was changed"), err)
		return false
	}
	c.host.Changed()
	c.host.Notify(notice)
	return true
}
