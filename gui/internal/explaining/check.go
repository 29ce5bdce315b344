package explaining

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// The titles of the tabs beside the week.
const (
	CheckTab   = "Check"
	SuggestTab = "Suggest"
)

const mostFindings, loadsOfAKind = 100, 3

var headlineFont, smallFont = ui.Font{Size: 13, Bold: true}, ui.Font{Size: 12}

// watcher diagnoses the project again whenever it has changed.
type watcher struct {
	latest[solver.Diagnosis]
	project *timetable.Project
}

func newWatcher(host *ui.Host) *watcher {
	return &watcher{latest: latest[solver.Diagnosis]{host: host}}
}

func (w *watcher) refresh(show func(solver.Diagnosis)) {
	session := w.host.Session
	if w.project == session.Project() {
		return
	}
	w.project = session.Project()
	w.ask(func(context.Context) solver.Diagnosis {
		d := solver.Diagnose(session.Index())
		if d.Verdict == solver.NothingFound && session.Report().Cost.Hard == 0 {
			d.Verdict = solver.Possible
		}
		return d
	}, show)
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
	p := &checkPanel{host: host, watcher: newWatcher(host), headline: ui.NewLines(60, ui.Phrase{Text: "Checking…", Ink: ui.ColorMuted}), list: newActionList()}
	p.headline.Middle, p.list.ClickActivates = true, true
	p.search = ui.NewButtonWithIcon("Search deeper", theme.SearchIcon(), func() { Investigate(host) })
	p.search.Hide()
	p.content = ui.Frame(ui.Tight(p.headline, p.search), nil, nil, nil, p.list.List)
	return p
}

func (p *checkPanel) Content() fyne.CanvasObject { return p.content }

func (p *checkPanel) Refresh() { p.watcher.refresh(p.show) }

func (p *checkPanel) show(d solver.Diagnosis) {
	title, ink, advice := "Nothing impossible was found", theme.ColorNameForeground, "Counting shows no obstacle. A search can tell for certain."
	switch d.Verdict {
	case solver.Impossible:
		title, ink, advice = "No timetable is possible", theme.ColorNameError, "Click a cause to see what would mend it."
	case solver.Possible:
		title, ink, advice = "A timetable is possible", theme.ColorNameSuccess, "The present one keeps every hard rule."
	default:
	}
	p.headline.Set(ui.Phrase{Text: title, Font: headlineFont, Ink: ink}, ui.Phrase{Text: advice, Font: smallFont, Ink: ui.ColorMuted, Most: 2})
	ui.SetVisible(d.Verdict == solver.NothingFound, p.search)
	p.content.Refresh()

	p.list.clear()
	if len(d.Findings) > 0 {
		p.list.caption("CAUSES", ui.Number(len(d.Findings)))
	}
	for _, finding := range d.Findings[:min(len(d.Findings), mostFindings)] {
		p.list.add(findingRow(finding), func() { showRemedies(p.host, d.Verdict, finding) })
	}
	for _, kind := range loadKinds {
		for i, load := range tightest(d.Loads, kind) {
			if i == 0 {
				p.list.caption("TIGHTEST "+strings.ToUpper(kind.String())+"S", "")
			}
			p.list.add(loadRow(load), func() { p.host.Go(ui.Place{Screen: ui.TimetableScreen, Holder: load.Holder}) })
		}
	}
	p.list.show()
}

func findingRow(finding solver.Finding) ui.Row {
	return ui.Row{Icon: theme.ErrorIcon(), Tint: theme.ColorNameError, Text: finding.Message}
}

var loadKinds = []timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder, timetable.RoomHolder}

func tightest(loads []solver.Load, kind timetable.HolderKind) (found []solver.Load) {
	for _, load := range loads {
		if load.Holder.Kind == kind && len(found) < loadsOfAKind {
			found = append(found, load)
		}
	}
	return found
}

func loadText(load solver.Load) string {
	return describe.Load{Periods: load.Periods, Free: load.Free}.String()
}

func loadRow(load solver.Load) ui.Row {
	return ui.Row{Text: load.Name, Detail: loadText(load), Aside: ui.Number(100*load.Periods/max(1, load.Free)) + "%"}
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
	i.watcher.refresh(func(d solver.Diagnosis) {
		i.SetText("Impossible: " + timetable.Plural(len(d.Findings), "cause"))
		ui.SetVisible(d.Verdict == solver.Impossible, i.Button)
		i.OnChanged()
	})
}
