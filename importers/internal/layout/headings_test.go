package layout

import (
	"testing"

	wb "github.com/termweave/termweave/internal/ground/workbook"
)

func TestHeadingsAreReadByTheirWords(t *testing.T) {
	for heading, want := range map[string]wb.Field{
		"course_start_time": wb.Start, "classEndTime": wb.End, "MTG_STRT_TM": wb.Start, "Hora início da aula": wb.Start, "Heure de fin du cours": wb.End,
		"Derslikler": wb.Room, "Dersin Günleri": wb.Day, "Veranstaltungsort": wb.Room, "Dozent(en)": wb.InstructorList, "Dozentinnen": wb.InstructorList,
		"Salón asignado": wb.Room, "Nombre del docente titular": wb.InstructorList, "Current Section Capacity": wb.Capacity,
		"Office hours": "", "Waitlist capacity": "", "Instructor room": "", "Created date": "", "Nº características": "", "Lecture Hall": "",
	} {
		var got wb.Field
		if guesses := meaningOf(heading).guesses; guesses != nil {
			got = guesses[0].field
		}
		if got != want {
			t.Errorf("%q is read as %q, not %q", heading, got, want)
		}
	}
}
