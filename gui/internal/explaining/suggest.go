package explaining

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

const anywhere = "Anywhere"

// suggestPanel lists new places for the selected meeting, or ways to fill a wanted slot.
type suggestPanel struct {
	host       *ui.Host
	content    fyne.CanvasObject
	headline   *ui.Lines
	day, start *ui.Select
	list       *actionList
	search     latest[[]solver.Suggestion]
	index      *timetable.Index
	selected   []timetable.MeetingID
	// previewed is the preview that this panel has on the screen, if any.
	previewed *ui.Preview
}

// NewSuggestPanel builds the Suggest tab.
func NewSuggestPanel(host *ui.Host) ui.Screen {
	p := &suggestPanel{host: host, headline: ui.NewLines(44), list: newActionList(), search: latest[[]solver.Suggestion]{host: host}}
	p.headline.Middle = true
	p.day, p.start = ui.NewSelect(nil, nil), ui.NewSelect(nil, nil)
	p.list.OnSelected = p.list.act
	p.content = ui.Frame(ui.Tight(p.headline, ui.Inset(2, 4, container.NewGridWithColumns(2, p.day, p.start))), nil, nil, nil, p.list.List)
	return p
}

// ShowSuggestions opens the Suggest tab for a meeting.
func ShowSuggestions(host *ui.Host, id timetable.MeetingID) {
	host.Go(ui.Place{Screen: ui.TimetableScreen, Meetings: []timetable.MeetingID{id}, Tab: SuggestTab})
}

func (p *suggestPanel) Content() fyne.CanvasObject { return p.content }

func (p *suggestPanel) Refresh() {
	if p.index == p.host.Session.Index() {
		return
	}
	p.index = p.host.Session.Index()
	days, starts := []string{anywhere}, []string(nil)
	for _, day := range p.index.Project.Week.Days {
		days = append(days, day.Name)
	}
	for _, period := range p.index.Project.Week.Periods {
		starts = append(starts, period.StartText())
	}
	for menu, options := range map[*ui.Select][]string{p.day: days, p.start: starts} {
		menu.OnChanged, menu.Options = nil, options
		menu.SetSelectedIndex(max(0, menu.SelectedIndex()))
		menu.OnChanged = func(string) { p.update() }
	}
	p.selected = slices.DeleteFunc(p.selected, func(id timetable.MeetingID) bool { return p.index.Meeting(id) == nil })
	p.update()
}

// Select follows the selection in the week.
func (p *suggestPanel) Select(meetings []timetable.MeetingID) {
	if !slices.Equal(meetings, p.selected) {
		p.selected = slices.Clone(meetings)
		p.update()
	}
}

func (p *suggestPanel) update() {
	x, wish := p.index, solver.Wish{Meetings: p.selected}
	if p.previewed != nil {
		p.host.Preview(nil)
	}
	if day := p.day.SelectedIndex() - 1; day >= 0 {
		wish.At = &solver.Slot{Day: day, Start: p.start.SelectedIndex()}
	}
	ui.SetEnabled(wish.At != nil, p.start)
	title := "No meeting is selected"
	switch viewed := p.host.Viewed(); {
	case len(p.selected) == 1:
		title = x.MeetingName(p.selected[0])
	case len(p.selected) > 1:
		title = "Any of " + timetable.Plural(len(p.selected), "meeting")
	case wish.At != nil:
		title = "Any meeting of " + x.Name(viewed)
		for _, m := range x.Grids(x.Project.Timetable).Meetings(viewed) {
			wish.Meetings = append(wish.Meetings, x.Meetings[m].ID)
		}
	}
	p.headline.Set(ui.Phrase{Text: title, Font: headlineFont}, ui.Phrase{Text: "Where should it go?", Font: smallFont, Ink: ui.ColorMuted})
	if p.search.forget(); len(wish.Meetings) == 0 {
		p.say("Select a meeting in the week or the tray, or choose a time to fill.")
		return
	}
	p.say("Looking…")
	p.search.ask(func(ctx context.Context) []solver.Suggestion { return solver.Suggest(ctx, x, wish) }, func(found []solver.Suggestion) {
		p.say(whyNone(x, wish))
		for _, suggestion := range found {
			p.add(suggestion)
		}
		p.list.show()
	})
}

func (p *suggestPanel) say(placeholder string) {
	p.list.Placeholder = placeholder
	p.list.clear()
	p.list.show()
}

func whyNone(x *timetable.Index, wish solver.Wish) string {
	if !slices.ContainsFunc(wish.Meetings, func(id timetable.MeetingID) bool { return !x.Project.Timetable[id].Locked }) {
		return "A locked meeting stays where it is. Unlock it to see where else it could go."
	}
	return "No way was found that moves at most four meetings and breaks no further hard rule."
}

func (p *suggestPanel) add(s solver.Suggestion) {
	x := p.index
	preview := func() { p.preview(&s) }
	p.list.caption(strings.ToUpper(kindOf(x, &s)), changeText(s.Change))
	for _, move := range s.Moves {
		p.list.add(ui.Row{Icon: ui.MoveIcon, Text: x.SectionName(move.Meeting.Section), Detail: x.Where(move.Meeting, move.To)}, preview)
	}
	const mostListed = 2
	effects := func(verb string, icon fyne.Resource, tint fyne.ThemeColorName, violations []timetable.Violation) {
		for i, v := range violations[:min(len(violations), mostListed)] {
			row := ui.Row{Icon: icon, Tint: tint, Text: verb + v.Message}
			if rest := len(violations) - mostListed; rest > 0 && i == mostListed-1 {
				row.Detail = "and " + ui.Number(rest) + " more"
			}
			p.list.add(row, preview)
		}
	}
	effects("Mends: ", theme.ConfirmIcon(), theme.ColorNameSuccess, s.Mends)
	effects("Costs: ", theme.InfoIcon(), theme.ColorNameWarning, s.Causes)
}

func kindOf(x *timetable.Index, s *solver.Suggestion) string {
	from, placed := x.Project.Timetable[s.Moves[0].Meeting]
	switch last := s.Moves[len(s.Moves)-1].To; {
	case len(s.Moves) == 1 && placed:
		return "Move"
	case len(s.Moves) == 1:
		return "Place"
	case len(s.Moves) == 2 && placed && last.Day == from.Day && last.Start == from.Start:
		return "Swap"
	}
	return "Chain of " + ui.Number(len(s.Moves))
}

func changeText(change timetable.Cost) string {
	text := "cost " + ui.Signed(change.Soft)
	if change.Soft == 0 {
		text = "same cost"
	}
	if change.Hard < 0 {
		text = "−" + timetable.Plural(-change.Hard, "conflict") + " · " + text
	}
	return text
}

func (p *suggestPanel) preview(s *solver.Suggestion) {
	x, first := p.index, s.Moves[0]
	name, after := x.SectionName(first.Meeting.Section), s.Applied(x.Project.Timetable)
	preview := &ui.Preview{Title: name + " on " + x.Where(first.Meeting, first.To), Timetable: after, Accept: "Apply", OnAccept: func() {
		p.host.Edit("Move "+name, func(project *timetable.Project) error {
			project.Timetable = after.Clone()
			return nil
		})
	}}
	preview.OnEnd = func() {
		if p.previewed == preview {
			p.previewed = nil
			p.list.Select(-1)
		}
	}
	p.previewed = preview
	p.host.Preview(preview)
}
