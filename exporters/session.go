package exporters

import (
	"slices"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable/message"
)

// The views that only an exam session with sittings has.
const (
	// Seats has a row for each student of each exam, with their room and seat.
	Seats View = "seats"
	// Doors and Signatures have a page for each room and sitting.
	Doors      View = "doors"
	Signatures View = "signatures"
	// Duties is each invigilator's own page, and Roster says who invigilates each room.
	Duties View = "duties"
	Roster View = "roster"
	// WorstOff lists the students whose exams lie closest together.
	WorstOff View = "worst-off"
)

// SessionViews lists what a file of this format can hold of a session with sittings, beside its Views.
func (f Format) SessionViews() []View {
	switch f {
	case Excel, PDF, HTML:
		return []View{Doors, Signatures, Seats, Duties, Roster, WorstOff}
	case CSV:
		return []View{Seats, Duties, Roster, WorstOff}
	case Calendar:
		return []View{Duties}
	default:
		return nil
	}
}

func (v View) needsSittings() bool { return slices.Contains(Excel.SessionViews(), v) }

// checkSession refuses what only a session has of another project, and what cannot hold a session.
func (j *job) checkSession() error {
	at := slices.IndexFunc(j.Views, View.needsSittings)
	switch session := j.source.HasSittings(); {
	case session && j.format == FET:
		return misuse("FET cannot hold an exam session with sittings, seats and invigilators: export the project data to Excel instead{remedy, aside}",
			message.With("remedy", message.Remedy{Option: "view", Value: string(Data)}))
	case !session && at >= 0:
		return misuse("the {view} view is for an exam session with sittings: make one from this project, and export that", message.With("view", string(j.Views[at])))
	}
	return nil
}

// officeViews are a session's usual content: on paper what is posted and handed out, in Excel what is looked up, and on the web nothing that names a student.
func (j *job) officeViews() (views []View) {
	add := func(view View, wanted bool) {
		if wanted {
			views = append(views, view)
		}
	}
	p, duties := j.source.Project, j.source.HasDuties()
	dutySheets := duties && j.format != HTML
	add(Exams, true)
	add(Roster, duties)
	add(WorstOff, j.format != HTML && len(p.Enrolments)+len(p.Terms) > 0)
	add(Seats, j.format == Excel && len(p.Enrolments) > 0 && len(p.Rooms) > 0)
	add(List, j.format == Excel)
	add(RoomUse, j.format == Excel && len(p.Rooms) > 0)
	add(Terms, len(p.Terms) > 0)
	add(Duties, dutySheets && len(p.Instructors) > 0)
	add(Instructors, !dutySheets && len(p.Instructors) > 0)
	add(Rooms, j.format != PDF && len(p.Rooms) > 0)
	add(Doors, j.format == PDF && len(p.Rooms) > 0)
	add(Signatures, j.format == PDF && len(p.Rooms) > 0)
	return views
}

func (j *job) sessionPages(view View) (pages []page.Page) {
	s := j.source
	switch view {
	case Seats:
		return []page.Page{s.Seats(j.For, j.span())}
	case Doors:
		return append(s.Unseated(j.For, j.span()), s.Doors(j.For, j.span())...)
	case Signatures:
		if !slices.Contains(j.Views, Doors) {
			pages = s.Unseated(j.For, j.span())
		}
		return append(pages, s.SignatureSheets(j.For, j.span())...)
	case Roster:
		return s.Roster(j.For, j.span())
	case WorstOff:
		return []page.Page{s.WorstOff(j.For, j.format == PDF || j.format == HTML)}
	default:
	}
	for _, holder := range j.holders(view) {
		pages = append(pages, s.DutySheet(holder))
	}
	return pages
}

// skipsEmpty reports whether the view leaves out those who have nothing to do. One who is asked for by name stays.
func (j *job) skipsEmpty(view View) bool {
	return (j.SkipEmpty || view == Duties) && j.For.Kind != view.Holders()
}
