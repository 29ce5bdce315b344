package datasheets

import (
	"fmt"
	"strconv"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func (w writer) bookings() [][]string {
	return each(w.p.Bookings, func(b timetable.Booking) []string {
		var rooms []timetable.Holder
		var instructors []timetable.InstructorID
		var terms []timetable.TermGroup
		for _, holder := range b.Holders {
			switch holder.Kind {
			case timetable.RoomHolder:
				rooms = append(rooms, holder)
			case timetable.InstructorHolder:
				instructors = append(instructors, timetable.InstructorID(holder.ID))
			case timetable.GroupHolder:
				group := w.x.Group(timetable.GroupID(holder.ID))
				terms = append(terms, timetable.TermGroup{Term: group.Term, Group: group.ID})
			default:
				terms = append(terms, timetable.TermGroup{Term: timetable.TermID(holder.ID)})
			}
		}
		from, to := wb.Quote(b.From), wb.Quote(b.To)
		if b.End != 0 {
			from, to = b.Start.String(), b.End.String()
		}
		return []string{
			wb.Quote(b.Source), wb.Quote(b.Label), wb.Quote(b.Day), from, to, weeksCell(b.Weeks),
			joined(rooms, w.name), fields.NamesCell(w.x, instructors), fields.TermsCell(w.x, terms...),
		}
	})
}

// Thing is how the Sources sheet names something that a source has.
type Thing struct {
	ID         int32
	Kind, Name string
}

// Things lists all that a source can have. Exclusions and rules, which have no names, are described.
//
//wording:fixed The workbook is the same in every language.
func Things(x *timetable.Index) (things []Thing) {
	p := x.Project
	for kind := timetable.TermHolder; kind <= timetable.DepartmentHolder; kind++ {
		for _, holder := range x.Views(kind) {
			name := x.Name(holder)
			if kind == timetable.StudentHolder {
				name = x.Student(timetable.StudentID(holder.ID)).Code
			}
			things = append(things, Thing{holder.ID, kind.String(), name})
		}
	}
	for _, b := range p.Buildings {
		things = append(things, Thing{int32(b.ID), "building", b.Name})
	}
	for _, s := range p.StandardTimes {
		things = append(things, Thing{int32(s.ID), "standard times", s.Name})
	}
	for _, s := range p.Sections {
		things = append(things, Thing{int32(s.ID), "section", x.Course(s.Course).Code + "/" + s.Name})
	}
	for _, e := range p.Exclusions {
		things = append(things, Thing{int32(e.ID), "exclusion", fmt.Sprintf("%s %s: %s, %s", e.Holder.Kind, x.Name(e.Holder), p.Week.SayExclusion(e), e.Strength)})
	}
	for i, rule := range p.Rules {
		things = append(things, Thing{int32(rule.ID), "rule", fmt.Sprintf("%.250s (%d)", describe.Rule(x, &p.Rules[i]), rule.Weight)})
	}
	return things
}

func (w writer) sources() (rows [][]string) {
	if len(w.p.Sources) == 0 {
		return nil
	}
	things := map[int32]Thing{}
	for _, thing := range Things(w.x) {
		things[thing.ID] = thing
	}
	for _, source := range w.p.Sources {
		rows = append(rows, []string{wb.Quote(source.Name), wb.FileKind, wb.Quote(source.File), "", "", wb.Quote(source.Digest)})
		for _, origin := range source.Origins {
			if thing, kept := things[origin.ID]; kept {
				rows = append(rows, []string{wb.Quote(source.Name), thing.Kind, wb.Quote(thing.Name), wb.Quote(origin.Name), yesOrBlank(origin.Brought), wb.Quote(origin.Placed)})
			}
		}
	}
	return rows
}

//wording:fixed The workbook is the same in every language.
func (w writer) sameNames() [][]string {
	return each(w.p.Answers, func(a timetable.NameAnswer) []string {
		return []string{a.Kind.String(), wb.Quote(a.Theirs), wb.Quote(a.Ours), yesOrBlank(a.Same)}
	})
}

func handedBackCell(mark timetable.HandedBack) string {
	return wb.Quote(mark.Department) + "; " + strconv.Itoa(int(mark.LastID))
}
