package ui

import (
	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ScreenID names a screen.
type ScreenID uint8

// The screens, in the sidebar's order.
const (
	WeekScreen ScreenID = iota
	StandardTimesScreen
	TermsScreen
	InstructorsScreen
	RoomsScreen
	CoursesScreen
	EnrolmentsScreen
	PresetsScreen
	ExclusionsScreen
	RulesScreen
	TimetableScreen
	StaffingScreen
	StudentsScreen
	SeatsScreen
	RunsScreen
	// DatesScreen is last, so that the sidebar can leave it out for a project without dates.
	DatesScreen
)

// Screen is one entry of the sidebar. It is built when first shown, and lives
// until its project is closed.
type Screen interface {
	// Content returns the same object every time.
	Content() fyne.CanvasObject
	// Refresh rereads the session. It is called before the screen is shown, and
	// after each change while it is.
	Refresh()
}

// Revealer is a Screen that can select the thing that a Place names.
type Revealer interface{ Reveal(Place) }

// Finder is a Screen with a search field, for Edit ▸ Find.
type Finder interface{ Find() }

// Adder is a Screen that can add a row, for Edit ▸ Add.
type Adder interface{ Add() }

// KeyTargeter is a Screen whose table or week gets its keys and shortcuts wherever the focus is, short of a text field.
type KeyTargeter interface {
	// KeyTarget may return nil.
	KeyTarget() fyne.Focusable
}

// Saver is a Screen that may hold typing not yet saved. The window calls Save
// before it turns to anything else, and stays if that fails.
type Saver interface{ Save() bool }

// Place is a screen and, optionally, a thing on it.
type Place struct {
	Screen    ScreenID
	Holder    timetable.Holder
	Section   timetable.SectionID
	Meetings  []timetable.MeetingID
	Exclusion timetable.ExclusionID
	Rule      timetable.RuleID
	// Entry is a row and field of the data, as validation names them.
	Entry timetable.Place
	// Tab is the title of a tab at the right of the timetable screen.
	Tab message.Pattern
}

// NamesSomething reports whether the place is more than a screen.
func (p Place) NamesSomething() bool {
	return p.Holder != timetable.Holder{} || p.Section != 0 || len(p.Meetings) > 0 || p.Exclusion != 0 || p.Rule != 0 ||
		p.Entry.Table != "" || p.Tab != ""
}

// Preview is a timetable shown in the week grid instead of the project's, under
// a banner, with what differs marked. Any change to the project ends it.
type Preview struct {
	// Title says in a line what is shown.
	Title     string
	Timetable timetable.Timetable
	// Choices, when not nil, are shown in place of the project's.
	Choices *timetable.Choices
	// Accept labels the banner's button, and OnAccept makes the change. Without
	// OnAccept, the timetable is adopted as an edit named Accept.
	Accept   string
	OnAccept func()
	// OnEnd, if set, is called once the preview is accepted, dismissed or replaced.
	OnEnd func()
}
