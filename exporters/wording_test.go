package exporters_test

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestNoPageSaysAnythingOutsideTheCatalogue(t *testing.T) {
	week := unfinishedProject()
	week.Section("CS140", "1+1").Instructors("Ada Byron").Preset(1, 2, 0, "Hall")
	week.Exclude(week.Instructors[0].ID.Holder(), timetable.Forbidden, 4, 0, 1)
	options := exporters.Options{Views: exporters.PDF.Views(), Before: timetable.Timetable{}, Reader: pseudo.Reader()}
	for _, p := range []*timetable.Project{week.Project, examProject().Project, campusProject().Project, timetable.New()} {
		shown := pdfText(readPDF(t, export(t, exporters.PDF, p, options))...)
		root := readHTML(t, p, options)
		for _, part := range slices.Concat(elements(root, "title"), elements(root, "nav"), elements(root, "main")) {
			shown += " " + htmlText(part)
		}
		for _, sheet := range readWorkbook(t, export(t, exporters.Excel, p, options)) {
			shown += " " + sheet.all()
		}
		if escapes := pseudo.Escapes(shown, pseudo.Names(p)...); escapes != nil {
			t.Errorf("the pages say %q", escapes)
		}
	}
}

func TestALanguageChangesACalendarsWordsButNotItsIDs(t *testing.T) {
	p := smallProject().Project
	english := events(t, p, exporters.Options{})
	for i, event := range events(t, p, exporters.Options{Reader: pseudo.Reader()}) {
		escapes := pseudo.Escapes(event.get("SUMMARY")+" "+event.get("DESCRIPTION"), pseudo.Names(p)...)
		if escapes != nil || event.get("UID") != english[i].get("UID") {
			t.Errorf("%v says %q", event, escapes)
		}
	}
}

func TestNoLanguageChangesACSVFile(t *testing.T) {
	p := unfinishedProject().Project
	for _, view := range exporters.CSV.Views() {
		options := exporters.Options{Views: []exporters.View{view}, Before: timetable.Timetable{}}
		english := export(t, exporters.CSV, p, options)
		if options.Reader = pseudo.Reader(); !bytes.Equal(export(t, exporters.CSV, p, options), english) {
			t.Errorf("the %s view depends on the language", view)
		}
	}
}

func TestWarningsAndRefusalsAreInTheCatalogue(t *testing.T) {
	p := unfinishedProject().Project
	batch := exporters.NewBatch(p)
	for _, request := range []struct {
		format  exporters.Format
		options exporters.Options
	}{
		{exporters.Calendar, exporters.Options{}}, {exporters.Calendar, exporters.Options{From: date(5, 1)}}, {exporters.Sol, exporters.Options{}},
		{exporters.FET, exporters.Options{}},
		{exporters.PDF, exporters.Options{Only: "CS"}}, {exporters.PDF, views(exporters.Changes)},
	} {
		warnings, err := batch.Write(io.Discard, request.format, request.options)
		said := message.Join(" ", append(warnings, message.Of(err))...).For(pseudo.Reader())
		if escapes := pseudo.Escapes(said, slices.Concat(pseudo.Names(p), []string{"sol", fmt.Sprint(p.Rules)})...); said == "" || escapes != nil {
			t.Errorf("%v gives %q", request, said)
		}
	}
}
