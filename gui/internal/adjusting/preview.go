package adjusting

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// banner lies above the week while it shows a preview, or has no timetable yet.
type banner struct {
	content        fyne.CanvasObject
	text           *ui.Lines
	accept, cancel *ui.Button
}

func newBanner(s *Screen) *banner {
	b := &banner{text: ui.NewLines(44)}
	b.text.Middle = true
	b.accept = ui.Primary("", nil, s.acceptBanner)
	b.cancel = ui.NewButton(ui.Say("Close"), func() { s.ShowPreview(nil) })
	buttons := container.NewCenter(container.NewHBox(b.cancel, b.accept))
	b.content = ui.NewPanel(theme.ColorNameSelection, ui.Inset(0, 6, ui.Frame(nil, nil, nil, buttons, b.text)))
	return b
}

func (s *Screen) refreshBanner() {
	b := s.banner
	ui.SetVisible(s.preview != nil || len(s.state.Timetable) == 0, b.content)
	ui.SetVisible(s.preview != nil, b.cancel)
	title, detail, action := ui.Say("There is no timetable yet"), ui.Say("Solve places every meeting. You can also drag some in from the tray first, and lock them."), ui.Say("Solve…")
	if s.preview != nil {
		title, action = ui.Say("Preview: {title}", message.With("title", s.preview.Title)), s.preview.Accept
		detail = ui.Say("{count, plural, one {# meeting would move} other {# meetings would move}}", message.With("count", len(s.state.moved))) + " · " + ui.CostText(s.state.Report.Cost)
		if _, students := describe.Rechosen(s.state.Index, s.project.Choices, s.state.Project.Choices); len(students) > 0 {
			detail = dotted(detail, ui.Say("{count, plural, one {# student} other {# students}} would change section", message.With("count", len(students))))
		}
	}
	b.text.Set(ui.Phrase{Text: title, Font: ui.Font{Bold: true}}, ui.Phrase{Text: detail, Font: detailFont})
	b.accept.SetText(action)
	b.content.Refresh()
	ui.Relayout(s.middle, s.top)
}

func (s *Screen) acceptBanner() {
	preview := s.preview
	switch {
	case preview == nil:
		s.host.Solve(nil)
		return
	case preview.OnAccept != nil:
		preview.OnAccept()
	default:
		s.adopt(preview.Accept, preview.Timetable)
	}
	if s.preview == preview {
		s.ShowPreview(nil)
	}
}

// ShowPreview shows another timetable until the project changes; nil ends that.
func (s *Screen) ShowPreview(preview *ui.Preview) {
	s.endPreview()
	s.preview = preview
	s.read()
	if preview != nil {
		index := s.state.Index
		if preview.Choices != nil {
			index = workflow.IndexFor(index, *preview.Choices)
		}
		report := index.Score(preview.Timetable)
		s.state = newState(index, preview.Timetable, &report)
		s.state.moved = map[timetable.MeetingID]bool{}
		var moved []timetable.MeetingID
		for _, move := range describe.Moves(s.state.Index, s.project.Timetable, preview.Timetable) {
			s.state.moved[move.Meeting], moved = true, append(moved, move.Meeting)
		}
		if len(moved) > 0 && countFunc(moved, func(id timetable.MeetingID) bool { return s.state.shows(s.viewed, id) }) == 0 {
			s.viewed = s.state.bestView(moved)
		}
	}
	s.redraw()
}

func (s *Screen) endPreview() {
	ended := s.preview
	if s.preview = nil; ended != nil && ended.OnEnd != nil {
		ended.OnEnd()
	}
}
