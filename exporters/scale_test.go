package exporters_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

var saidHours = regexp.MustCompile(`(\d\d:\d\d)–(\d\d:\d\d)`)

// heldBy lists what a holder's page must show in a week, or in all of them, without the grid model.
func heldBy(x *timetable.Index, holder timetable.Holder, week int) (held []sitting) {
	for i := range x.Meetings {
		meeting := &x.Meetings[i]
		at, placed := x.Project.Timetable[meeting.ID]
		if !placed || holder.Kind != timetable.Everyone && !slices.ContainsFunc(meeting.Section.Terms, func(t timetable.TermGroup) bool { return t.Term.Holder() == holder }) &&
			!slices.ContainsFunc(meeting.TaughtBy(), func(id timetable.InstructorID) bool { return id.Holder() == holder }) &&
			!slices.ContainsFunc(at.Rooms, func(id timetable.RoomID) bool { return id.Holder() == holder }) {
			continue
		}
		extent := x.Extent(meeting, at)
		for day := range extent.Days.All() {
			if week == 0 || extent.Weeks.Has(week) {
				held = append(held, sitting{x.SectionName(meeting.ID.Section), day, extent.Start.String(), extent.End.String()})
			}
		}
	}
	return held
}

func trueWeeks(p *timetable.Project, number int) (weeks []week) {
	x := timetable.NewIndex(p)
	for _, view := range weekViews {
		for _, holder := range x.Views(view.Holders()) {
			weeks = append(weeks, week{x.Name(holder), heldBy(x, holder, number)})
		}
	}
	return weeks
}

// axis is how far down a page each clock time was found.
type axis map[string]float64

func (a axis) mark(t *testing.T, clock string, down float64) {
	t.Helper()
	if before, seen := a[clock]; seen && math.Abs(before-down) > 0.01 {
		t.Errorf("%s is both %g and %g down", clock, before, down)
	}
	a[clock] = down
}

// check wants later times further down and, unless a very short meeting has been widened, all in proportion.
func (a axis) check(t *testing.T, want week) {
	t.Helper()
	minutes := func(clock string) float64 {
		hours, _ := strconv.Atoi(clock[:2])
		rest, _ := strconv.Atoi(clock[3:])
		return float64(60*hours + rest)
	}
	widened := slices.ContainsFunc(want.sittings, func(s sitting) bool { return minutes(s.last)-minutes(s.first) < 30 })
	clocks := slices.Sorted(maps.Keys(a))
	first, last := clocks[0], clocks[len(clocks)-1]
	for i, clock := range clocks[1:] {
		due := a[first] + (a[last]-a[first])*(minutes(clock)-minutes(first))/(minutes(last)-minutes(first))
		if a[clock] <= a[clocks[i]] || !widened && math.Abs(a[clock]-due) > 0.05 {
			t.Errorf("%s: %s is %g down, not %g", want.title, clock, a[clock], due)
		}
	}
}

// eachProjectToScale runs a read-back test on projects whose weeks are drawn to scale, in all weeks or in one.
func eachProjectToScale(t *testing.T, random uint64, test func(*testing.T, *timetable.Project, exporters.Options)) {
	run := func(name string, p *timetable.Project, week int) {
		t.Run(name, func(t *testing.T) { test(t, p, exporters.Options{Views: weekViews, Week: week}) })
	}
	run("campus", campusProject().Project, 0)
	for seed := range random {
		p := scrambled(testproject.RandomOffGrid(seed), seed)
		p.Semester.First, p.Semester.Last = timetable.Date{}, timetable.Date{}
		for i := range p.Week.Days {
			p.Week.Days[i].Date = timetable.Date{}
		}
		if len(p.Terms) > 0 && timetable.NewIndex(p).Grids(p.Timetable).ToScale() {
			run(fmt.Sprint("random ", seed), p, int(seed%3))
		}
	}
}

func TestExcelDrawsEveryMeetingToScale(t *testing.T) {
	eachProjectToScale(t, 40, func(t *testing.T, p *timetable.Project, options exporters.Options) {
		sheets, weeks := readWorkbook(t, export(t, exporters.Excel, p, options)), trueWeeks(p, options.Week)
		for i, s := range sheets[len(sheets)-len(weeks):] {
			s.checkMerges(t)
			down := []float64{0, 0}
			for _, row := range s.Rows {
				down = append(down, down[len(down)-1]+row.Height)
			}
			clocks, got := axis{}, s.sittings(t, len(p.Week.Days))
			tiles := 0
			for _, c := range s.Cells {
				switch at := positionOf(c.At); {
				case c.Runs != nil:
					said := saidHours.FindStringSubmatch(c.Runs[1])
					got[tiles].code, _, _ = strings.Cut(got[tiles].code, " · ")
					got[tiles].first, got[tiles].last = said[1], said[2]
					clocks.mark(t, said[1], down[at.row])
					clocks.mark(t, said[2], down[s.end(at).row+1])
					tiles++
				case at.column == 1 && len(c.Text) == 5 && c.Text[2] == ':':
					clocks.mark(t, c.Text, down[at.row])
				}
			}
			sameSittings(t, weeks[i], got)
			clocks.check(t, weeks[i])
		}
	})
}

func TestHTMLDrawsEveryMeetingToScale(t *testing.T) {
	fraction := regexp.MustCompile(`minmax\(0,([\d.]+)fr\)`)
	eachProjectToScale(t, 60, func(t *testing.T, p *timetable.Project, options exporters.Options) {
		sections := elements(readHTML(t, p, options), "section")
		for i, want := range trueWeeks(p, options.Week) {
			_, rows, _ := strings.Cut(attribute(elements(sections[i], "div")[1], "style"), "--rows:")
			down := []float64{0, 0, 0}
			for _, row := range fraction.FindAllStringSubmatch(rows, -1) {
				height, _ := strconv.ParseFloat(row[1], 64)
				down = append(down, down[len(down)-1]+height)
			}
			clocks := axis{}
			for _, label := range elements(sections[i], ".time") {
				row, _, _ := gridArea(label)
				clocks.mark(t, htmlText(label), down[row])
			}
			var got []sitting
			for _, tile := range elements(sections[i], "article") {
				row, column, span := gridArea(tile)
				code, _, _ := strings.Cut(htmlText(elements(tile, "p")[0]), " / ")
				said := saidHours.FindStringSubmatch(htmlText(elements(tile, "time")[0]))
				got = append(got, sitting{code, column - 2, said[1], said[2]})
				clocks.mark(t, said[1], down[row])
				clocks.mark(t, said[2], down[row+span])
			}
			sameSittings(t, want, got)
			clocks.check(t, want)
		}
	})
}

func TestPDFSaysEveryMeetingsTrueTimes(t *testing.T) {
	eachProjectToScale(t, 20, func(t *testing.T, p *timetable.Project, options exporters.Options) {
		// The notes name times too, and so without exclusions only meetings do.
		p.Exclusions = nil
		unsaid := map[string]int{}
		for _, w := range trueWeeks(p, options.Week) {
			for _, s := range w.sittings {
				unsaid[s.first+s.last]++
			}
		}
		text := strings.ReplaceAll(pdfText(readPDF(t, export(t, exporters.PDF, p, options))...), " ", "")
		for _, said := range saidHours.FindAllStringSubmatch(text, -1) {
			unsaid[said[1]+said[2]]--
		}
		if maps.DeleteFunc(unsaid, func(_ string, count int) bool { return count == 0 }); len(unsaid) > 0 {
			t.Errorf("these times are missing, or too often there: %v", unsaid)
		}
	})
}

func TestPDFSetsAClassBetweenTheHours(t *testing.T) {
	down := map[string]float64{}
	for _, word := range readPDF(t, export(t, exporters.PDF, campusProject().Project, exporters.Options{Only: "Noor Haddad"}))[0].Words {
		down[word.Text] = word.Top
	}
	hour := down["10:00"] - down["09:00"]
	if later := down["AN120"] - down["AN101"]; hour < 20 || math.Abs(later-hour/2) > 2.5 || math.Abs(down["AN101"]-down["09:00"]) > 5 {
		t.Errorf("an hour is %g, and 09:30 is %g below 09:00", hour, later)
	}
}

func TestEveryViewOfAnyProjectOffTheGridIsWrittenWhole(t *testing.T) {
	for seed := range uint64(30) {
		p := scrambled(testproject.RandomOffGrid(seed), seed)
		for _, format := range []exporters.Format{exporters.Excel, exporters.HTML, exporters.PDF} {
			options := views(printedViews...)
			options.Before = testproject.RandomTimetable(p, seed+1)
			switch file := export(t, format, p, options); {
			case format == exporters.PDF && seed%5 == 0:
				readPDF(t, file)
			case format == exporters.Excel:
				for _, s := range readWorkbook(t, file) {
					s.checkMerges(t)
				}
			}
		}
		rows, err := csv.NewReader(bytes.NewReader(export(t, exporters.CSV, p, exporters.Options{}))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		want, got := week{fmt.Sprint("seed ", seed), heldBy(timetable.NewIndex(p), timetable.Holder{}, 0)}, []sitting(nil)
		for _, row := range rows[1:] {
			if day := slices.IndexFunc(p.Week.Days, func(day timetable.Day) bool { return day.Name == row[3] }); day >= 0 {
				got = append(got, sitting{"", day, row[4], row[5]})
			}
		}
		for i := range want.sittings {
			want.sittings[i].code = ""
		}
		if len(got) != len(want.sittings) || p.Week.Timed() {
			sameSittings(t, want, got)
		}
	}
}

var printedViews = append(exporters.PDF.WeekViews(), exporters.List, exporters.Exams, exporters.Loads, exporters.RoomUse, exporters.Review, exporters.Changes)
