package wishes

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/wishform"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Form is a sheet that Termweave wrote for an instructor.
type Form struct {
	wishform.Head
	rows []cells.Row
	// keys is the hidden column, label the first that is seen, and last that of the answers.
	keys, label, last int
	// days holds the column and the name of each.
	days []formDay
}

type formDay struct {
	column int
	name   string
}

// FormIn returns the form that the sheet is, or nil.
func FormIn(sheet cells.Sheet) *Form {
	const furthestRow = 5
	for i, row := range sheet.Rows[:min(len(sheet.Rows), furthestRow)] {
		f := &Form{rows: sheet.Rows[i+1:], last: len(row.Cells) - 1}
		f.keys = slices.IndexFunc(row.Cells, func(text string) bool { return strings.HasPrefix(text, wishform.Marker) })
		if f.label = slices.Index(row.Cells, wishform.NoDay); f.keys < 0 || f.label < 0 || json.Unmarshal([]byte(row.Cells[f.keys][len(wishform.Marker):]), &f.Head) != nil {
			continue
		}
		for column := f.label; column <= f.last; column++ {
			if name := row.Cells[column]; name != "" && name != wishform.NoDay {
				f.days = append(f.days, formDay{column, name})
			}
		}
		return f
	}
	return nil
}

// formReading is a form being read.
type formReading struct {
	*Reader
	*Form
	reply *Reply
	// periods are the form's own.
	periods []timetable.Period
}

// Read gives the reply on a form that was last saved at that time.
func (r *Reader) Read(form *Form, file string, saved time.Time) *Reply {
	f := formReading{Reader: r, Form: form, reply: newReply(r.project.Week, file, message.Verbatim(file), cells.Row{Number: 2})}
	f.reply.when[0], f.reply.sawLabels = saved, true
	f.findPerson()
	if f.reply.Row.Cells = []string{f.reply.name, file}; !f.reply.Skipped.IsZero() {
		return f.reply
	}
	told := len(f.reply.notes)
	for _, row := range form.rows {
		f.readRow(row)
	}
	if !f.reply.answered {
		f.reply.notes = f.reply.notes[:told]
		return f.reply
	}
	week := r.project.Week
	if !slices.Equal(f.periods, week.Periods) || !slices.EqualFunc(form.days, week.Days, func(a formDay, b timetable.Day) bool { return a.name == wb.Clean(b.Name) }) {
		f.reply.note(message.New("These forms show an older week; their marks were carried over by day and time, and the times that they do not show stay as they are"), f.reply.Place)
	}
	return f.reply
}

func (f *formReading) keyOf(row cells.Row) (key wishform.Key) {
	if json.Unmarshal([]byte(row.Cell(f.keys)), &key) != nil {
		return wishform.Key{}
	}
	// Each answer then has what was sent.
	key.Sent = append(key.Sent, make([]string, len(f.days)+1)...)
	return key
}

// findPerson follows an instructor who has been renamed since, and someone who put their own name on a colleague's form.
func (f *formReading) findPerson() {
	reply := f.reply
	reply.name, reply.person = f.Person, f.person(f.Person)
	if renamed := f.instructor(f.ID); reply.person == 0 && renamed != nil && words.ShareAName(renamed.Name, f.Person) {
		reply.person = f.ID
		reply.note(message.New("Other spellings were matched"), message.Verbatim(f.Person+" = "+renamed.Name))
	}
	for _, row := range f.rows {
		if key, name := f.keyOf(row), row.Cell(f.label); key.Kind == wishform.Name && name != "" && oneLine(name) != oneLine(wb.Clean(key.Sent[0])) {
			f.identify(reply, []string{name}, "")
			reply.name = cmp.Or(reply.name, name)
			reply.note(message.New("The name on these forms was changed, and they count for the new one"), reply.Place)
		}
	}
	if reply.person != 0 {
		reply.name = f.instructor(reply.person).Name
	} else if reply.Skipped.IsZero() {
		reply.skip("not a known instructor", message.New("These forms are not for an instructor of the project, and were left out"),
			message.New("{name} ({place})", message.With("name", reply.name), message.With("place", reply.Place)))
	}
}

func (f *formReading) readRow(row cells.Row) {
	key, reply, answer := f.keyOf(row), f.reply, row.Cell(f.last)
	switch key.Kind {
	case wishform.Period:
		f.readPeriod(row, key)
	case wishform.Course:
		reply.answered = reply.answered || answer != key.Sent[0]
		f.readCourse(key.Name, key.Part, answer)
	case wishform.OtherCourse:
		if code := cmp.Or(row.Cell(f.label), row.Cell(f.label+1)); code != "" {
			reply.answered = true
			f.readOtherCourse(code, cmp.Or(answer, f.Words[wishform.Can]))
		}
	case wishform.LeastLoad, wishform.MostLoad:
		f.readBound(key, row.Cell(f.label), answer)
	case wishform.Remark:
		if remark := row.Cell(f.label); remark != "" {
			reply.answered = true
			reply.note(remarks, message.New("{text, quoted} ({person})", message.With("text", oneLine(remark)), message.With("person", reply.name)))
		}
	}
	// Whatever stands beside the form, or in a row with an answer but no key, was typed by them.
	if key.Kind == "" && answer != "" && row.Cell(f.label) != "" {
		reply.answered = true
		f.readOtherCourse(row.Cell(f.label), answer)
	}
	for column := f.last + 1; column < len(row.Cells); column++ {
		if row.Cells[column] != "" {
			reply.answered = true
			reply.quote(remarks, cmp.Or(row.Cell(f.label), cells.ColumnName(column)), row.Cells[column])
		}
	}
}

// wishAmong reads one of a list's own words, or else any word for a wish.
func wishAmong(listed [wishform.Wishes]string, text string) (wishform.Wish, bool) {
	if at := slices.IndexFunc(listed[:], func(word string) bool { return word != "" && timetable.Fold(word) == timetable.Fold(text) }); at >= 0 {
		return wishform.Wish(at), true
	}
	return typedWish(text)
}

func (f *formReading) courseWish(answer string) (wishform.Wish, bool) {
	if wish, ok := wishAmong(f.Words, answer); ok {
		return wish, true
	}
	return tickedWish(answer, wishform.Can)
}

func (f *formReading) readCourse(code, part, answer string) {
	wish, ok := f.courseWish(answer)
	switch course := f.course(code); {
	case !ok:
		f.reply.quote(notUnderstood, code, answer)
	case course != 0:
		f.reply.courses = append(f.reply.courses, rating{course: course, part: part, wish: wish})
	case wish != wishform.Cannot:
		f.reply.quote(noSuchCourse, answer, code)
	}
}

func (f *formReading) readOtherCourse(text, answer string) {
	if wish, ok := f.courseWish(answer); ok {
		f.readCourses(f.reply, answer, text, wish)
	} else {
		f.reply.quote(notUnderstood, text, answer)
	}
}

// readBound leaves a load that they did not change to the project, where it may have been changed since.
func (f *formReading) readBound(key wishform.Key, label, answer string) {
	load, ok := loadIn(answer)
	if sent, _ := loadIn(key.Sent[0]); ok && load == sent {
		return
	}
	switch f.reply.answered = true; {
	case !ok:
		f.reply.quote(notUnderstood, label, answer)
	case key.Kind == wishform.MostLoad:
		f.reply.most = &load
	default:
		f.reply.least = timetable.Optional[timetable.Load]{Value: load.Value, IsSet: true}
	}
}

func (f *formReading) readPeriod(row cells.Row, key wishform.Key) {
	period, reply := timetable.Period{Label: key.Name, Start: key.Start, End: key.End}, f.reply
	f.periods = append(f.periods, period)
	for i, day := range f.days {
		answer, about := row.Cell(day.column), day.name+" "+period.StartText()
		reply.answered = reply.answered || answer != key.Sent[i]
		wish, ok := f.timeWish(answer)
		area := f.areaOf(day.name, period)
		switch {
		case !ok:
			reply.quote(notUnderstood, about, answer)
		case isEmpty(area) && wish != wishform.Can:
			reply.quote(noSuchTime, about, answer)
		default:
			reply.marked.Add(wish, area)
			for earlier := range wishform.Wishes {
				reply.replaced.Add(earlier, area)
			}
		}
	}
}

// timeWish takes a cross as the form's instructions say, and a tick or a yes for a preference, since an empty cell is already fine.
func (f *formReading) timeWish(answer string) (wishform.Wish, bool) {
	if wish, ok := wishAmong(f.TimeWords, answer); ok || answer == "" {
		return wish, true
	}
	if strings.Trim(answer, "xX×✗✘❌☒") == "" {
		return wishform.Cannot, true
	}
	wish, ok := tickedWish(answer, wishform.Likes)
	if isTick := strings.Trim(answer, "✓✔☑✅√+\ufe0f") == "" || strings.ToLower(answer) != strings.ToUpper(answer); !ok || !isTick {
		return wish, false
	}
	if wish == wishform.Likes {
		f.reply.note(message.New("A tick or a yes in the week was taken for a preferred time"), message.Verbatim(f.reply.name))
	}
	return wish, true
}

// areaOf finds a cell of the form in the project's week.
func (f *formReading) areaOf(name string, period timetable.Period) wishform.Area {
	week := f.project.Week
	area := week.Cover()
	days := []int{slices.IndexFunc(week.Days, func(d timetable.Day) bool { return timetable.Fold(d.Name) == timetable.Fold(name) })}
	if days[0] < 0 {
		days = nil
		if weekday, known := words.DayLanguage([]string{name}).Day(name); known {
			days = f.weekdays[weekday]
		}
	}
	for i, own := range week.Periods {
		byClock := own.Timed() && period.Timed()
		for _, day := range days {
			if byClock && own.Start < period.End && period.Start < own.End || !byClock && own.Label != "" && own.Label == period.Label {
				area[day] |= timetable.Span(i, 1)
			}
		}
	}
	return area
}

// Refuse leaves out a form of another semester.
func (f *Form) Refuse(reply *Reply, remedy message.Remedy) {
	reply.skip("another semester", message.New("These forms are for {semester}, and were left out{remedy, aside}", message.With("semester", f.Semester), message.With("remedy", remedy)), reply.Place)
	reply.person = 0
}
