package importers_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/timetable/message"
)

func TestImportsSayNothingOutsideTheCatalogue(t *testing.T) {
	reader := pseudo.Reader()
	reader.InWindow = true
	// Tables and fields are named as in the workbook, in every language.
	fixed := "Windows Mon Tue Wed Thu Fri minutes a week at once evening"
	for _, table := range importers.Tables() {
		fixed += fmt.Sprint(" ", table, table.Fields())
	}
	for name, content := range map[string]string{
		"rooms.csv":     "Salle;Places;Vue\nB\xe9ta;40;oui\nGamma;20;non\nTotal;60",
		"joint.csv":     taughtTogether,
		"regular.csv":   lastYear,
		"dated.csv":     "Course,Date,Time,Year\nBO110,1/2/2028,9-10,1\nBO110,8/2/2028,9-10,1\nBO110,10/2/2028,9-10,1",
		"opaque.csv":    "Xa,Xb\nlogic,ann\nlogic,bob",
		"times.csv":     "Name,Day,From,To\nIva,Mon,09:00,11:00",
		"twice.csv":     "Room,Seats,Seats\nA,1,2",
		"quote.csv":     "Room,Seats\n\"A,1",
		"semesters.csv": "Course,Term,Title\nGE110,Fall 2027,Maps\nGE110,Spring 2028,Maps",
		"empty.csv":     "",
		"old.fet":       `<fet version="4.2"></fet>`,
		"short.tim":     "3 2 x",
		"exams.stu":     "1 2",
	} {
		files := must(importers.Open(file(t, name, content)))
		var said []message.Text
		previews, _ := files.Preview(nil, importers.Options{})
		for _, preview := range previews {
			said = append(said, preview.SayReasons()...)
		}
		plan, err := files.Plan(nil, importers.Options{Times: importers.AsTimetable, StandardTimes: name == "regular.csv"})
		if said = append(said, message.Of(err)); err == nil {
			said = slices.Concat(said, plan.SayWarnings(), plan.SaySummary())
		}
		shown := message.Join("\n", said...).For(reader)
		if escapes := pseudo.Escapes(shown, fixed, name, content); escapes != nil || strings.Contains(shown, "--") || strings.Contains(shown, "{") {
			t.Errorf("%s: %q escape from\n%s", name, escapes, shown)
		}
	}
}

func TestRecognitionExplainsItself(t *testing.T) {
	previews := must(must(importers.Open(file(t, "list.csv", "Student No,Course Code\n1001,GE110\n1002,GE110"))).Preview(nil, importers.Options{}))
	holds(t, message.Join("\n", previews[0].SayReasons()...).String(),
		"It suits enrolments best", "a column is plainly one of students", "It could be courses, because a heading speaks of courses", "It is not rooms, because no column is recognised as Room")
}
