package exporting

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow/output"
)

func TestOnlyASessionIsOfferedSeatsAndDuties(t *testing.T) {
	teaching, _ := open(t)
	if views := output.Current(teaching.Host.Session).Views(output.PDF); slices.Contains(views, output.Doors) {
		t.Errorf("a teaching week is offered %q", views)
	}
	b := testproject.New()
	b.Sittings([]int{9, 14})
	b.Invigilation.PerRoom = 1
	b.Section("GE1", "1").Students("s1", "s2").Instructors("Ira Vane").Place(1, 0, 1, "Gym")
	w := uitest.New(t, b.Project)
	w.Window.SetContent(widget.NewLabel(""))
	w.Window.Resize(fyne.NewSize(1280, 720))
	ShowExport(w.Host)
	for _, option := range []string{"PDF (.pdf)", "The exam office's set", "Door lists", "Signature sheets", "Invigilators' duties", "Invigilation roster", "Who is worst off", "Seats by exam", "CSV table (.csv)"} {
		choose(w, t, option)
	}
	path := filepath.Join(t.TempDir(), "seats.csv")
	exportTo(w, path)
	if text := read(t, path); !strings.Contains(text, "s2,,2027-05-03,14:00,16:00,GE1,1,,,Gym,2,") {
		t.Errorf("the file holds:\n%s", text)
	}
}
