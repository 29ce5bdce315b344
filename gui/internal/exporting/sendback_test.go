package exporting

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
)

func TestSendingBackShowsTheChangesAndSparesTheOriginal(t *testing.T) {
	w, _ := open(t)
	const content = "Course,Section,Days,Time,Room,Instructor,Fee\nCS101,1,F,1:00 PM - 2:50 PM,Hall,\"Byron, Ada\",40\nCS900,1,,,,,\n"
	original := filepath.Join(t.TempDir(), "registrar.csv")
	if err := os.WriteFile(original, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	ShowSendBack(w.Host)
	w.ChoosePath(original)
	w.Settle()
	w.Expect("Send back registrar.csv", "1 of the file's 2 sections changed", "1 section added: MA201", "9:00 AM - 10:50 AM", "tell the registrar")
	w.Screenshot("send-back")

	w.Press("Save the copy…")
	w.ChoosePath(original)
	w.Press("Replace")
	w.Settle()
	w.Expect("is the input")
	ui.Escape(w.Window.Canvas())

	w.Press("Save the copy…")
	copied := filepath.Join(filepath.Dir(original), "back.csv")
	w.ChoosePath(copied)
	w.Settle()
	want := "Course,Section,Days,Time,Room,Instructor,Fee\nCS101,1,M,9:00 AM - 10:50 AM,Hall,\"Byron, Ada\",40\nMA201,1,T,11:00 AM - 11:50 AM,Hall,\"Işık, Şule\",\nCS900,1,,,,,\n"
	if got := read(t, copied); got != want || read(t, original) != content {
		t.Errorf("the copy holds\n%s\nand the original\n%s", got, read(t, original))
	}
}

func TestAListWithOwnColumnsIsSavedAndExported(t *testing.T) {
	w, _ := open(t)
	ShowExport(w.Host)
	choose(w, t, "CSV table (.csv)")
	choose(w, t, "List with your own columns")
	w.Expect("2 rows", "Ada Byron")
	w.Press("Columns…")
	w.Type("Office")
	tick(w, t, "Credits")
	for _, check := range uitest.All[*ui.Check](w) {
		if check.Text == "Title" || check.Text == "Instructors" {
			check.SetChecked(false)
		}
	}
	w.Settle()
	w.Screenshot("list-columns")
	w.Press("Save")
	w.Settle()
	if lists := w.Host.Session.Project().Lists; len(lists) != 1 || lists[0].Name != "Office" {
		t.Fatalf("the project has the lists %v", lists)
	}
	path := filepath.Join(t.TempDir(), "office.csv")
	exportTo(w, path)
	if got, want := read(t, path), "Course,Section,Days,Start,End,Room,Credits\nCS101,1,Mon,09:00,10:50,Hall,\nMA201,1,Tue,11:00,11:50,Hall,\n"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
