package benchmark

import (
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// examReader holds what the later parts of an .exam file refer to.
type examReader struct {
	*lines
	project *timetable.Project
	// cells is the line, split at its commas.
	cells    []string
	students map[string]timetable.StudentID
	// takers lists each exam's students in rising order.
	takers   [][]timetable.StudentID
	sittings []timetable.Sitting
	alone    []timetable.SectionID
	weighted []string
	notes    []message.Text
}

// examPart is one of the file's parts. A counted one says in its heading how many lines it has.
type examPart struct {
	name     string
	most     int
	readLine func(*examReader)
}

//wording:fixed The format's own headings.
var examParts = []examPart{
	{"Exams", maxMeetings, (*examReader).exam},
	{"Periods", timetable.MaxDays * timetable.MaxPeriods, (*examReader).period},
	{"Rooms", timetable.MaxRooms, (*examReader).room},
	{"PeriodHardConstraints", 0, (*examReader).link},
	{"RoomHardConstraints", 0, (*examReader).ownRoom},
	{"InstitutionalWeightings", 0, (*examReader).weighting},
}

// ReadExam reads an exam problem of the 2007 competition as a session with sittings.
func ReadExam(r io.Reader) (*timetable.Project, []message.Text, error) {
	p := &timetable.Project{Timetable: timetable.Timetable{}}
	p.UseRuleSet(timetable.Exams)
	p.Rules = slices.DeleteFunc(p.Rules, func(rule timetable.Rule) bool { return rule.Kind == timetable.Proximity })
	in := &examReader{lines: newLines(r), project: p, students: map[string]timetable.StudentID{}}
	in.next()
	for _, part := range examParts {
		in.readPart(part)
	}
	if len(in.words) > 0 {
		in.fail("expected the end of the file but found {found, quoted}", in.found())
	}
	if in.err != nil {
		return nil, nil, in.err
	}
	for i := range p.Courses {
		p.Courses[i].Code = numbered("E", i, len(p.Courses))
	}
	for i := range p.Rooms {
		p.Rooms[i].Name = numbered("R", i, len(p.Rooms))
	}
	in.lengthenEmptyExams()
	if len(in.alone) > 0 {
		p.AddRule(timetable.RoomToItself, timetable.Hard).Scope.Sections = in.alone
	}
	return p, in.notes, nil
}

func (in *examReader) found() message.Value {
	return message.With("found", shortened(strings.Join(in.words, " ")))
}

// readPart starts at the part's heading, and ends at the next.
func (in *examReader) readPart(part examPart) {
	heading := strings.Join(in.words, "")
	name, count, _ := strings.Cut(strings.Trim(heading, "[]"), ":")
	isHeading := strings.HasPrefix(heading, "[") && name == part.name
	switch {
	case in.err != nil, !isHeading && part.most == 0 && len(in.words) > 0 && part.name != "InstitutionalWeightings":
		return
	case len(in.words) == 0:
		in.fail("the file ends before its part {part, quoted}; is it cut short?", message.With("part", "["+part.name+"]"))
	case !isHeading:
		in.fail("expected {expected, quoted} but found {found, quoted}", message.With("expected", "["+part.name+"]"), in.found())
	}
	promised, listed := 0, 0
	if part.most > 0 {
		promised = in.whole(count, message.New("the number of lines"), 1, part.most)
	}
	for ; in.next() && !strings.HasPrefix(in.words[0], "[") && (part.most == 0 || listed < promised); listed++ {
		in.cells = strings.Fields(strings.ReplaceAll(strings.Join(in.words, " "), ",", " "))
		if len(in.cells) == 0 {
			in.cells = []string{""}
		}
		part.readLine(in)
	}
	switch heading := message.With("part", heading); {
	case listed < promised:
		in.fail("{part, quoted} has only {count, plural, one {# line} other {# lines}}; is the file cut short?", heading, message.With("count", listed))
	case len(in.words) > 0 && !strings.HasPrefix(in.words[0], "["):
		in.fail("{part, quoted} has more lines than it says", heading)
	case len(in.sittings) > 0 && !in.project.Week.HasSittings() && in.err == nil:
		in.layOut()
	}
}

// hasCells reports whether the line has a cell for each of the names, and fails if not.
func (in *examReader) hasCells(names ...string) bool {
	if len(in.cells) != len(names) {
		in.fail("expected {expected, quoted} but found {found, quoted}", message.With("expected", strings.Join(names, ", ")), in.found())
	}
	return in.err == nil
}

const minutesADay = 24 * 60

func (in *examReader) exam() {
	p := in.project
	section := addSection(p, "", 1)
	section.SplitOver, section.Meetings[0].Minutes = 1, in.whole(in.cells[0], message.New("the length in minutes"), 0, minutesADay)
	var takers []timetable.StudentID
	for _, code := range in.cells[1:] {
		if in.students[code] == 0 {
			in.whole(code, message.New("a student's number"), 0, math.MaxInt32)
			in.students[code] = addStudent(p, "S"+code)
		}
		takers = append(takers, in.students[code])
	}
	slices.Sort(takers)
	takers = slices.Compact(takers)
	for _, student := range takers {
		p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: student, Section: section.ID})
	}
	if in.takers = append(in.takers, takers); len(p.Enrolments) > timetable.MaxEnrolments {
		in.fail("the file has more than the limit of {limit} enrolments", message.With("limit", timetable.MaxEnrolments))
	}
}

// lengthenEmptyExams gives those of 0 minutes the shortest length that no other has, because to a project 0 means the whole sitting.
func (in *examReader) lengthenEmptyExams() {
	sections, minutes, count := in.project.Sections, 1, 0
	for slices.ContainsFunc(sections, func(s timetable.Section) bool { return s.Meetings[0].Minutes == minutes }) {
		minutes++
	}
	for _, section := range sections {
		if section.Meetings[0].Minutes == 0 {
			section.Meetings[0].Minutes, count = minutes, count+1
		}
	}
	if count > 0 {
		in.notes = append(in.notes, message.New("{count, plural, one {# exam has} other {# exams have}} a length of 0, which is read as {minutes, plural, one {# minute} other {# minutes}}.",
			message.With("count", count), message.With("minutes", minutes)))
	}
}

func (in *examReader) period() {
	if !in.hasCells("date", "time", "minutes", "penalty") {
		return
	}
	date, err := time.Parse("2:1:2006", in.cells[0])
	if err != nil {
		in.fail("the date is {found, quoted}; write it as day:month:year, such as 15:04:2005", message.With("found", shortened(in.cells[0])))
	}
	clock, err := time.Parse("15:04:05", in.cells[1])
	if err != nil {
		in.fail("the time is {found, quoted}; write it as 09:30:00", message.With("found", shortened(in.cells[1])))
	}
	start := clock.Hour()*60 + clock.Minute()
	sitting := timetable.Sitting{
		Date: timetable.DateOf(date), Start: timetable.Clock(start),
		Minutes: in.whole(in.cells[2], message.New("the length in minutes"), 1, minutesADay-start), Cost: in.whole(in.cells[3], message.New("the penalty"), 0, timetable.MaxCost),
	}
	if slices.ContainsFunc(in.sittings, func(earlier timetable.Sitting) bool { return earlier.Date == sitting.Date }) {
		if last := in.sittings[len(in.sittings)-1]; last.Date != sitting.Date || sitting.Start <= last.Start {
			in.fail("this period does not follow the others of its date; list the periods in order of time")
		}
	}
	in.sittings = append(in.sittings, sitting)
}

// layOut makes the week. Dates that are out of order are replaced by the days that follow the first.
func (in *examReader) layOut() {
	if !slices.IsSortedFunc(in.sittings, timetable.Sitting.Compare) {
		in.notes = append(in.notes, message.New("The periods' dates are out of order, so the days are dated one after another. That changes no cost."))
		given, day := in.sittings[0].Date, in.sittings[0].Date.Time()
		for i, sitting := range in.sittings {
			if sitting.Date != given {
				given, day = sitting.Date, day.AddDate(0, 0, 1)
			}
			in.sittings[i].Date = timetable.DateOf(day)
		}
	}
	week := timetable.SessionWeek(in.sittings, func(date timetable.Date) string { return date.Time().Format("Mon 2 Jan 2006") }) //wording:fixed The project's own data.
	if len(week.Days) > timetable.MaxDays || len(week.Periods) > timetable.MaxPeriods {
		in.fail("the periods have more than the limit of {limit} dates or starting times", message.With("limit", timetable.MaxDays))
	}
	in.project.Week = week
}

func (in *examReader) room() {
	if in.hasCells("seats", "penalty") {
		addRoom(in.project, "", in.whole(in.cells[0], message.New("the number of seats"), 0, timetable.MaxSeats))
		room := &in.project.Rooms[len(in.project.Rooms)-1]
		room.Shared, room.Cost = true, in.whole(in.cells[1], message.New("the penalty"), 0, timetable.MaxCost)
	}
}

func (in *examReader) examNumber(cell string) int {
	return in.whole(cell, message.New("the exam's number"), 0, len(in.takers)-1)
}

func (in *examReader) link() {
	if !in.hasCells("exam", "constraint", "exam") {
		return
	}
	first, second := in.examNumber(in.cells[0]), in.examNumber(in.cells[2])
	var kind timetable.RuleKind
	switch in.cells[1] {
	case "AFTER":
		kind, first, second = timetable.Before, second, first
	case "EXCLUSION":
		kind = timetable.NotOverlapping
	case "EXAM_COINCIDENCE":
		// The competition drops a coincidence that a student of both could not attend.
		if first == second || slices.ContainsFunc(in.takers[first], func(student timetable.StudentID) bool {
			_, takesBoth := slices.BinarySearch(in.takers[second], student)
			return takesBoth
		}) {
			return
		}
		kind = timetable.SameStart
	default:
		in.unknown(in.cells[1], "AFTER", "EXAM_COINCIDENCE", "EXCLUSION")
	}
	if first == second {
		in.fail("exam {exam} cannot be after or apart from itself", message.With("exam", first))
	}
	if p := in.project; len(p.Rules) < timetable.MaxRules {
		p.AddRule(kind, timetable.Hard).Scope.Meetings = []timetable.MeetingID{{Section: p.Sections[first].ID, Number: 1}, {Section: p.Sections[second].ID, Number: 1}}
	} else {
		in.fail("the file has more than the limit of {limit} constraints", message.With("limit", timetable.MaxRules))
	}
}

func (in *examReader) unknown(word string, known ...string) {
	in.fail("{found, quoted} is not known here; use {known}", message.With("found", shortened(word)), message.With("known", message.Or(message.Names(known)...)))
}

func (in *examReader) ownRoom() {
	if !in.hasCells("exam", "ROOM_EXCLUSIVE") {
		return
	}
	if in.cells[1] != "ROOM_EXCLUSIVE" {
		in.unknown(in.cells[1], "ROOM_EXCLUSIVE")
	}
	if id := in.project.Sections[in.examNumber(in.cells[0])].ID; !slices.Contains(in.alone, id) {
		in.alone = append(in.alone, id)
	}
}

func (in *examReader) weighting() {
	name, week := in.cells[0], in.project.Week
	if slices.Contains(in.weighted, name) {
		in.fail("{name} is given twice; keep one", message.With("name", name))
	}
	in.weighted = append(in.weighted, name)
	number := func(cell int, what message.Text) int { return in.whole(in.cells[cell], what, 0, maxCount) }
	kinds := map[string]timetable.RuleKind{"TWOINAROW": timetable.TwoInARow, "TWOINADAY": timetable.TwoInADay, "NONMIXEDDURATIONS": timetable.MixedLengths}
	switch {
	case kinds[name] != "":
		if in.hasCells(name, "weight") {
			in.weigh(kinds[name], number(1, message.New("the weight")), 0, nil)
		}
	case name == "PERIODSPREAD":
		if in.hasCells(name, "periods") {
			spread := min(number(1, message.New("the number of periods")), len(week.Sittings)-1)
			in.weigh(timetable.SittingSpread, min(1, spread), spread, nil)
		}
	case name == "FRONTLOAD":
		if in.hasCells(name, "exams", "periods", "weight") {
			exams, late := min(number(1, message.New("the number of exams")), len(in.takers)), min(number(2, message.New("the number of periods")), len(week.Sittings))
			in.weigh(timetable.LargeExamsEarly, number(3, message.New("the weight"))*min(1, exams, late), exams, lastSittings(week, late))
		}
	default:
		in.unknown(name, "TWOINAROW", "TWOINADAY", "PERIODSPREAD", "NONMIXEDDURATIONS", "FRONTLOAD")
	}
}

// weigh adds no rule for a weight of 0, and several for one above the highest.
func (in *examReader) weigh(kind timetable.RuleKind, weight, limit int, times []timetable.Times) {
	for ; weight > 0; weight -= int(timetable.MaxWeight) {
		rule := in.project.AddRule(kind, min(timetable.Weight(weight), timetable.MaxWeight))
		rule.Limit, rule.Times = limit, slices.Clone(times)
	}
}

// lastSittings returns the times of so many.
func lastSittings(week timetable.Week, count int) (times []timetable.Times) {
	for _, sitting := range week.Sittings[len(week.Sittings)-count:] {
		if at := week.PlaceOf(sitting); len(times) == 0 || times[len(times)-1].Day != at.Day {
			times = append(times, timetable.Times{Day: at.Day, From: at.Start, To: len(week.Periods) - 1})
		}
	}
	return times
}

// readSessionSln reads "period, room" for each exam in order, with -1 for one that is unplaced.
func readSessionSln(r io.Reader, p *timetable.Project) (timetable.Timetable, error) {
	in, meetings := newLines(r), timetable.NewIndex(p).Meetings
	placed, exams := timetable.Timetable{}, 0
	for ; in.next(); exams++ {
		if in.words = strings.Fields(strings.ReplaceAll(strings.Join(in.words, " "), ",", " ")); !in.has("period,", "room") {
			break
		}
		period := in.whole(in.words[0], message.New("the period"), -1, len(p.Week.Sittings)-1)
		room := in.whole(in.words[1], message.New("the room"), -1, len(p.Rooms)-1)
		if exams >= len(meetings) || period < 0 || room < 0 && meetings[exams].RoomCount > 0 {
			continue
		}
		at := p.Week.PlaceOf(p.Week.Sittings[period])
		if meetings[exams].RoomCount > 0 {
			at.Rooms = []timetable.RoomID{p.Rooms[room].ID}
		}
		placed[meetings[exams].ID] = at
	}
	if in.err != nil {
		return nil, in.err
	}
	if exams != len(meetings) {
		return nil, message.Error("the file has {lines, plural, one {# line} other {# lines}} but the problem has {exams, plural, one {# exam} other {# exams}}; is it the solution of another problem?",
			message.With("lines", exams), message.With("exams", len(meetings)))
	}
	return placed, nil
}
