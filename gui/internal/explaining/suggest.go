package explaining

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// suggestPanel lists new places for the selected meeting, or ways to fill a wanted slot.
type suggestPanel struct {
	host     *ui.Host
	content  fyne.CanvasObject
	headline *ui.Lines
	wanted   *wantedTime
	list     *actionList
	search   latest[[]explain.Suggestion]
	index    *timetable.Index
	selected []timetable.MeetingID
	// previewed is the preview that this panel has on the screen, if any.
	previewed *ui.Preview
}

// NewSuggestPanel builds the Suggest tab.
func NewSuggestPanel(host *ui.Host) ui.Screen {
	p := &suggestPanel{host: host, headline: ui.NewLines(44), list: newActionList(), search: latest[[]explain.Suggestion]{host: host}}
	p.headline.Middle = true
	p.wanted = newWantedTime(p.update)
	p.list.OnSelected = p.list.act
	p.content = ui.Frame(ui.Tight(p.headline, ui.Inset(2, 4, container.NewGridWithColumns(2, p.wanted.day, p.wanted.start))), nil, nil, nil, p.list.List)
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
	x, viewed := p.index, p.host.Viewed()
	if p.previewed != nil {
		p.host.Preview(nil)
	}
	p.wanted.offer(x, p.selected)
	wish := explain.NewWish(x, p.selected, p.wanted.slot(), viewed)
	title := ui.Say("No meeting is selected")
	switch {
	case len(p.selected) == 1:
		title = ui.Render(x.SayMeeting(p.selected[0]))
	case len(p.selected) > 1:
		title = ui.Say("Any of {count, plural, one {# meeting} other {# meetings}}", message.With("count", len(p.selected)))
	case wish.At != nil:
		title = ui.Say("Any meeting of {name}", message.With("name", x.SayName(viewed)))
	}
	p.headline.Set(ui.Phrase{Text: title, Font: headlineFont}, ui.Phrase{Text: ui.Say("Where should it go?"), Font: smallFont, Ink: ui.ColorMuted})
	if p.search.forget(); len(wish.Meetings) == 0 {
		p.say(ui.Say("Select a meeting in the week or the tray, or choose a time to fill."))
		return
	}
	p.say(ui.Say("Looking…"))
	p.search.ask(wish.Suggest, func(found []explain.Suggestion) {
		p.say(ui.Render(wish.WhyNone()))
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

func (p *suggestPanel) add(s explain.Suggestion) {
	x := p.index
	preview := func() { p.preview(&s) }
	p.list.caption(kindOf(x, &s), changeText(s.Change))
	for _, move := range s.Moves {
		p.list.add(ui.Row{Icon: ui.MoveIcon, Text: x.SectionName(move.Meeting.Section), Detail: ui.Render(x.SayWhere(move.Meeting, move.To))}, preview)
	}
	const mostListed = 2
	effects := func(effect message.Pattern, icon fyne.Resource, tint fyne.ThemeColorName, violations []timetable.Violation) {
		for i, v := range violations[:min(len(violations), mostListed)] {
			row := ui.Row{Icon: icon, Tint: tint, Text: ui.Say(effect, message.With("violation", v.Say()))}
			if rest := len(violations) - mostListed; rest > 0 && i == mostListed-1 {
				row.Detail = ui.Say("and {count, number} more", message.With("count", rest))
			}
			p.list.add(row, preview)
		}
	}
	effects("Mends: {violation}", theme.ConfirmIcon(), theme.ColorNameSuccess, s.Mends)
	effects("Costs: {violation}", theme.InfoIcon(), theme.ColorNameWarning, s.Causes)
}

func kindOf(x *timetable.Index, s *explain.Suggestion) string {
	from, placed := x.Project.Timetable[s.Moves[0].Meeting]
	switch last := s.Moves[len(s.Moves)-1].To; {
	case len(s.Moves) == 1 && placed:
		return ui.Say("MOVE")
	case len(s.Moves) == 1:
		return ui.Say("PLACE")
	case len(s.Moves) == 2 && placed && adjust.SlotOf(last) == adjust.SlotOf(from):
		return ui.Say("SWAP")
	}
	return ui.Say("CHAIN OF {count, number}", message.With("count", len(s.Moves)))
}

func changeText(change timetable.Cost) string {
	text := ui.Say("cost {change}", message.With("change", ui.Signed(change.Soft)))
	if change.Soft == 0 {
		text = ui.Say("same cost")
	}
	if change.Hard < 0 {
		text = ui.Say("−{count, plural, one {# conflict} other {# conflicts}}", message.With("count", -change.Hard)) + " · " + text
	}
	return text
}

func (p *suggestPanel) preview(s *explain.Suggestion) {
	x, first := p.index, s.Moves[0]
	name, after := x.SectionName(first.Meeting.Section), s.Applied(x.Project.Timetable)
	preview := &ui.Preview{Title: ui.Say("{section} on {where}", message.With("section", name), message.With("where", x.SayWhere(first.Meeting, first.To))), Timetable: after, Accept: ui.Say("Apply"), OnAccept: func() {
		p.host.Edit(ui.Say("Move {section}", message.With("section", name)), workflow.Adopt(after))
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
