package explaining

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The titles of the tabs beside the week.
const (
	CheckTab   message.Pattern = "tab|Check"
	SuggestTab message.Pattern = "tab|Suggest"
)

const mostFindings = 100

var headlineFont, smallFont = ui.Font{Size: 13, Bold: true}, ui.Font{Size: 12}

// watcher diagnoses the project again whenever it has changed.
type watcher struct {
	latest[explain.Diagnosis]
	project *timetable.Project
}

func newWatcher(host *ui.Host) *watcher {
	return &watcher{latest: latest[explain.Diagnosis]{host: host}}
}

func (w *watcher) refresh(show func(explain.Diagnosis)) {
	session := w.host.Session
	if w.project == session.Project() {
		return
	}
	w.project = session.Project()
	w.ask(func(context.Context) explain.Diagnosis { return explain.Glance(session) }, show)
}

// checkPanel lists what makes the project impossible, and what is tightest.
type checkPanel struct {
	host     *ui.Host
	watcher  *watcher
	content  *fyne.Container
	headline *ui.Lines
	search   *ui.Button
	list     *actionList
}

// NewCheckPanel builds the Check tab.
func NewCheckPanel(host *ui.Host) ui.Screen {
	p := &checkPanel{host: host, watcher: newWatcher(host), headline: ui.NewLines(60, ui.Phrase{Text: ui.Say("Checking…"), Ink: ui.ColorMuted}), list: newActionList()}
	p.headline.Middle, p.list.ClickActivates = true, true
	p.search = ui.NewButtonWithIcon(ui.Say("Search deeper"), theme.SearchIcon(), func() { Investigate(host) })
	p.search.Hide()
	p.content = ui.Frame(ui.Tight(p.headline, p.search), nil, nil, nil, p.list.List)
	return p
}

func (p *checkPanel) Content() fyne.CanvasObject { return p.content }

func (p *checkPanel) Refresh() { p.watcher.refresh(p.show) }

func (p *checkPanel) show(d explain.Diagnosis) {
	title, ink, advice := ui.Say("Nothing impossible was found"), theme.ColorNameForeground, ui.Say("Counting shows no obstacle. A search can tell for certain.")
	switch d.Verdict {
	case explain.Impossible:
		title, ink, advice = ui.Say("No timetable is possible"), theme.ColorNameError, ui.Say("Click a cause to see what would mend it.")
	case explain.Possible:
		title, ink, advice = ui.Say("A timetable is possible"), theme.ColorNameSuccess, ui.Say("The present one keeps every hard rule.")
	default:
	}
	p.headline.Set(ui.Phrase{Text: title, Font: headlineFont, Ink: ink}, ui.Phrase{Text: advice, Font: smallFont, Ink: ui.ColorMuted, Most: 2})
	ui.SetVisible(d.Verdict == explain.NothingFound, p.search)
	p.content.Refresh()

	p.list.clear()
	if len(d.Findings) > 0 {
		p.list.caption(ui.Say("CAUSES"), ui.Number(len(d.Findings)))
	}
	for _, finding := range d.Findings[:min(len(d.Findings), mostFindings)] {
		p.list.add(findingRow(finding), func() { showRemedies(p.host, d.Verdict, finding) })
	}
	for _, kind := range explain.LoadKinds {
		for i, load := range explain.Tightest(d.Loads, kind) {
			if i == 0 {
				p.list.caption(ui.Say(tightestWords[kind].caption), "")
			}
			p.list.add(loadRow(load), func() { p.host.Go(ui.Place{Screen: ui.TimetableScreen, Holder: load.Holder}) })
		}
	}
	p.list.show()
}

func findingRow(finding explain.Finding) ui.Row {
	return ui.Row{Icon: theme.ErrorIcon(), Tint: theme.ColorNameError, Text: ui.Render(finding.Say())}
}

var tightestWords = map[timetable.HolderKind]struct{ caption, line message.Pattern }{
	timetable.TermHolder:       {"TIGHTEST TERMS", "Tightest term: {name}, {load}"},
	timetable.InstructorHolder: {"TIGHTEST INSTRUCTORS", "Tightest instructor: {name}, {load}"},
	timetable.RoomHolder:       {"TIGHTEST ROOMS", "Tightest room: {name}, {load}"},
}

func impossibleTitle(d explain.Diagnosis) string {
	return ui.Say("No timetable is possible: {count, plural, one {# cause} other {# causes}}", message.With("count", len(d.Findings)))
}

func loadRow(load explain.Load) ui.Row {
	return ui.Row{Text: ui.Render(load.SayName()), Detail: ui.Render(explain.SayLoad(load)), Aside: ui.Say("{percent, number}%", message.With("percent", 100*load.Periods/max(1, load.Free)))}
}

// Indicator is a button for the status bar that appears while the project is impossible.
type Indicator struct {
	*ui.Button
	// OnChanged is called when it has appeared, gone or changed its width.
	OnChanged func()
	watcher   *watcher
}

// NewIndicator returns a hidden indicator.
func NewIndicator(host *ui.Host) *Indicator {
	i := &Indicator{watcher: newWatcher(host), OnChanged: func() {}}
	i.Button = ui.Quiet("", theme.NewErrorThemedResource(theme.ErrorIcon()), func() { Investigate(host) })
	i.Hide()
	return i
}

// Update checks the project again in the background, if it has changed.
func (i *Indicator) Update() {
	i.watcher.refresh(func(d explain.Diagnosis) {
		i.SetText(ui.Say("Impossible: {count, plural, one {# cause} other {# causes}}", message.With("count", len(d.Findings))))
		ui.SetVisible(d.Verdict == explain.Impossible, i.Button)
		i.OnChanged()
	})
}
