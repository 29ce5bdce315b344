package datechanges

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/entering"
	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// editor is the dialog for one date change. It shows what the change would come to while it is typed.
type editor struct {
	host  *ui.Host
	diary *dating.Diary
	draft dating.Draft
	// due is the section's classes on the date that is typed.
	due    []dating.Class
	offers []dating.Booking

	dialog                                        *ui.Dialog
	kind                                          *ui.Tabs
	form                                          *form.Form
	course, which, start, end, room, people, note *form.Field
	date, newDate                                 entering.DateBox
	outcome                                       *ui.Lines
	times                                         *ui.List
}

func newEditor(host *ui.Host, diary *dating.Diary, draft dating.Draft) *editor {
	e := &editor{host: host, diary: diary, draft: draft, outcome: ui.NewLines(128)}
	e.form = form.New(host.Window.Canvas(), container.NewHBox(), e.fields()...)
	e.times = ui.NewList(func(row int) ui.Row {
		if row == 0 {
			return ui.Row{Header: true, Text: ui.Say("Free times, the best first")}
		}
		return offerRow(diary, e.offers[row-1])
	})
	e.times.ClickActivates, e.times.OnActivated = true, func(row int) { e.take(row - 1) }
	e.kind = ui.NewTabs(func(kind int) {
		e.draft.Kind = timetable.ChangeKind(kind)
		e.changed()
	}, ui.Say("Cancel a class"), ui.Say("Move or change"), ui.Say("Extra class"))
	side := ui.NewCard(ui.ColorSurface, ui.Inset(10, 10, container.NewBorder(e.outcome, nil, nil, nil, e.times)))
	body := container.NewBorder(nil, nil, nil, ui.MinWidth(330, side), container.NewBorder(e.kind, nil, nil, nil, e.form))
	e.dialog = host.NewDialog(ui.Say("Date change"), body, host.CancelButton(ui.Say("Discard")), ui.Primary(ui.Say("verb|Save"), nil, e.save))
	e.load()
	e.form.OnSubmit, e.form.OnCancel, e.form.OnChanged = e.save, e.dialog.Hide, e.changed
	return e
}

func (e *editor) fields() []*form.Field {
	isHeld := func() bool { return e.draft.Kind != timetable.Cancelled }
	usual := func(label message.Pattern) *form.Field {
		return &form.Field{Label: ui.Say(label), Placeholder: ui.Say("As usual"), Shown: isHeld}
	}
	near := func() timetable.Date {
		typed, _ := e.date.Date()
		if today := timetable.DateOf(time.Now()); e.diary.Span.Has(today) {
			return cmp.Or(typed, today)
		}
		return cmp.Or(typed, e.diary.Span.First)
	}
	e.course = &form.Field{Label: ui.Say("Course"), Choices: e.diary.SectionNames}
	e.date, e.newDate = entering.NewDateBox(e.host, ui.Say("Date"), near), entering.NewDateBox(e.host, ui.Say("New date"), near)
	e.newDate.Placeholder, e.newDate.Shown = ui.Say("The same day"), func() bool { return e.draft.Kind == timetable.Moved }
	e.which = &form.Field{
		Label: ui.Say("Meeting"), Placeholder: ui.Say("All of that day"), Choices: e.meetingNames,
		Shown: func() bool { return len(e.due) > 1 && e.draft.Kind != timetable.Extra },
	}
	e.start, e.end, e.room, e.people = usual("Start"), usual("End"), usual("Room"), usual("Instructors")
	e.end.Hint = ui.Say("Left empty, the class keeps its length.")
	e.room.Choices = func() []string { return e.diary.Names(timetable.RoomHolder) }
	e.people.Choices, e.people.List, e.people.Creates = func() []string { return e.diary.Names(timetable.InstructorHolder) }, true, &form.Creation{Offer: "New instructor “{name}”", Note: "New instructor: {names}"}
	e.people.Hint = ui.Say("Everyone who teaches it that day, with semicolons between them.")
	e.note = &form.Field{Label: ui.Say("Note"), Hint: ui.Say("It is printed on the notice, and shown in calendars.")}
	return []*form.Field{e.course, e.date.Field, e.which, e.newDate.Field, e.start, e.end, e.room, e.people, e.note}
}

func (e *editor) meetingNames() (names []string) {
	for _, c := range e.due {
		names = append(names, ui.Say("{hours} (meeting {number})", message.With("hours", c.Usual.Hours()), message.With("number", c.Meeting.ID.Number)))
	}
	return names
}

func clockText(clock timetable.Clock) string {
	if clock == 0 {
		return ""
	}
	return clock.String()
}

func (e *editor) load() {
	x, draft := e.diary.Index(), e.draft
	if draft.Kind == timetable.Extra {
		draft.Date, draft.NewDate = cmp.Or(draft.NewDate, draft.Date), timetable.Date{}
	}
	for field, text := range map[*form.Field]string{
		e.course: x.SectionName(draft.Section), e.date.Field: draft.Date.String(), e.newDate.Field: draft.NewDate.String(), e.start: clockText(draft.Start),
		e.end: clockText(draft.End), e.room: x.Name(draft.Room.Holder()), e.people: form.Join(draft.Substitutes), e.note: draft.Note,
	} {
		field.Load(text)
	}
	e.findDue()
	if i := slices.IndexFunc(e.due, func(c dating.Class) bool {
		return c.Meeting.ID.Number == draft.Meeting || draft.Meeting == 0 && c.Usual.Start == draft.Start
	}); i >= 0 {
		e.which.Load(e.meetingNames()[i])
	}
}

// show opens the dialog with the keyboard in a field, or with nil in the first.
func (e *editor) show(focus *form.Field) {
	e.kind.Choose(int(e.draft.Kind))
	e.dialog.Show(860, 600)
	e.changed()
	e.form.Focus(focus)
}

func (e *editor) findDue() {
	e.due = nil
	date, _ := e.date.Date()
	if section, err := e.diary.FindSection(e.course.Text()); err == nil {
		e.due = e.diary.DueOf(e.diary.Index().Section(section), date)
	}
}

// read returns the draft as typed, and what is wrong with each field that cannot be read.
func (e *editor) read() (dating.Draft, map[*form.Field]error) {
	draft, faults := e.draft, map[*form.Field]error{}
	draft.DateChange, draft.Substitutes = timetable.DateChange{ID: draft.ID, Kind: draft.Kind, Note: e.note.Text()}, nil
	draft.Section, faults[e.course] = e.diary.FindSection(e.course.Text())
	if draft.Date, faults[e.date.Field] = e.date.Date(); e.date.Text() == "" {
		faults[e.date.Field] = message.Error("give the date")
	}
	if e.which.Applies() && e.which.Text() != "" {
		if i := slices.Index(e.meetingNames(), e.which.Text()); i >= 0 {
			draft.Meeting = e.due[i].Meeting.ID.Number
		} else {
			faults[e.which] = message.Error("choose one of that day's meetings")
		}
	} else if draft.Kind == timetable.Extra && draft.Section == e.draft.Section {
		draft.Meeting = e.draft.Meeting
	}
	if e.newDate.Applies() {
		draft.NewDate, faults[e.newDate.Field] = e.newDate.Date()
	}
	if e.start.Applies() {
		for field, clock := range map[*form.Field]*timetable.Clock{e.start: &draft.Start, e.end: &draft.End} {
			if field.Text() != "" {
				*clock, faults[field] = timetable.ParseClock(field.Text())
			}
		}
		draft.Room, faults[e.room] = e.diary.FindRoom(e.room.Text())
		draft.Substitutes = form.Split(e.people.Text())
	}
	maps.DeleteFunc(faults, func(_ *form.Field, err error) bool { return err == nil })
	return draft, faults
}

func (e *editor) changed() {
	shown := e.which.Applies()
	if e.findDue(); shown || e.which.Applies() {
		e.form.ForgetChoices()
	}
	e.form.Loaded()
	e.offers = nil
	phrases := []ui.Phrase{{Text: ui.Say("Give a course and a date to see what the change comes to."), Ink: ui.ColorMuted, Most: 3}}
	if draft, faults := e.read(); len(faults) == 0 {
		if trial, err := e.diary.Try(draft); err == nil {
			phrases = e.describe(trial)
		}
	} else if faults[e.course] == nil && faults[e.date.Field] == nil {
		phrases = nil
	}
	e.outcome.Set(phrases...)
	e.times.Reset(len(e.offers) + min(1, len(e.offers)))
}

func (e *editor) describe(trial dating.Trial) (phrases []ui.Phrase) {
	if !trial.Usual.IsZero() {
		phrases = append(phrases, ui.Phrase{Text: ui.Say("Usually: {text}", message.With("text", trial.Usual))})
	}
	if !trial.Instead.IsZero() {
		phrases = append(phrases, ui.Phrase{Text: ui.Render(trial.Instead), Font: ui.Font{Bold: true}})
	}
	classes := trial.Classes
	if len(classes) == 0 && trial.Kind == timetable.Moved {
		classes = e.due
	}
	if len(classes) == 1 && trial.Kind != timetable.Cancelled {
		diary := e.diary
		if len(trial.Classes) > 0 {
			diary = trial.After
		}
		e.offers = diary.FreeTimes(classes[0], time.Now())
	}
	return append(phrases, verdict(&trial.Entry, 5))
}

// take fills the fields with a free time.
func (e *editor) take(offer int) {
	b, room, date := e.offers[offer], "", e.newDate
	if len(b.Rooms) == 1 {
		room = e.diary.Index().Name(b.Rooms[0].Holder())
	}
	if e.draft.Kind == timetable.Extra {
		date = e.date
	}
	e.form.OnChanged = nil
	for field, text := range map[*form.Field]string{date.Field: b.Date.String(), e.start: b.Start.String(), e.end: b.End.String(), e.room: room} {
		field.SetText(text)
	}
	e.form.OnChanged = e.changed
	e.changed()
}

// save refuses a change that would have no effect. One that clashes is saved, and marked in the list.
func (e *editor) save() {
	draft, faults := e.read()
	for field, err := range faults {
		field.Fail(ui.Capitalise(ui.RenderError(err)))
	}
	if e.form.FocusFailed() {
		return
	}
	trial, err := e.diary.Try(draft)
	if err == nil && trial.Worst == dates.Stale {
		err = trial.Problems[0].Err()
	}
	edit := e.diary.Save(draft)
	if err == nil {
		err = e.host.TryEdit(ui.Render(edit.Label), edit.Apply)
	}
	if err != nil {
		e.form.Fail(ui.RenderError(err))
		return
	}
	e.dialog.Hide()
	e.host.Notify(ui.Say("Saved: {step}", message.With("step", edit.Label)))
}
