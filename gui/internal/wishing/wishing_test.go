package wishing_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/gui/internal/wishing"
)

func TestAFormGoesOutAndComesBack(t *testing.T) {
	w, folder := uitest.New(t, assets.Sample()), filepath.Join(t.TempDir(), "forms")
	before := len(w.Host.Session.Project().Exclusions)
	wishing.Show(w.Host)
	w.Screenshot("collect-wishes")
	uitest.All[*ui.Select](w)[0].SetSelectedIndex(1)
	uitest.All[*ui.Check](w)[0].SetChecked(true)
	w.Press("Write 1 form…")
	w.ChoosePath(folder)
	w.Settle()
	files, err := os.ReadDir(folder)
	if err != nil || len(files) != 1 {
		t.Fatalf("the folder holds %v: %v", files, err)
	}
	book, err := excelize.OpenFile(filepath.Join(folder, files[0].Name()))
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	if book.SetCellStr(book.GetSheetName(0), "D10", "prefer") != nil || book.Save() != nil {
		t.Fatal("the form cannot be filled in")
	}

	wishing.Show(w.Host)
	w.Press("A folder of returned forms…")
	w.ChoosePath(folder)
	w.Settle()
	w.Expect("Exclusions: 1 added")
	w.Screenshot("returned-forms")
	w.Press("Import")
	w.Settle()
	if after := len(w.Host.Session.Project().Exclusions); after != before+1 {
		t.Errorf("%d exclusions became %d", before, after)
	}
}
