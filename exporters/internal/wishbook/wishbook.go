// Package wishbook writes the form on which an instructor says what and when they would like to teach.
package wishbook

import (
	"encoding/json"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/internal/ground/wishform"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type form struct {
	*sheet
	message.Reader
	project    *timetable.Project
	instructor *timetable.Instructor
	head       wishform.Head
}

// Write writes the instructor's form, with what the project knows filled in.
func Write(w io.Writer, p *timetable.Project, instructor *timetable.Instructor, reader message.Reader) error {
	f := form{newSheet(reader.Say("sheet name|Teaching wishes"), len(p.Week.Days)), reader, p, instructor, wishform.Head{Person: instructor.Name, ID: instructor.ID, Semester: p.Semester.Name}}
	defer f.file.Close()
	// A drop-down list divides at commas.
	word := func(pattern message.Pattern) string {
		return strings.NewReplacer(",", "", `"`, "").Replace(reader.Say(pattern))
	}
	f.head.Words = [...]string{word("course|Would like to"), word("course|Can teach"), word("course|If need be"), word("course|Cannot")}
	f.head.TimeWords = [...]string{word("time|Prefer"), "", word("time|Rather not"), word("time|Cannot")}
	f.addHead()
	f.addWeek()
	f.addLoad()
	f.addCourses()
	f.section(f.Say("Anything else?"))
	f.next(3)
	f.key(wishform.Key{Kind: wishform.Remark})
	f.put(labelColumn, f.last, f.typing, "")
	if f.finish(p.Design.Paper); f.err != nil {
		return f.err
	}
	return f.file.Write(w)
}

func (f form) addHead() {
	head, err := json.Marshal(f.head)
	f.check(err)
	hidden := []string{wishform.Marker + string(head), wishform.NoDay}
	for _, day := range f.project.Week.Days {
		hidden = append(hidden, day.Name)
	}
	for len(hidden) < f.last {
		hidden = append(hidden, wishform.NoDay)
	}
	f.check(f.file.SetSheetRow(f.name, f.cell(keyColumn), &hidden))
	f.check(f.file.SetRowVisible(f.name, f.row, false))

	name := strings.TrimSpace(f.instructor.Title + " " + f.instructor.Name)
	f.next(1.7)
	f.key(wishform.Key{Kind: wishform.Name, Sent: []string{name}})
	f.put(labelColumn, f.last, f.title, name)
	about := []string{f.Say("Teaching wishes"), f.project.Semester.Name, "", f.project.Institution}
	for _, department := range f.project.Departments {
		if department.ID == f.instructor.Department {
			about[2] = department.Name
		}
	}
	f.across(f.note, strings.Join(slices.DeleteFunc(about, func(text string) bool { return text == "" }), " · "))
	f.across(f.note, f.Say("Fill in the shaded cells, correct what is there already, then save this file and send it back."))
}

func (f form) section(heading string) {
	f.next(0.4)
	f.across(f.heading, heading)
}

func (f form) addWeek() {
	week, words := f.project.Week, f.head.TimeWords
	f.section(f.Say("Your week"))
	f.across(f.note, f.Say("Choose “{cannot}”, “{ratherNot}” or “{prefer}” from a cell's list. An x also means that you cannot. Leave the times that are fine empty.",
		message.With("cannot", words[wishform.Cannot]), message.With("ratherNot", words[wishform.RatherNot]), message.With("prefer", words[wishform.Likes])))
	f.next(1)
	f.put(labelColumn, labelColumn, f.dayName, "")
	for day := range week.Days {
		f.put(firstDayColumn+day, firstDayColumn+day, f.dayName, week.Days[day].Name)
	}
	known, first := wishform.WeekOf(week, f.project.Exclusions, f.instructor.ID), ""
	for i, period := range week.Periods {
		if f.next(1); i == 0 {
			first = f.cell(firstDayColumn)
		}
		key, label := wishform.Key{Kind: wishform.Period, Name: period.Label, Start: period.Start, End: period.End}, period.Label
		if period.Timed() {
			label = period.StartText() + "–" + period.EndText()
		}
		if i == week.Lunch {
			label = f.Say("{period} (lunch)", message.With("period", label))
		}
		f.put(labelColumn, labelColumn, f.dayName, label)
		for day := range week.Days {
			key.Sent = append(key.Sent, words[known.At(day, i)])
			f.put(firstDayColumn+day, firstDayColumn+day, f.answer, key.Sent[day])
		}
		f.key(key)
	}
	f.offerWords(first, labelColumn+len(week.Days), words)
	f.check(f.file.SetPanes(f.name, &excelize.Panes{Selection: []excelize.Selection{{SQRef: first, ActiveCell: first}}}))
}

func (f form) addLoad() {
	f.section(f.Say("Your load"))
	if slices.ContainsFunc(f.project.Sections, func(s timetable.Section) bool { return s.Duty() != timetable.OneLoad }) {
		f.across(f.note, f.Say("Count in the department's units of load, over the semester."))
	} else {
		f.across(f.note, f.Say("Count each section that you teach as 1."))
	}
	if release := f.instructor.Release; release > 0 {
		f.across(f.note, f.Say("Include your release time of {release}.", message.With("release", release.Say())))
	}
	f.addBound(wishform.LeastLoad, f.Say("The least that you want to teach"), timetable.Optional[timetable.Load]{Value: f.instructor.LeastLoad, IsSet: f.instructor.LeastLoad > 0})
	f.addBound(wishform.MostLoad, f.Say("The most that you can teach"), f.instructor.MostLoad)
}

func (f form) addBound(kind wishform.Kind, label string, load timetable.Optional[timetable.Load]) {
	f.next(1)
	f.put(labelColumn, f.last-1, f.label, label)
	f.put(f.last, f.last, f.number, "")
	key := wishform.Key{Kind: kind}
	if load.IsSet {
		key.Sent = []string{load.Value.String()} //wording:fixed It is hidden, and read back.
		f.check(f.file.SetCellFloat(f.name, f.cell(f.last), float64(load.Value)/float64(timetable.OneLoad), -1, 64))
	}
	f.key(key)
}

func (f form) addCourses() {
	const spareRows = 2
	words := f.head.Words
	f.section(f.Say("Your courses"))
	f.across(f.note, f.Say("Beside each course that you could take, choose “{likes}”, “{can}” or “{ifNeeded}”. Leave the others empty. In the last rows, type the code of any course that is missing.",
		message.With("likes", words[wishform.Likes]), message.With("can", words[wishform.Can]), message.With("ifNeeded", words[wishform.RatherNot])))
	first := ""
	add := func(key wishform.Key, style int, title, answer string) {
		if f.next(max(f.lines(title, firstDayColumn, f.last-1), f.lines(key.Name, labelColumn, labelColumn))); first == "" {
			first = f.cell(f.last)
		}
		key.Sent = []string{answer}
		f.key(key)
		f.put(labelColumn, labelColumn, style, key.Name)
		f.put(firstDayColumn, f.last-1, style, title)
		f.put(f.last, f.last, f.answer, answer)
	}
	for _, o := range offers(f.project, f.instructor) {
		title, answer := o.course.Title, ""
		if o.part != "" {
			title = f.Say("{title} (only {part})", message.With("title", title), message.With("part", o.part))
		} else if o.named {
			title = f.Say("{title} (already yours)", message.With("title", title))
		}
		if o.wish.IsSet {
			answer = words[o.wish.Value]
		}
		add(wishform.Key{Kind: wishform.Course, Name: o.course.Code, Part: o.part}, f.label, strings.TrimSpace(title), answer)
	}
	for range spareRows {
		add(wishform.Key{Kind: wishform.OtherCourse}, f.typing, "", "")
	}
	f.offerWords(first, f.last, words)
}
