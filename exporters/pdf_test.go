package exporters_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/png"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// poppler passes a PDF through one of Poppler's programs, which must find no fault in it.
func poppler(t *testing.T, file []byte, program string, arguments ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s, of poppler-utils, is not installed", program)
	}
	var complaints bytes.Buffer
	command := exec.Command(program, arguments...)
	command.Stdin, command.Stderr = bytes.NewReader(file), &complaints
	out, err := command.Output()
	if err != nil || bytes.Contains(complaints.Bytes(), []byte("Error")) {
		t.Fatalf("%s: %v: %s", program, err, &complaints)
	}
	return out
}

type printedPage struct {
	Width  float64       `xml:"width,attr"`
	Height float64       `xml:"height,attr"`
	Words  []printedWord `xml:"word"`
}

type printedWord struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

func (w printedWord) middle() float64 { return (w.Top + w.Bottom) / 2 }

// readPDF returns each page's words in the order in which they were drawn, and checks that none is cut or overlapped.
func readPDF(t *testing.T, file []byte) []printedPage {
	t.Helper()
	var document struct {
		Pages []printedPage `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal(poppler(t, file, "pdftotext", "-raw", "-bbox", "-", "-"), &document); err != nil {
		t.Fatal(err)
	}
	for n, page := range document.Pages {
		for i, a := range page.Words {
			if a.Left < 20 || a.Top < 20 || a.Right > page.Width-20 || a.Bottom > page.Height-20 {
				t.Fatalf("page %d: %+v is in the margin", n+1, a)
			}
			for _, b := range page.Words[:i] {
				// Poppler's boxes are taller than the letters, so those of neighbouring lines touch.
				if a.Left < b.Right-0.1 && b.Left < a.Right-0.1 && math.Abs(a.middle()-b.middle()) < 0.4*(a.Bottom-a.Top+b.Bottom-b.Top) {
					t.Fatalf("page %d: %+v overlaps %+v", n+1, a, b)
				}
			}
		}
	}
	return document.Pages
}

func pdfText(pages ...printedPage) string {
	var words []string
	for _, page := range pages {
		for _, word := range page.Words {
			words = append(words, word.Text)
		}
	}
	return strings.Join(words, " ")
}

// dayAt returns the day whose column holds a point. Headings are centred, so each gives its column's right edge from its left.
func (p printedPage) dayAt(x, labelsEnd float64) int {
	edge := labelsEnd
	for _, word := range p.Words {
		if day := slices.Index([]string{"Monday", "Tuesday", "Wednesday", "Thursday", "Friday"}, word.Text); day >= 0 {
			if edge = word.Left + word.Right - edge; x < edge {
				return day
			}
		}
	}
	return -1
}

// starts finds each code under its day. Labels are centred in their rows, so the
// first below a tile's top is that of the row where it starts.
func (p printedPage) starts(isCode func(string) bool) (found []sitting) {
	var labels []printedWord
	for _, word := range p.Words {
		if word.Left < 40 && strings.Contains(word.Text, "–") {
			labels = append(labels, word)
		}
	}
	for _, word := range p.Words {
		if row := slices.IndexFunc(labels, func(label printedWord) bool { return label.Bottom-2 > word.Top }); row >= 0 && isCode(word.Text) {
			found = append(found, sitting{code: word.Text, day: p.dayAt(word.Left, labels[0].Right+4), first: labels[row].Text})
		}
	}
	return found
}

func TestPDFHasEveryMeetingInItsPlace(t *testing.T) {
	projects := map[string]testproject.Builder{
		"small": smallProject(), "unfinished": unfinishedProject(), "crowded": crowdedProject(3, 4), "dense": crowdedProject(1, 1),
	}
	for name, b := range projects {
		for _, paper := range exporters.Papers() {
			t.Run(name+" "+string(paper), func(t *testing.T) {
				options := exporters.Options{Views: weekViews, Paper: paper}
				pages := readPDF(t, export(t, exporters.PDF, b.Project, options))
				for _, want := range expectedWeeks(b.Project) {
					var got []sitting
					for ; len(pages) > 0 && strings.Contains(pdfText(pages[0]), "2027 "+want.title+" "); pages = pages[1:] {
						got = append(got, pages[0].starts(func(word string) bool {
							return slices.ContainsFunc(b.Courses, func(c timetable.Course) bool { return c.Code == word })
						})...)
					}
					for i := range want.sittings {
						want.sittings[i].last = ""
					}
					sameSittings(t, want, got)
				}
			})
		}
	}
}

func TestPDFOfAnyProjectCutsAndOverlapsNothing(t *testing.T) {
	eachProject(t, 12, func(t *testing.T, p *timetable.Project) {
		options := views(exporters.PDF.Views()...)
		options.Before = testproject.RandomTimetable(p, 99)
		text := pdfText(readPDF(t, export(t, exporters.PDF, p, options))...)
		for _, course := range p.Courses {
			if slices.ContainsFunc(p.Sections, func(s timetable.Section) bool { return s.Course == course.ID && len(s.Meetings) > 0 }) {
				contains(t, text, course.Code)
			}
		}
	})
}

func TestPDFKeepsEveryLetterOfLongText(t *testing.T) {
	squeezed := func(text string) string { return strings.Join(strings.Fields(text), "") }
	b := crowdedProject(3, 4)
	text := squeezed(pdfText(readPDF(t, export(t, exporters.PDF, b.Project, views(exporters.Terms)))...))
	count := 0
	for _, title := range longTitles {
		count += strings.Count(text, squeezed(title))
	}
	if count != len(b.Sections) {
		t.Errorf("%d of %d titles are whole", count, len(b.Sections))
	}

	// Neither a title taller than the page nor a pile of clashes can be drawn as a week.
	b = testproject.Bare(7, 64)
	b.Institution = strings.Repeat("Institute ", 60)
	titled(b.Section("LONG", "1"), strings.Repeat("§", 20000)).Terms(strings.Repeat("Term ", 80)).Place(1, 0, 0)
	for i := range 60 {
		titled(b.Section(fmt.Sprint("P", i), "1"), "¶").Terms("Pile").Place(1, 3, 5)
	}
	text = pdfText(readPDF(t, export(t, exporters.PDF, b.Project, views(exporters.Terms)))...)
	if long, piled := strings.Count(text, "§"), strings.Count(text, "¶"); long != 20000 || piled != 60 {
		t.Errorf("%d of 20000 letters and %d of 60 meetings are printed", long, piled)
	}
}

func TestPDFHeadingPaperAndBookmarks(t *testing.T) {
	for paper, want := range map[exporters.Paper][2]float64{exporters.A4: {842, 595}, exporters.Letter: {792, 612}, exporters.A3: {1191, 842}} {
		pages := readPDF(t, export(t, exporters.PDF, smallProject().Project, exporters.Options{Paper: paper}))
		if got := [2]float64{math.Round(pages[0].Width), math.Round(pages[0].Height)}; got != want || len(pages) != 5 {
			t.Errorf("%s gives %d pages of %v", paper, len(pages), got)
		}
		contains(t, pdfText(pages[0]), "Northfield College · Computing Spring 2027 · Issued 18 January 2027 CS-1", "Lunch", "Group A", "Odd weeks")
	}
	file := export(t, exporters.PDF, smallProject().Project, exporters.Options{})
	outline := string(poppler(t, file, "pdftohtml", "-xml", "-stdout", "-i", "-", "unused"))
	contains(t, outline, `page="1">Terms<`, `page="2">MA-2<`, `page="3">Instructors<`, `page="4">Mina Okafor<`)
	if fonts := string(poppler(t, file, "pdffonts", "-")); strings.Count(fonts, "Identity-H       yes") != 2 {
		t.Errorf("the fonts are not embedded:\n%s", fonts)
	}
}

func TestPDFSaysWhatIsUnfinished(t *testing.T) {
	pages := readPDF(t, export(t, exporters.PDF, unfinishedProject().Project, views(exporters.Terms)))
	contains(t, pdfText(pages[0]), unfinishedWords...)
	contains(t, pdfText(pages[1]), "Draft")
	if text := pdfText(readPDF(t, export(t, exporters.PDF, smallProject().Project, views(exporters.Terms)))...); strings.Contains(text, "Draft") {
		t.Error("a finished timetable is called a draft")
	}
}

func TestPDFOfExams(t *testing.T) {
	pages := readPDF(t, export(t, exporters.PDF, examProject().Project, views(exporters.Exams, exporters.Students)))
	contains(t, pdfText(pages[0]), "Monday 7 June 2027 12:00–14:00 Room 9 BI200 Genetics 1 12:00–14:00 Room 10 PH100 Mechanics 1 Wednesday 9 June 2027 09:00–11:00 Gym HI300")
	contains(t, pdfText(pages[1]), "s1", "Monday 7 June 2027 12:00–14:00 PH100 Mechanics Room 10 Wednesday 9 June 2027 09:00–11:00 HI300")
}

func TestPDFNamesTheTextThatNoFontHas(t *testing.T) {
	// U+10FFFD is for private use; U+FFFF is no character at all.
	const title = "Runes \U0010FFFD\uFFFF"
	b := testproject.New()
	titled(b.Section("R1", "1"), title).Terms("Term \U0010FFFD").Place(1, 0, 0)
	file, warnings := exportWarned(t, exporters.PDF, b.Project, views(exporters.Terms, exporters.List))
	contains(t, strings.Join(warnings, ""), "“"+title+"”")
	poppler(t, file, "pdftoppm", "-r", "10")
}

func render(t *testing.T, file []byte, width int) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(poppler(t, file, "pdftoppm", "-png", "-singlefile", "-scale-to", fmt.Sprint(width))))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// darkness is the mean ink of a part of a picture, from 0 to 1.
func darkness(picture image.Image, area image.Rectangle) float64 {
	sum := 0.0
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			_, green, _, _ := picture.At(x, y).RGBA()
			sum += 1 - float64(green)/0xFFFF
		}
	}
	return sum / float64(area.Dx()*area.Dy())
}

func TestPDFDrawsOtherScriptsFromTheSystemsFonts(t *testing.T) {
	const name = "مقدمة"
	b := testproject.New()
	b.Term(name)
	file, warnings := exportWarned(t, exporters.PDF, b.Project, exporters.Options{})
	if len(warnings) > 0 {
		contains(t, warnings[0], name)
		t.Skip("the system has no Arabic font")
	}
	if ink := darkness(render(t, file, 842), image.Rect(28, 45, 70, 62)); ink < 0.1 {
		t.Errorf("the title has only %.2f ink", ink)
	}
	// Poppler gives the letters in either order, but gives them all.
	text := string(poppler(t, file, "pdftotext", "-", "-"))
	for _, letter := range name {
		if !strings.ContainsRune(text, letter) {
			t.Errorf("%c cannot be searched for", letter)
		}
	}
}

func TestThePreviewLooksLikeThePDF(t *testing.T) {
	p, options := unfinishedProject().Project, exporters.Options{Now: issued}
	preview, err := exporters.NewPreview(p, options)
	if err != nil {
		t.Fatal(err)
	}
	file := export(t, exporters.PDF, p, options)
	if pages := len(readPDF(t, file)); preview.Pages() != pages || preview.Title(2) != "Ada Byron" {
		t.Errorf("the preview has %d pages of %d, the third for %s", preview.Pages(), pages, preview.Title(2))
	}
	const width, patch = 1680, 60
	shown, printed := preview.Image(0, width, width), render(t, file, width)
	for y := 0; y+patch < shown.Bounds().Dy(); y += patch {
		for x := 0; x < width; x += patch {
			area := image.Rect(x, y, x+patch, y+patch)
			if a, b := darkness(shown, area), darkness(printed, area); math.Abs(a-b) > 0.06 {
				t.Fatalf("%v has %.2f ink in the preview and %.2f in print", area, a, b)
			}
		}
	}
}

func TestBlackAndWhiteHasNoColour(t *testing.T) {
	picture := render(t, export(t, exporters.PDF, unfinishedProject().Project, exporters.Options{Monochrome: true}), 400)
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if r, g, b, _ := picture.At(x, y).RGBA(); max(r, g, b)-min(r, g, b) > 0x1800 {
				t.Fatalf("the pixel at %d, %d is %v", x, y, picture.At(x, y))
			}
		}
	}
}

func TestADividedWeekHasWholeDaysOnPagesOfOneShape(t *testing.T) {
	pages := readPDF(t, export(t, exporters.PDF, crowdedProject(3, 3).Project, views(exporters.Terms)))
	if len(pages) < 2 || slices.ContainsFunc(pages, func(p printedPage) bool { return p.Width < p.Height }) {
		t.Errorf("the week has %d pages, and should have several, all landscape", len(pages))
	}
	for _, page := range pages {
		contains(t, pdfText(page), "08:00–08:30", "21:30–22:00")
	}
}

func TestShadingIsExplainedWhereThereIsAny(t *testing.T) {
	for _, view := range []exporters.View{exporters.Terms, exporters.Departments} {
		for p, want := range map[*timetable.Project]bool{assets.Sample(): true, smallProject().Project: false} {
			if got := strings.Contains(pdfText(readPDF(t, export(t, exporters.PDF, p, views(view)))[0]), "Shaded periods"); got != want {
				t.Errorf("the %s view of %s explains shading: %t", view, p.Institution, got)
			}
		}
	}
}
