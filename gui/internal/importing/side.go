package importing

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// sidePanel holds the choices that these files call for, and says what the import will do.
type sidePanel struct {
	d       *dialog
	content fyne.CanvasObject
	column  *fyne.Container

	semester   *choice[string]
	times      *choice[intake.TimesUse]
	week       *choice[intake.WeekChoice]
	unknown    *choice[bool]
	hidden     *choice[bool]
	standard   *choice[bool]
	joint      *choice[bool]
	enrolments *enrolmentChoices
	numbers    *choice[intake.Numbers]
	// otherSemester is the files' semester, once they have turned out not to be the project's.
	otherSemester string
	otherPart     *part

	semesterPart, timesPart, weekPart, unknownPart, patternPart *part
	hiddenPart, standardPart, jointPart, numbersPart            *part
	heading, summary                                            *widget.Label
	seeNotes, saveBad                                           *ui.Button
	skipBad                                                     *ui.Check
}

// part is a control under its caption.
type part struct {
	*fyne.Container
	caption *ui.Note
}

func newPart(caption string, control fyne.CanvasObject) *part {
	p := &part{caption: ui.NewNote(caption)}
	p.Container = ui.Tight(p.caption, control)
	p.Hide()
	return p
}

func setter[T any](d *dialog, option *T) func(T) {
	return func(value T) {
		*option = value
		d.replan()
	}
}

func newSidePanel(d *dialog) *sidePanel {
	o := &d.options
	s := &sidePanel{
		d: d, semester: newChoice(setter(d, &o.Semester)), times: newChoice(setter(d, &o.Times)),
		week: newChoice(setter(d, &o.Week)), unknown: newChoice(setter(d, &o.SkipUnknown)),
		heading: ui.Subheading(""), summary: ui.Paragraph(""),
	}
	s.semester.PlaceHolder = ui.Say("Choose a semester")
	pattern, periods := ui.NewEntry(), ui.NewEntry()
	pattern.PlaceHolder, pattern.OnChanged = ui.Say("Such as 2+1, or leave empty"), setter(d, &o.Pattern)
	periods.OnChanged = func(text string) {
		o.Periods, _ = strconv.Atoi(strings.TrimSpace(text))
		d.replan()
	}
	s.semesterPart, s.timesPart = newPart(ui.Say("Semester"), s.semester.Select), newPart(ui.Say("Days and times give"), s.times.Select)
	s.weekPart, s.unknownPart = newPart(ui.Say("Times that do not fit the week"), s.week.Select), newPart(ui.Say("Courses that the project lacks"), s.unknown.Select)
	s.enrolments = newEnrolmentChoices(d)
	s.numbers = newChoice(setter(d, &o.Numbers))
	s.numbersPart = newPart(ui.Say("Numbers in the matrix are"), s.numbers.Select)
	s.hidden = newChoice(setter(d, &o.SkipHidden))
	s.hiddenPart = newPart("", s.hidden.Select)
	s.standard, s.joint = newChoice(setter(d, &o.StandardTimes)), newChoice(setter(d, &o.KeepApart))
	s.standardPart, s.jointPart = newPart("", s.standard.Select), newPart("", s.joint.Select)
	mergeAnyway := ui.NewCheck(ui.Say("Yes, merge it all the same"), func(yes bool) {
		if o.Semester = ""; yes {
			o.Semester = s.otherSemester
		}
		d.replan()
	})
	s.otherPart = newPart("", container.NewVBox(mergeAnyway, widget.NewSeparator()))
	s.patternPart = newPart("", pattern)
	periodsPart := newPart(ui.Say("Number of exam periods"), periods)
	ui.SetVisible(d.files.NeedsPeriods(), periodsPart.Container)
	replace := ui.NewCheck(ui.Say("Delete what these lists lack"), setter(d, &o.Replace))
	s.seeNotes = ui.NewButton("", s.turnToNotes)
	s.skipBad, s.saveBad = ui.NewCheck(ui.Say("Skip all rows with problems"), setter(d, &o.SkipBadRows)), ui.NewButton("", d.saveBadRows)
	ui.SetVisible(false, s.seeNotes, s.skipBad, s.saveBad)
	s.column = container.NewVBox(
		s.otherPart.Container, s.semesterPart.Container, periodsPart.Container, s.timesPart.Container, s.weekPart.Container,
		s.standardPart.Container, s.jointPart.Container, s.enrolments.usePart.Container, s.enrolments.rankedPart.Container, s.unknownPart.Container, s.patternPart.Container,
		s.numbersPart.Container, s.hiddenPart.Container, s.skipBad, s.saveBad, replace, widget.NewSeparator(), ui.Tight(s.heading, s.summary), s.seeNotes,
	)
	s.content = ui.Inset(0, 4, container.New(fixedWidth(300), ui.NewCard(ui.ColorSurface, container.NewVScroll(ui.Inset(6, 8, s.column)))))
	return s
}

func (s *sidePanel) turnToNotes() {
	if s.d.Err != nil {
		s.d.tabs.Choose(overviewTab)
	} else {
		s.d.tabs.Choose(notesTab)
	}
}

func (s *sidePanel) offerNumbers(r intake.Reading) {
	if ui.SetVisible(r.Plan != nil && r.Plan.Numbers != "", s.numbersPart.Container); !s.numbersPart.Visible() {
		return
	}
	labels := map[intake.Numbers]string{
		intake.AsCosts: ui.Say("Costs: 0 is best"), intake.AsRanks: ui.Say("Ranks: 1 is best"), intake.AsScores: ui.Say("Scores: the highest is best"), intake.AsTicks: ui.Say("Ticks: 0 is no"),
	}
	s.numbers.offer([]intake.Numbers{intake.AsCosts, intake.AsRanks, intake.AsScores, intake.AsTicks}, func(kind intake.Numbers) string { return labels[kind] }, r.Plan.Numbers)
}

// offerSkipping shows nothing for files that have no faulty rows.
func (s *sidePanel) offerSkipping(r intake.Reading) {
	ui.SetVisible(s.d.options.SkipBadRows || slices.ContainsFunc(r.Faults, func(f intake.Fault) bool { return f.Rows != nil }), s.skipBad)
	if ui.SetVisible(r.Plan != nil && r.Plan.BadRows > 0, s.saveBad); s.saveBad.Visible() {
		s.saveBad.SetText(ui.Say("{count, plural, one {Save the skipped row…} other {Save the # skipped rows…}}", message.With("count", r.Plan.BadRows)))
	}
}

func (s *sidePanel) showWorking() { s.heading.SetText(ui.Say("Reading…")) }

var (
	timesLabels = map[intake.TimesUse]message.Pattern{
		intake.Lengths: "Only the meetings' lengths", intake.AsTimetable: "A timetable to start from", intake.AsPresets: "Presets, which stay fixed",
	}
	weekLabels = map[intake.WeekChoice]message.Pattern{
		intake.ExactTimes: "Keep them to the minute", intake.FitWeek: "Change the week to fit them", intake.RoundTimes: "Round them to its periods",
	}
	standardLabels = map[bool]message.Pattern{false: "Place each day by itself", true: "Make these standard times"}
	jointLabels    = map[bool]message.Pattern{false: "Join them under all their codes", true: "Keep them apart"}
	unknownLabels  = map[bool]message.Pattern{false: "Create them", true: "Skip their enrolments"}
	hiddenLabels   = map[bool]message.Pattern{false: "Read them", true: "Leave them out"}
)

func labelFrom[T comparable](labels map[T]message.Pattern) func(T) string {
	return func(value T) string { return ui.Say(labels[value]) }
}

func (s *sidePanel) show(r intake.Reading) {
	o := &s.d.options
	semesters := r.Semesters()
	s.askAboutSemester(r)
	if o.Semester != "" && o.Semester != s.otherSemester && !slices.Contains(semesters, o.Semester) {
		setter(s.d, &o.Semester)("")
	}
	semester := o.Semester
	if semester == "" {
		semester = r.Base.Semester.Name
	}
	s.semester.offer(semesters, asIs, semester)
	ui.SetVisible(len(semesters) > 1, s.semesterPart.Container)
	s.offerHidden(r)
	s.offerSkipping(r)
	s.offerNumbers(r)
	if r.Plan != nil {
		s.offerChoices(r)
	}
	s.showSummary(r)
	s.column.Refresh()
}

// offerHidden does not wait for a plan, since the hidden rows may be what is at fault.
func (s *sidePanel) offerHidden(r intake.Reading) {
	rows := r.HiddenRows()
	s.hidden.offer([]bool{false, true}, labelFrom(hiddenLabels), s.d.options.SkipHidden)
	s.hiddenPart.caption.SetText(ui.Say("{count, plural, one {# hidden row} other {# hidden rows}}", message.With("count", rows)))
	ui.SetVisible(rows > 0, s.hiddenPart.Container)
}

// askAboutSemester leaves its question in sight once asked, so that the answer can be taken back.
func (s *sidePanel) askAboutSemester(r intake.Reading) {
	if other := r.OtherSemester(); other != "" {
		s.otherSemester = other
		s.otherPart.caption.SetText(ui.Say("Merge a list for {semester} into this project for {current}?", message.With("semester", other), message.With("current", r.Base.Semester.Name)))
		s.otherPart.Show()
	}
}

// offerChoices shows a choice only once the files have given it something to act on.
func (s *sidePanel) offerChoices(r intake.Reading) {
	o, plan := s.d.options, r.Plan
	if o.Times == "" {
		o.Times = intake.Lengths
	}
	week, weekMatters := r.WeekChoice(o.Week)
	s.times.offer([]intake.TimesUse{intake.Lengths, intake.AsTimetable, intake.AsPresets}, labelFrom(timesLabels), o.Times)
	s.week.offer([]intake.WeekChoice{intake.ExactTimes, intake.FitWeek, intake.RoundTimes}, labelFrom(weekLabels), week)
	s.standard.offer([]bool{false, true}, labelFrom(standardLabels), o.StandardTimes)
	s.standardPart.caption.SetText(ui.Say("{count, plural, one {# section} other {# sections}} at regular times", message.With("count", plan.Regular)))
	ui.SetVisible(plan.Regular > 0 || o.StandardTimes, s.standardPart.Container)
	s.joint.offer([]bool{false, true}, labelFrom(jointLabels), o.KeepApart)
	s.jointPart.caption.SetText(ui.Say("{count, plural, one {# section} other {# sections}} taught together", message.With("count", plan.Joint)))
	ui.SetVisible(plan.Joint > 0, s.jointPart.Container)
	s.enrolments.offer(o, r)
	s.unknown.offer([]bool{false, true}, labelFrom(unknownLabels), o.SkipUnknown)
	ui.SetVisible(plan.HasTimes, s.timesPart.Container)
	ui.SetVisible(weekMatters, s.weekPart.Container)
	ui.SetVisible(plan.Unknown > 0, s.unknownPart.Container)
	ui.SetVisible(plan.Untimed > 0 || o.Pattern != "", s.patternPart.Container)
	if plan.Untimed > 0 {
		s.patternPart.caption.SetText(ui.Say("Meetings for {count, plural, one {# section} other {# sections}} with no time", message.With("count", plan.Untimed)))
	}
}

func (s *sidePanel) showSummary(r intake.Reading) {
	notes, problems := linesOf(r.Notes()), s.d.problems
	s.heading.Importance = widget.MediumImportance
	switch {
	case r.Err != nil:
		s.heading.Importance = widget.DangerImportance
		s.heading.SetText(ui.Say("Not ready to import"))
		if s.summary.SetText(notes[0]); len(problems.others) == 0 && r.Faults[0].Rows != nil {
			s.summary.SetText(ui.Say("Some rows cannot be read. Say what their values mean, correct them, or skip them."))
		}
		s.seeNotes.SetText(ui.Say("{count, plural, one {See the problem} other {See all # problems}}", message.With("count", problems.count())))
		ui.SetVisible(len(r.Faults) > 0 || problems.count() > 1, s.seeNotes)
		return
	case r.Plan.Changed:
		s.heading.SetText(ui.Say("What will change"))
	default:
		s.heading.SetText(ui.Say("Nothing to import"))
	}
	s.summary.SetText(ui.Render(message.Join("\n", r.Plan.SaySummary()...)))
	s.seeNotes.SetText(ui.Say("Read {count, plural, one {# note} other {# notes}}", message.With("count", len(notes))))
	ui.SetVisible(len(notes) > 0, s.seeNotes)
}
