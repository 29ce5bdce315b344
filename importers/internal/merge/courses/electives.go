package courses

import (
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// setElective leaves the section compulsory if any of its rows does, since a clash must not be let through for those who have to take it.
func setElective(c *core.Changes, section *timetable.Section, rows ...core.Row) {
	var elective, compulsory, underYear bool
	for _, r := range rows {
		is, said := isElective(r)
		elective, compulsory = elective || is, compulsory || said && !is
		underYear = underYear || !said && r.Under.Term != ""
	}
	if elective || compulsory {
		core.Set(c, wb.Elective, &section.Elective, !compulsory && !underYear)
	}
	if elective && !section.Elective {
		rows[0].State.Notice("Sections that only some of their rows call elective were taken as compulsory", rows[0].Code())
	}
}

func isElective(r core.Row) (elective, said bool) {
	if r.Says(wb.Elective) {
		elective, ok := words.Elective(r.Text(wb.Elective))
		if !ok {
			r.Fault(wb.Elective, "{cell} is neither yes nor no")
		}
		return elective, true
	}
	if kind := r.Text(wb.Type); words.IsElective(kind) != words.IsCompulsory(kind) {
		return words.IsElective(kind), true
	}
	return r.Under.Elective, r.Under.Elective
}
