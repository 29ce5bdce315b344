package students

import (
	"context"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
)

// remedyTime is how long remedies are tried while the user reads the lists.
const remedyTime = 12 * time.Second

const mostRemedies = 20

// remedies is the panel of changes that were tried, each with its button.
type remedies struct {
	screen         *Screen
	content, cards *fyne.Container
	scroll         *container.Scroll
	note           *ui.Lines
	narrow         *ui.Button
	cancel         context.CancelFunc
}

func newRemedies(s *Screen) *remedies {
	r := &remedies{screen: s, cards: container.NewVBox(), note: ui.NewLines(58), narrow: ui.NewButton("", nil), cancel: func() {}}
	r.scroll = container.NewVScroll(r.cards)
	r.content = ui.Frame(r.note, r.narrow, nil, nil, r.scroll)
	return r
}

func (r *remedies) say(text string) {
	r.note.Set(ui.Phrase{Text: ui.Say("Remedies"), Font: boldFont}, ui.Phrase{Text: text, Font: smallFont, Ink: ui.ColorMuted, Most: 2})
}

// forget drops the remedies, which hold only for the project that they were tried on.
func (r *remedies) forget() {
	r.cancel()
	r.cards.RemoveAll()
	r.scroll.ScrollToTop()
}

// offerFor lets the user ask about the selected courses, which may not be among the worst.
func (r *remedies) offerFor(courses []timetable.CourseID) {
	report := r.screen.report
	troubled := report.Troubled()
	courses = slices.DeleteFunc(courses, func(course timetable.CourseID) bool { return !slices.Contains(troubled, course) })
	r.narrow.OnTapped = func() { r.seek(courses...) }
	r.narrow.SetText(ui.Say("Try remedies for the selected row"))
	ui.SetVisible(len(courses) > 0, r.narrow)
	ui.Relayout(r.content)
}

func (r *remedies) seek(courses ...timetable.CourseID) {
	r.forget()
	report := r.screen.report
	switch {
	case len(report.Project.Timetable) == 0:
		r.say(ui.Say("They are tried on a timetable, so solve first."))
		return
	case len(report.Troubled()) == 0:
		r.say(ui.Say("None is needed."))
		return
	}
	r.say(ui.Say("Trying small changes…"))
	wanted, cancel := context.WithCancel(context.Background())
	r.cancel = cancel
	var found []sectioning.Remedy
	r.screen.host.Background(func() {
		ctx, stop := context.WithTimeout(wanted, remedyTime)
		defer stop()
		found = report.Remedies(ctx, courses...)
	}, func() {
		if wanted.Err() == nil {
			r.show(found)
		}
	})
}

func (r *remedies) show(found []sectioning.Remedy) {
	if r.say(ui.Say("Each was tried by itself on this timetable. Undo takes it back.")); len(found) == 0 {
		r.say(ui.Say("No change that was tried frees a student. A new solve may, or more rooms."))
	}
	for _, remedy := range found[:min(len(found), mostRemedies)] {
		r.cards.Add(r.card(remedy))
	}
	r.scroll.Refresh()
}

func (r *remedies) card(remedy sectioning.Remedy) fyne.CanvasObject {
	const width, mostLines = 266, 8
	label := ui.Render(remedy.Label)
	lines := len(smallFont.Wrap(label, width, mostLines))
	text := ui.NewLines(float32(lines)*smallFont.Height()+1, ui.Phrase{Text: label, Font: smallFont, Most: lines})
	gain := ui.NewLines(36, ui.Phrase{Text: ui.Capitalise(ui.Render(remedy.SayGain())), Font: boldFont, Ink: theme.ColorNameSuccess})
	gain.Middle = true
	apply := ui.NewButton(ui.Say("Apply"), func() {
		if host := r.screen.host; r.screen.isCurrent() && host.Edit(label, remedy.Apply) {
			host.Notify(dotted(ui.Render(remedy.Say()), label))
		}
	})
	return ui.NewCard(ui.ColorSurface, ui.Inset(6, 6, ui.Tight(ui.Frame(nil, nil, nil, container.NewCenter(apply), gain), text)))
}
