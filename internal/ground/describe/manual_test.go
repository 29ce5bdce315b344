package describe_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/ground/describe"
	tt "github.com/termweave/termweave/timetable"
)

func TestTheManualListsEveryKindAsTheCatalogueDefinesIt(t *testing.T) {
	page, err := os.ReadFile("../../../docs/rules.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, info := range tt.Kinds() {
		_, section, _ := strings.Cut(string(page), "### "+describe.Topic(info.Kind).String())
		section, _, _ = strings.Cut(section, "\n#")
		if row := manualRow(info); !strings.Contains(section, row) {
			t.Errorf("docs/rules.md lacks, under %s:\n%s", describe.Topic(info.Kind).String(), row)
		}
	}
	if rows := strings.Count(string(page), "\n| `"); rows != len(tt.Kinds()) {
		t.Errorf("docs/rules.md lists %d kinds, and the catalogue %d", rows, len(tt.Kinds()))
	}
}

func manualRow(info tt.KindInfo) string {
	var takes []string
	for bit, field := range []string{"who", "N", "times", "rooms", "patterns", "gap", "factor"} {
		if info.Takes>>bit&1 != 0 {
			takes = append(takes, field)
		}
	}
	return fmt.Sprintf("| `%s` | %s | %s | %s |", info.Kind, describe.Kind(info.Kind).String(), strings.Join(takes, ", "), info.Violation)
}
