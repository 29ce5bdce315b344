package runs

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The pages of a comparison.
const (
	costPage = iota
	movesPage
	parametersPage
)

// mostCurves is as many as can be told apart.
const mostCurves = 8

// comparison sets a run beside another, or beside the current timetable.
type comparison struct {
	host    *ui.Host
	content fyne.CanvasObject
	with    *ui.Select
	overlay *ui.Check
	chart   *ui.Chart
	tabs    *ui.Tabs
	list    *ui.List

	// other has no ID when it is the current timetable.
	run, other timetable.Run
	// rest lists the runs but the one shown, in the order of with's options after the first.
	rest     []timetable.Run
	moves    []describe.Move
	rechosen []describe.Rechoice
	rows     []ui.Row
}

func newComparison(host *ui.Host) *comparison {
	c := &comparison{host: host, chart: ui.NewChart(), with: ui.NewSelect(nil, nil)}
	c.chart.Placeholder = ui.Say("This run recorded no progress.")
	c.with.OnChanged = func(string) {
		if c.other.ID = 0; c.with.SelectedIndex() > 0 {
			c.other.ID = c.rest[c.with.SelectedIndex()-1].ID
		}
		c.compare()
	}
	c.overlay = ui.NewCheck(ui.Say("Draw the other runs too"), func(bool) { c.drawCurves() })
	c.tabs = ui.NewTabs(func(int) { c.fill() }, ui.Say("Cost by rule"), ui.Say("What moved"), ui.Say("Parameters"))
	c.list = ui.NewList(func(i int) ui.Row { return c.rows[i] })
	c.list.OnActivated = c.showMove
	bar := container.NewBorder(nil, nil, container.NewHBox(widget.NewLabel(ui.Say("Compare with")), ui.MinWidth(280, c.with)), c.overlay)
	top := container.NewVBox(bar, ui.FitHeight(func() float32 { return max(170, host.Window.Canvas().Size().Height/4) }, c.chart), c.tabs)
	c.content = ui.Frame(top, nil, nil, nil, c.list)
	return c
}

func (c *comparison) show(run timetable.Run, all []timetable.Run) {
	c.run = run
	c.rest = slices.DeleteFunc(slices.Clone(all), func(r timetable.Run) bool { return r.ID == run.ID })
	c.with.Options = []string{ui.Say("The current timetable")}
	for _, r := range c.rest {
		// A select tells its options apart by their text.
		name := ui.Font{Size: 13, KeepEnd: true}.Shorten(r.Name, 320)
		if slices.Contains(c.with.Options, name) {
			name = ui.Say("{name} (run {number})", message.With("name", name), message.With("number", int(r.ID)))
		}
		c.with.Options = append(c.with.Options, name)
	}
	ui.SetEnabled(len(c.rest) > 0, c.overlay)
	c.with.SetSelectedIndex(indexOf(c.rest, c.other.ID) + 1)
}

func (c *comparison) compare() {
	session := c.host.Session
	other := timetable.Run{Name: ui.Say("Current"), Timetable: session.Project().Timetable, Choices: session.Project().Choices}
	if c.other.ID != 0 {
		var err error
		if other, err = session.Run(c.other.ID); err != nil {
			c.host.ShowError(ui.Say("The run cannot be read"), err)
		}
	}
	c.other = other
	c.moves = describe.Moves(session.Index(), other.Timetable, c.run.Timetable)
	sections, students := describe.Rechosen(session.Index(), other.Choices, c.run.Choices)
	c.rechosen = append(sections, students...)
	c.tabs.SetTitle(movesPage, ui.Say("What moved ({count, number})", message.With("count", len(c.moves)+len(c.rechosen))))
	c.drawCurves()
	c.fill()
}

func (c *comparison) drawCurves() {
	drawn := []timetable.Run{c.run}
	if c.other.ID != 0 {
		drawn = append(drawn, c.other)
	}
	for _, run := range c.rest {
		if c.overlay.Checked && run.ID != c.other.ID && len(drawn) < mostCurves {
			drawn = append(drawn, run)
		}
	}
	var curves []ui.Curve
	for _, run := range drawn {
		curves = append(curves, ui.Curve{Name: run.Name, Points: run.Curve, End: run.Duration})
	}
	c.chart.SetCurves(curves...)
}

func (c *comparison) fill() {
	c.rows = [...]func() []ui.Row{c.costRows, c.moveRows, c.parameterRows}[c.tabs.Chosen()]()
	c.list.Details, c.list.Placeholder = c.tabs.Chosen() == movesPage, ui.Say("The two timetables are the same.")
	c.list.Reset(len(c.rows))
}

// costRows scores both under the data and rules as they are now, so that they can be compared.
func (c *comparison) costRows() []ui.Row {
	x := c.host.Session.Index()
	own, other := workflow.IndexFor(x, c.run.Choices).Score(c.run.Timetable), workflow.IndexFor(x, c.other.Choices).Score(c.other.Timetable)
	row := func(text string, a, b int) ui.Row {
		return ui.Row{Text: text, Figures: []string{ui.Number(a), ui.Number(b), ui.Signed(a - b)}}
	}
	rows := []ui.Row{
		{Header: true, Text: ui.Say("Under the data and rules as they are now"), Figures: []string{c.run.Name, c.other.Name, ui.Say("Difference")}},
		row(ui.Say("Conflicts: meetings unplaced and hard rules broken"), own.Cost.Hard, other.Cost.Hard),
		row(ui.Say("Cost"), own.Cost.Soft, other.Cost.Soft),
	}
	rows[1].Bold, rows[2].Bold = true, true
	either := maps.Clone(own.ByRule)
	maps.Copy(either, other.ByRule)
	kinds := slices.SortedFunc(maps.Keys(either), func(a, b timetable.RuleKind) int {
		return cmp.Or(own.ByRule[b]+other.ByRule[b]-own.ByRule[a]-other.ByRule[a], cmp.Compare(a, b))
	})
	for _, kind := range kinds {
		rows = append(rows, row(ui.Render(describe.Kind(kind)), own.ByRule[kind], other.ByRule[kind]))
	}
	return rows
}

func (c *comparison) moveRows() []ui.Row {
	rows := make([]ui.Row, len(c.moves))
	for i, move := range c.moves {
		rows[i] = ui.Row{Icon: ui.MoveIcon, Text: ui.Render(move.Name) + ": " + ui.Render(move.Now), Detail: c.other.Name + ": " + ui.Render(move.Was)}
	}
	for _, change := range c.rechosen {
		rows = append(rows, ui.Row{Icon: ui.PersonIcon, Text: ui.Render(change.Name) + ": " + ui.Render(change.Now), Detail: c.other.Name + ": " + ui.Render(change.Was)})
	}
	return rows
}

func (c *comparison) showMove(row int) {
	if c.tabs.Chosen() == movesPage && row < len(c.moves) {
		c.host.Go(ui.Place{Screen: ui.TimetableScreen, Meetings: []timetable.MeetingID{c.moves[row].Meeting}})
	}
}

func recorded(run timetable.Run) []timetable.Setting {
	settings := []timetable.Setting{
		{Key: ui.Say("Method"), Value: ui.Render(tuning.Title(run.Method))},
		{Key: ui.Say("Started"), Value: ui.Moment(run.Started.Local())},
		{Key: ui.Say("Took"), Value: ui.DurationText(run.Duration)},
		{Key: ui.Say("Iterations"), Value: ui.Number(int(run.Iterations))},
		{Key: ui.Say("Seed"), Value: strconv.FormatUint(run.Seed, 10)},
		{Key: ui.Say("Threads"), Value: strconv.Itoa(run.Threads)},
	}
	for _, setting := range run.Settings {
		settings = append(settings, timetable.Setting{Key: ui.Capitalise(setting.Key), Value: setting.Value})
	}
	return settings
}

// parameterRows has a column for each run, and stresses the rows in which they differ.
func (c *comparison) parameterRows() []ui.Row {
	columns := []timetable.Run{c.run}
	if c.other.ID != 0 {
		columns = append(columns, c.other)
	}
	rows := []ui.Row{{Header: true, Text: ui.Say("As recorded"), Wide: true}}
	for n, run := range columns {
		rows[0].Figures = append(rows[0].Figures, run.Name)
		for _, setting := range recorded(run) {
			name := setting.Key
			i := slices.IndexFunc(rows, func(row ui.Row) bool { return row.Text == name })
			if i < 0 {
				i, rows = len(rows), append(rows, ui.Row{Text: name, Figures: make([]string, len(columns)), Wide: true})
			}
			rows[i].Figures[n] = setting.Value
		}
	}
	for i := 1; i < len(rows); i++ {
		rows[i].Bold = rows[i].Figures[0] != rows[i].Figures[len(columns)-1]
	}
	return rows
}
