//wording:fixed The names of tables and columns.

package schema

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

func optional[T ~int](r *rows.Record, o *timetable.Optional[T]) { rows.NumberIf(r, &o.Value, &o.IsSet) }

func sectionOffer(r *rows.Record, s *timetable.Section) {
	rows.Text(r, &s.Part)
	rows.Text(r, &s.Way)
	rows.Reference(r, &s.GoesWith)
	optional(r, &s.Limit)
	rows.Flag(r, &s.Online)
	optional(r, &s.StaffNeeded)
	optional(r, &s.Load)
}

func requestsPiece() piece {
	return list(rows.NewTable("requests", "student course", "priority alternative position"),
		func(p *timetable.Project) *[]timetable.Request { return &p.Requests },
		func(r *rows.Record, request *timetable.Request) {
			rows.Number(r, &request.Student)
			rows.Number(r, &request.Course)
			rows.Number(r, &request.Priority)
			rows.Reference(r, &request.Alternative)
		}, same)
}

func demandPiece() piece {
	return list(rows.NewTable("demand", "course other_course", "students position"),
		func(p *timetable.Project) *[]timetable.Demand { return &p.Demand },
		func(r *rows.Record, d *timetable.Demand) {
			rows.Number(r, &d.First)
			rows.Number(r, &d.Second)
			rows.Number(r, &d.Students)
		}, same)
}

// numberedAbility has a number in place of its part, since keys are numbers.
type numberedAbility struct {
	timetable.Ability
	number int
}

func abilitiesPiece() piece {
	return derivedList(rows.NewTable("abilities", "instructor course number", "part cost last_time position"),
		func(p *timetable.Project) (numbered []numberedAbility) {
			counts := make(map[timetable.Ability]int, len(p.Abilities))
			for _, a := range p.Abilities {
				pair := timetable.Ability{Instructor: a.Instructor, Course: a.Course}
				counts[pair]++
				numbered = append(numbered, numberedAbility{a, counts[pair]})
			}
			return numbered
		},
		func(p *timetable.Project, found []numberedAbility) {
			p.Abilities = nil
			for _, a := range found {
				p.Abilities = append(p.Abilities, a.Ability)
			}
		},
		func(r *rows.Record, a *numberedAbility) {
			rows.Number(r, &a.Instructor)
			rows.Number(r, &a.Course)
			rows.Number(r, &a.number)
			rows.Text(r, &a.Part)
			rows.Number(r, &a.Cost)
			rows.Flag(r, &a.LastTime)
		}, same)
}

func postingsPiece() piece {
	return list(rows.NewTable("postings", "section instructor", "position"),
		func(p *timetable.Project) *[]timetable.Posting { return &p.Choices.Postings },
		func(r *rows.Record, p *timetable.Posting) {
			rows.Number(r, &p.Section)
			rows.Number(r, &p.Instructor)
		}, same)
}

func chosenEnrolmentsPiece() piece {
	return derivedList(rows.NewTable("chosen_enrolments", "student section", "enrolments position"),
		func(p *timetable.Project) []enrolments { return stretches(p.Choices.Enrolments) },
		func(p *timetable.Project, found []enrolments) { p.Choices.Enrolments = slices.Concat(found...) },
		func(r *rows.Record, stretch *enrolments) {
			var first timetable.Enrolment
			if len(*stretch) > 0 {
				first = (*stretch)[0]
			}
			rows.Number(r, &first.Student)
			rows.Number(r, &first.Section)
			stretch.carry(r)
		},
		func(a, b *enrolments) bool { return slices.Equal(*a, *b) })
}

// stretches cuts before one student in 64. The cuts go by the students' ids and
// not by counting, so that moving one student rewrites one stretch.
func stretches(all enrolments) (cut []enrolments) {
	const goldenRatio, keptBits = 0x9E3779B1, 6
	start := 0
	for i := 1; i <= len(all); i++ {
		if i == len(all) || all[i].Student != all[i-1].Student && uint32(all[i].Student)*goldenRatio>>(32-keptBits) == 0 {
			cut, start = append(cut, all[start:i]), i
		}
	}
	return cut
}

var runChoices = rows.Owned(
	rows.Shape[timetable.Choices]{Table: rows.NewTable("run_choices", "run", "enrolments postings"), Fields: func(r *rows.Record, c *timetable.Choices) {
		(*enrolments)(&c.Enrolments).carry(r)
		(*postings)(&c.Postings).carry(r)
	}}, 1,
	func(run *timetable.Run) []timetable.Choices {
		if run.Choices.IsEmpty() {
			return nil
		}
		return []timetable.Choices{run.Choices}
	},
	func(run *timetable.Run, found []timetable.Choices) {
		if len(found) > 0 {
			run.Choices.Enrolments, run.Choices.Postings = found[0].Enrolments, found[0].Postings
		}
	})

// enrolments and postings are each kept in one cell.
type (
	enrolments []timetable.Enrolment
	postings   []timetable.Posting
)

func (e enrolments) IsZero() bool { return len(e) == 0 }
func (p postings) IsZero() bool   { return len(p) == 0 }

func (e *enrolments) carry(r *rows.Record) {
	pairs(r, e, func(e timetable.Enrolment) (int32, int32) { return int32(e.Student), int32(e.Section) },
		func(student, section int32) timetable.Enrolment {
			return timetable.Enrolment{Student: timetable.StudentID(student), Section: timetable.SectionID(section)}
		})
}

func (p *postings) carry(r *rows.Record) {
	pairs(r, p, func(p timetable.Posting) (int32, int32) { return int32(p.Section), int32(p.Instructor) },
		func(section, instructor int32) timetable.Posting {
			return timetable.Posting{Section: timetable.SectionID(section), Instructor: timetable.InstructorID(instructor)}
		})
}

type pairList[P any] interface {
	~[]P
	IsZero() bool
}

// pairs carries pairs of ids in their order, as "7:1,2 8:1".
func pairs[L pairList[P], P any](r *rows.Record, field *L, split func(P) (owner, member int32), join func(owner, member int32) P) {
	rows.Formatted(r, field, func(list L) string {
		var text []byte
		var last int32
		for i, pair := range list {
			owner, member := split(pair)
			if i > 0 && owner == last {
				text = append(text, ',')
			} else {
				text = append(strconv.AppendInt(append(text, ' '), int64(owner), 10), ':')
			}
			text, last = strconv.AppendInt(text, int64(member), 10), owner
		}
		return string(text[1:])
	}, func(text string) (list L, err error) {
		for group := range strings.FieldsSeq(text) {
			head, members, _ := strings.Cut(group, ":")
			owner, err := strconv.ParseInt(head, 10, 32)
			if err != nil {
				return nil, err
			}
			for word := range strings.SplitSeq(members, ",") {
				member, err := strconv.ParseInt(word, 10, 32)
				if err != nil {
					return nil, err
				}
				list = append(list, join(int32(owner), int32(member)))
			}
		}
		return list, nil
	})
}
