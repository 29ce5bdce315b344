package main

import (
	"errors"
	"io/fs"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/ground/exams"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type examFlags struct {
	plan                         workflow.ExamPlan
	from, to                     timetable.Date
	hours                        []timetable.Sitting
	saturdays, sundays, holidays bool
	minutes                      int
	only, without, apart         []string
	update                       bool
}

func examsCommand(c *console) *cobra.Command {
	var f examFlags
	command := &cobra.Command{
		Use:   "exams PROJECT EXAMS", //wording:fixed a command line
		Short: c.words("Make an exam session from a teaching project"),
		Long: c.words(`Exams writes a new project with one exam for each course, for all the students and terms of
its sections. Weekly exclusions carry over to their dates. The teaching project is only read.`),
		//wording:fixed command lines
		Example: `  termweave-cli exams spring.termweave finals.termweave --from 2027-05-03 --to 2027-05-14 --sittings "09:00-12:00, 14:00-17:00"
  termweave-cli exams spring.termweave finals.termweave --update`,
		Args:              expect("PROJECT", "EXAMS"),
		ValidArgsFunction: files(projectEndings()),
	}
	command.RunE = c.action(func(arguments []string) error {
		path, work := arguments[1], c.makeExams
		switch {
		case !workflow.IsProject(path):
			return misuse("{path} must end in {ending}, as a project does", message.With("path", path), message.With("ending", workflow.Extension))
		case f.update && command.Flags().NFlag() > 1:
			return misuse("--update takes only the enrolments again; leave the other flags out")
		case f.update:
			work = c.updateExams
		case f.from.IsZero() || f.to.IsZero() || f.hours == nil:
			return misuse("say when the session is, with --from, --to and --sittings")
		}
		return c.with(arguments[0], workflow.OpenToRead, func(teaching *workflow.Session) error { return work(teaching, path, &f) })
	})
	flags := command.Flags()
	flags.Var(into("DATE", &f.from, parseDate), "from", c.words("the first day"))
	flags.Var(into("DATE", &f.to, parseDate), "to", c.words("the last day"))
	flags.Var(into("TIMES", &f.hours, exams.ParseHours), "sittings", c.words("each day's sittings, such as 09:00-12:00,14:00-17:00"))
	flags.BoolVar(&f.saturdays, "saturdays", false, c.words("hold exams on Saturdays too"))
	flags.BoolVar(&f.sundays, "sundays", false, c.words("hold exams on Sundays too"))
	flags.BoolVar(&f.holidays, "holidays", false, c.words("hold exams on the semester's holidays too"))
	flags.Var(positive(&f.minutes), "minutes", c.words("each exam's length; by default its whole sitting"))
	code := func(text string) (string, error) { return text, nil }
	flags.Var(each("COURSE", &f.only, code), "only", c.words("a course that has an exam, when not all do; can be repeated"))
	flags.Var(each("COURSE", &f.without, code), "without", c.words("a course that has no exam; can be repeated"))
	flags.Var(each("COURSE", &f.apart, code), "apart", c.words("a course whose sections each have their own exam; can be repeated"))
	flags.BoolVar(&f.plan.ShareRooms, "share-rooms", false, c.words("let several exams use any room at once"))
	flags.Var(positive(&f.plan.Invigilation.PerRoom), "invigilators", c.words("the invigilators in each room; by default none are chosen"))
	flags.Var(positive(&f.plan.Invigilation.OneFor), "students-per-invigilator", c.words("ask for an invigilator for every so many students in a room"))
	flags.BoolVar(&f.plan.AroundClasses, "around-classes", false, c.words("keep clear of the classes that go on, as for midterms"))
	flags.BoolVar(&f.update, "update", false, c.words("give an existing session the project's present enrolments"))
	return command
}

func (c *console) makeExams(teaching *workflow.Session, path string, f *examFlags) (err error) {
	if f.plan.Sittings, err = f.sittings(teaching.Project()); err != nil {
		return workflow.Misuse(err)
	}
	if f.plan.Exams, err = f.exams(teaching.Index()); err != nil {
		return err
	}
	session, notes, err := workflow.MakeExams(teaching, path, f.plan, workflow.Create)
	if errors.Is(err, fs.ErrExist) {
		return message.Error("{path} exists already; choose another name, or use --update to bring its enrolments up to date", message.With("path", path))
	} else if err != nil {
		return err
	}
	c.warn(notes...)
	made := session.Project()
	c.say("{exams, plural, one {# exam} other {# exams}} for {students, plural, one {# listed student} other {# listed students}}, in {sittings, plural, one {# sitting} other {# sittings}} on {days, plural, one {# day} other {# days}}.",
		message.With("exams", len(made.Sections)), message.With("students", len(made.Students)), message.With("sittings", len(made.Week.Sittings)), message.With("days", len(made.Week.Days)))
	c.wrote(path)
	return session.Close()
}

func (c *console) updateExams(teaching *workflow.Session, path string, _ *examFlags) error {
	return c.with(path, workflow.Open, func(session *workflow.Session) error {
		pulled, err := session.PullEnrolments(teaching)
		if err == nil {
			c.print(pulled.Say())
		}
		return err
	})
}

func (f *examFlags) sittings(teaching *timetable.Project) ([]timetable.Sitting, error) {
	weekdays, holidays := exams.Weekdays(), teaching.Semester.Holidays
	if f.saturdays {
		weekdays = append(weekdays, time.Saturday)
	}
	if f.sundays {
		weekdays = append(weekdays, time.Sunday)
	}
	if f.holidays {
		holidays = nil
	}
	return exams.Daily(f.from, f.to, weekdays, holidays, f.hours)
}

func (f *examFlags) exams(x *timetable.Index) (chosen []exams.Exam, err error) {
	names := func(course timetable.CourseID) func(string) bool {
		return func(code string) bool { return timetable.Fold(code) == timetable.Fold(x.Course(course).Code) }
	}
	all := exams.EveryCourse(x, f.minutes)
	for _, code := range slices.Concat(f.only, f.without, f.apart) {
		if !slices.ContainsFunc(all, func(exam exams.Exam) bool { return names(exam.Course)(code) }) {
			return nil, misuse("the project has no course {code, quoted} with a section; check its code", message.With("code", code))
		}
	}
	for _, exam := range all {
		isListed := func(codes []string) bool { return slices.ContainsFunc(codes, names(exam.Course)) }
		if exam.Apart = isListed(f.apart); !isListed(f.without) && (f.only == nil || isListed(f.only)) {
			chosen = append(chosen, exam)
		}
	}
	return chosen, nil
}

// worstOff names a few of those whose exams are closest together.
func (c *console) worstOff(index *timetable.Index, t timetable.Timetable) {
	const named = 10
	heavy := slices.DeleteFunc(exams.WorstOff(index, t), func(b exams.Burden) bool { return !b.IsHeavy() })
	if len(heavy) > 0 {
		c.say("Worst off, of the {count, number} who have two exams in a day or three in 24 hours:", message.With("count", len(heavy)))
	}
	for _, b := range heavy[:min(len(heavy), named)] {
		c.print(message.Join("", message.Verbatim("  "), message.Join(": ", index.SayName(b.Holder), b.Say())))
	}
}
