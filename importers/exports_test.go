package importers_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

// schedule has a line for each section: its course, name, title, instructors, terms and meetings.
func schedule(p *timetable.Project) string {
	index, meetings := timetable.NewIndex(p), map[timetable.SectionID][]string{}
	for i := range index.Meetings {
		meeting := &index.Meetings[i]
		said := "unplaced"
		if at, placed := p.Timetable[meeting.ID]; placed {
			extent := index.Extent(meeting, at)
			said = fmt.Sprintf("%s %s-%s", p.Week.Days[at.Day].Name, extent.Start, extent.End)
			for _, room := range p.Rooms {
				if len(at.Rooms) > 0 && room.ID == at.Rooms[0] {
					said += " @" + room.Name
				}
			}
		}
		meetings[meeting.ID.Section] = append(meetings[meeting.ID.Section], said)
	}
	lines := strings.Split(rows(p, "courses", "Course", "Section", "Title", "Instructors", "Terms"), "\n")
	for i, section := range p.Sections {
		for n, meeting := range section.Meetings {
			if weeks := meeting.AnyWeeks(); !weeks.IsEvery() {
				meetings[section.ID][n] += " [" + weeks.String() + "]"
			}
		}
		if section.NoRoom {
			meetings[section.ID] = append(meetings[section.ID], "no room")
		}
		lines[i] = strings.TrimSpace(lines[i] + " = " + strings.Join(meetings[section.ID], ", "))
	}
	return strings.Join(lines, "\n")
}

// Each file in the archives is followed by its schedule, in which a line that starts with ! is part of a warning.
func TestExportsOfOtherSystemsNeedNoChoices(t *testing.T) {
	for _, path := range must(filepath.Glob("testdata/exports/*.txtar")) {
		files := must(txtar.ParseFile(path)).Files
		for i := 0; i < len(files); i += 2 {
			t.Run(files[i].Name, func(t *testing.T) {
				plan := imported(t, nil, importers.Options{Times: importers.AsTimetable}, file(t, files[i].Name, string(files[i].Data)))
				want := strings.Split(strings.TrimSpace(string(files[i+1].Data)), "\n! ")
				equal(t, schedule(plan.Project), want[0])
				if holds(t, account(plan), want[1:]...); t.Failed() {
					t.Log(account(plan))
				}
			})
		}
	}
}

func TestExportsOfOtherSystemsGoBackAsTheyCame(t *testing.T) {
	for _, path := range must(filepath.Glob("testdata/exports/*.txtar")) {
		files := must(txtar.ParseFile(path)).Files
		for i := 0; i < len(files); i += 2 {
			t.Run(files[i].Name, func(t *testing.T) {
				original := file(t, files[i].Name, string(files[i].Data))
				ways := []importers.Options{{Times: importers.AsTimetable}}
				if files[i].Name == "no-header.csv" {
					// Its co-teacher has a row of their own, and stays there however the times came in.
					ways = append(ways, importers.Options{}, importers.Options{Times: importers.AsPresets}, importers.Options{StandardTimes: true})
				}
				for _, options := range ways {
					p := must(importers.Import(nil, []string{original}, options)).Project
					equal(t, string(office{t, p}.sendBack(original, importers.SendOptions{}).Content), string(files[i].Data))
				}
			})
		}
	}
}
