package exporters

import (
	"slices"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// mostStudentSheets is the most students, or rosters, that get a sheet each in Excel. More share one list with filters.
const mostStudentSheets = 300

// document gathers the pages of the job's views.
func (j *job) document() *page.Document {
	p := j.source.Project
	document := &page.Document{
		Reader: j.Reader, Institution: p.Institution, Semester: p.Semester.Name, Date: describe.Date(j.Now, "{day} {month} {year}").For(j.Reader),
		Week: j.source.WeekName(), Paper: j.Paper.size(), Monochrome: j.Monochrome, Frame: j.frame,
	}
	for _, view := range j.Views {
		document.Pages = append(document.Pages, j.pages(view)...)
	}
	if len(document.Pages) == 0 {
		document.Pages = []page.Page{{Title: j.Reader.Say("Nothing to show"), Notes: []string{j.Reader.Say("{clause, capitalised}.", message.With("clause", j.lacking()))}}}
	}
	// A review goes out before there is a timetable.
	if slices.ContainsFunc(j.Views, func(view View) bool { return view != Review }) {
		document.Draft = j.source.Draft()
	}
	return document
}

func (j *job) pages(view View) []page.Page {
	if view.needsSittings() {
		return j.sessionPages(view)
	}
	s := j.source
	switch view {
	case Departments:
		if j.terms != nil {
			return []page.Page{s.OverviewOf(j.terms)}
		}
		return s.Overviews(j.For)
	case List:
		if j.List != nil {
			return []page.Page{s.OwnList(*j.List, j.For)}
		}
		return []page.Page{s.List(j.For)}
	case Exams:
		return []page.Page{s.ByDate(j.For)}
	case Loads:
		return s.Loads(j.For)
	case RoomUse:
		return []page.Page{s.RoomUse(j.For)}
	case Dates, Notice:
		return []page.Page{j.datedPage(view)}
	case Enrolments:
		return []page.Page{s.Enrolments(j.For)}
	case ClassRosters:
		return j.rosters()
	case Review:
		return s.Reviews(j.holders(view))
	case Changes:
		return s.Changes(j.earlier(), j.For, j.format == Excel)
	default:
	}
	holders := j.holders(view)
	if view == Students && j.format == Excel && len(holders) > mostStudentSheets {
		return []page.Page{s.StudentList(holders, j.For)}
	}
	pages := make([]page.Page, len(holders))
	for i, holder := range holders {
		pages[i] = s.Week(holder)
	}
	return pages
}

func (j *job) rosters() []page.Page {
	sections := j.source.Rostered(j.For)
	if j.format == CSV || j.format == Excel && len(sections) > mostStudentSheets {
		return []page.Page{j.source.RosterList(sections, j.For)}
	}
	pages := make([]page.Page, len(sections))
	for i, section := range sections {
		pages[i] = j.source.ClassRoster(section)
	}
	return pages
}

// table is the one table that a CSV file holds.
func (j *job) table() page.Table {
	if j.Views[0] == Changes {
		return j.source.EachChange(j.earlier(), j.For)
	}
	if j.Views[0] == Duties {
		return j.source.EachDuty(j.holders(Duties))
	}
	if j.Views[0].Holders() == timetable.Everyone || j.Views[0] == ClassRosters {
		return j.pages(j.Views[0])[0].Tables[0]
	}
	return j.source.ListEach(j.allHolders())
}

func (j *job) earlier() page.Earlier {
	return page.Earlier{Timetable: j.Before, Roster: j.Roster, Choices: j.ChosenBefore}
}

func (j *job) allHolders() []timetable.Holder {
	var holders []timetable.Holder
	for _, view := range j.Views {
		holders = append(holders, j.holders(view)...)
	}
	return holders
}

func (p Paper) size() page.Paper {
	switch p {
	case Letter:
		return page.Paper{Short: 612, Long: 792, ExcelCode: 1, Name: "letter"}
	case A3:
		return page.Paper{Short: 841.89, Long: 1190.55, ExcelCode: 8, Name: "A3"}
	default:
		return page.Paper{Short: 595.28, Long: 841.89, ExcelCode: 9, Name: "A4"}
	}
}
