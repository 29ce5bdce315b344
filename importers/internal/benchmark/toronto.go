package benchmark

import (
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ErrNoPeriods is returned for a .stu file read without a number of exam periods.
var ErrNoPeriods = message.Error("a .stu file does not say how many exam periods there are; give their number{remedy, aside}", message.With("remedy", message.Remedy{Option: "periods"}))

// MaxExamPeriods is the most exam periods that a session can be given.
const MaxExamPeriods = 1000

// ReadToronto reads Carter, Laporte and Lee's exam enrolments as a session of so
// many periods. The .crs file may be nil; it adds the exams that nobody takes,
// and its sizes are checked against the enrolments.
func ReadToronto(stu, crs io.Reader, periods int) (*timetable.Project, []message.Text, error) {
	if periods == 0 {
		return nil, nil, ErrNoPeriods
	}
	if periods < 0 || periods > MaxExamPeriods {
		return nil, nil, message.Error("the number of exam periods is {periods}; it must be from 1 to {most}", message.With("periods", periods), message.With("most", MaxExamPeriods))
	}
	students, sizes, err := readStudents(stu)
	if err != nil {
		return nil, nil, err
	}
	var notes []message.Text
	if crs != nil {
		if notes, err = readExamSizes(crs, sizes); err != nil {
			return nil, nil, message.Error("the .crs file: {cause}", message.Cause("cause", err))
		}
	}
	if len(sizes) > maxMeetings {
		return nil, nil, message.Error("the file has more than the limit of {limit} exams", message.With("limit", maxMeetings))
	}

	p := &timetable.Project{Timetable: timetable.Timetable{}}
	p.UseRuleSet(timetable.Exams)
	layOutSession(p, periods)
	sections := make(map[int]timetable.SectionID, len(sizes))
	for _, exam := range slices.Sorted(maps.Keys(sizes)) {
		sections[exam] = addSection(p, fmt.Sprintf("%04d", exam), 1).ID
	}
	for i, exams := range students {
		id := addStudent(p, numbered("S", i+1, len(students)+1))
		for _, exam := range exams {
			p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: id, Section: sections[exam]})
		}
	}
	return p, notes, nil
}

// readStudents returns each student's exams and each exam's size.
func readStudents(r io.Reader) (students [][]int, sizes map[int]int, err error) {
	in := newLines(r)
	sizes = map[int]int{}
	enrolments := 0
	for in.next() {
		exams := make([]int, len(in.words))
		for i, word := range in.words {
			exams[i] = in.whole(word, message.New("an exam's number"), 0, math.MaxInt32)
		}
		slices.Sort(exams)
		exams = slices.Compact(exams)
		for _, exam := range exams {
			sizes[exam]++
		}
		students = append(students, exams)
		if enrolments += len(exams); enrolments > timetable.MaxEnrolments {
			in.fail("the file has more than the limit of {limit} enrolments", message.With("limit", timetable.MaxEnrolments))
		}
	}
	if len(students) == 0 {
		in.fail("the file has no students; it needs a line of exam numbers for each")
	}
	return students, sizes, in.err
}

// readExamSizes adds to sizes the exams that it lacks, and notes where the two files disagree.
func readExamSizes(r io.Reader, sizes map[int]int) ([]message.Text, error) {
	in := newLines(r)
	differ, first := 0, message.Text{}
	for in.next() && in.has("exam", "students") {
		exam := in.whole(in.words[0], message.New("the exam's number"), 0, math.MaxInt32)
		enrolled := sizes[exam]
		sizes[exam] = enrolled
		if listed := in.whole(in.words[1], message.New("the number of students"), 0, maxCount); listed != enrolled {
			if differ++; differ == 1 {
				first = message.New("exam {exam} has {listed} students there and {enrolled} enrolled",
					message.With("exam", fmt.Sprintf("%04d", exam)), message.With("listed", listed), message.With("enrolled", enrolled))
			}
		}
	}
	if in.err != nil || differ == 0 {
		return nil, in.err
	}
	return []message.Text{message.New("The .crs file disagrees with the .stu file on {count} of its exam sizes ({example}). The enrolments are used.",
		message.With("count", differ), message.With("example", first))}, nil
}

// layOutSession divides the periods over weekdays. Proximity counts on from one
// day into the next, so the division changes no cost.
func layOutSession(p *timetable.Project, periods int) {
	daily := periodsADay(periods)
	p.Week = timetable.Week{Lunch: timetable.NoLunch, Periods: sittings(daily, 120, 150)}
	for date := time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC); len(p.Week.Days)*daily < periods; date = date.AddDate(0, 0, 1) {
		if date.Weekday() != time.Saturday && date.Weekday() != time.Sunday {
			p.Week.Days = append(p.Week.Days, timetable.Day{Name: date.Format("Mon 2 Jan"), Date: timetable.DateOf(date)}) //wording:fixed The project's own data.
		}
	}
	if used := periods % daily; used > 0 {
		p.Exclusions = append(p.Exclusions, timetable.Exclusion{
			ID: timetable.NewID[timetable.ExclusionID](p), Times: timetable.Times{Day: len(p.Week.Days) - 1, From: used, To: daily - 1},
		})
	}
}

// periodsADay prefers a usual number of sittings that leaves no slot over. Only
// a session too long for that has a last day that is partly excluded.
func periodsADay(periods int) int {
	for _, daily := range []int{3, 4, 2, 5, 1} {
		if periods%daily == 0 && periods/daily <= timetable.MaxDays {
			return daily
		}
	}
	return (periods + timetable.MaxDays - 1) / timetable.MaxDays
}
