package exporters_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/timetable"
)

func readHTML(t *testing.T, p *timetable.Project, options exporters.Options) *html.Node {
	t.Helper()
	root, err := html.Parse(bytes.NewReader(export(t, exporters.HTML, p, options)))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func attribute(node *html.Node, name string) string {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

// elements returns those of a tag, or with a class.
func elements(root *html.Node, name string) (found []*html.Node) {
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && (node.Data == name || "."+attribute(node, "class") == name) {
			found = append(found, node)
		}
	}
	return found
}

func htmlText(root *html.Node) string {
	var texts []string
	for node := range root.Descendants() {
		if node.Type == html.TextNode && strings.TrimSpace(node.Data) != "" {
			texts = append(texts, node.Data)
		}
	}
	return strings.Join(texts, "|")
}

func TestHTMLHasEveryMeetingInItsPlace(t *testing.T) {
	eachProject(t, 25, func(t *testing.T, p *timetable.Project) {
		root := readHTML(t, p, views(weekViews...))
		sections, weeks := elements(root, "section"), expectedWeeks(p)
		choices := slices.DeleteFunc(elements(root, "option"), func(option *html.Node) bool { return attribute(option, "value") == "" })
		if len(sections) != len(weeks) || len(weeks) > 1 && len(choices) != len(weeks) {
			t.Fatalf("%d sections and %d choices for %d weeks", len(sections), len(choices), len(weeks))
		}
		for i, choice := range choices {
			picked := slices.IndexFunc(sections, func(s *html.Node) bool { return attribute(s, "id") == attribute(choice, "value") })
			if picked != i || htmlText(choice) != weeks[i].title {
				t.Errorf("choosing %s shows section %d, not %d", htmlText(choice), picked, i)
			}
		}
		for i, section := range sections {
			labels := map[int]string{}
			for _, label := range elements(section, ".time") {
				row, _, _ := gridArea(label)
				labels[row] = htmlText(label)
			}
			var got []sitting
			for _, tile := range elements(section, "article") {
				row, column, span := gridArea(tile)
				code, _, _ := strings.Cut(htmlText(elements(tile, "p")[0]), " / ")
				got = append(got, sitting{code, column - 2, labels[row], labels[row+span-1]})
			}
			sameSittings(t, weeks[i], got)
		}
	})
}

func gridArea(node *html.Node) (row, column, span int) {
	// An area of one row has no span to read.
	_, _ = fmt.Sscanf(attribute(node, "style"), "grid-area:%d/%d/span %d", &row, &column, &span)
	return row, column, span
}

func TestHTMLStandsAloneAndRunsOnlyItsOwnScript(t *testing.T) {
	root := readHTML(t, awkwardProject().Project, views(exporters.Terms, exporters.Instructors, exporters.List))
	contains(t, htmlText(elements(root, "main")[0]), scriptTitle, formulaTitle, "Arts &Design </title>")
	scripts := elements(root, "script")
	if len(scripts) != 1 {
		t.Fatalf("%d scripts", len(scripts))
	}
	hash := sha256.Sum256([]byte(scripts[0].FirstChild.Data))
	contains(t, attribute(elements(root, "meta")[2], "content"), "default-src 'none'", "'sha256-"+base64.StdEncoding.EncodeToString(hash[:])+"'")
	for node := range root.Descendants() {
		if attribute(node, "src")+attribute(node, "href") != "" {
			t.Errorf("<%s> refers to another file", node.Data)
		}
	}
}

func TestHTMLListsStudentsOnlyWhenAsked(t *testing.T) {
	b := smallProject()
	options := views(slices.DeleteFunc(exporters.HTML.Views(), func(v exporters.View) bool { return v == exporters.Students || v == exporters.ClassRosters })...)
	options.Before = timetable.Timetable{}
	for _, options := range []exporters.Options{{}, options} {
		if bytes.Contains(export(t, exporters.HTML, b.Project, options), []byte("s1001")) {
			t.Errorf("the views %v name a student", options.Views)
		}
	}
	contains(t, htmlText(readHTML(t, b.Project, views(exporters.Students))), "s1001")
	contains(t, htmlText(elements(readHTML(t, b.Project, exporters.Options{}), "nav")[0]), "Terms", "Instructors", "Rooms")
}

func TestHTMLSaysWhatIsUnfinished(t *testing.T) {
	contains(t, htmlText(elements(readHTML(t, unfinishedProject().Project, exporters.Options{}), "section")[0]), unfinishedWords...)
}

func TestReviewSheets(t *testing.T) {
	b := smallProject()
	ada := b.Instructor("Ada Byron")
	b.Timetable = timetable.Timetable{}
	titled(b.Section("CS400", "1+2"), "Seminar").Instructors("Ada Byron").Features("projector").Preset(2, 3, 5, "Hall")
	b.Exclude(ada.Holder(), timetable.Forbidden, 4, 0, 8)
	b.Exclude(ada.Holder(), timetable.Undesirable, timetable.EveryDay, 0, 0)
	rule := b.AddRule(timetable.MostDays, timetable.Hard)
	rule.Limit, rule.Scope.Instructors = 3, []timetable.InstructorID{ada}
	sheets := elements(readHTML(t, b.Project, views(exporters.Review)), "section")
	contains(t, htmlText(sheets[0]), "3 sections · 8 periods a week", "CS101|Programming|2 + 1|CS-1", "CS-1/A|1|Kurt Weiss", "projector|Meeting 2: Thu 14:00–15:50 in Hall",
		"You cannot teach|Fri all day", "You would rather not teach|every day 09:00–09:50", "at most 3 days|Always")
	if text := htmlText(sheets[1]); strings.Contains(text, "3 days") || strings.Contains(text, "Fri all day") || strings.Contains(text, "Draft") {
		t.Errorf("another instructor's sheet says:\n%s", text)
	}
}

func TestOnlyACrowdedWeekPrintsAsAList(t *testing.T) {
	for p, want := range map[*timetable.Project]bool{crowdedProject(3, 3).Project: true, smallProject().Project: false} {
		if got := strings.Contains(string(export(t, exporters.HTML, p, views(exporters.Terms))), `class="board crowded"`); got != want {
			t.Errorf("the week of %s prints as a list: %t", p.Institution, got)
		}
	}
}
