package importing

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

// sidePanel holds the choices that these files call for, and says what the import will do.
type sidePanel struct {
	d       *dialog
	content fyne.CanvasObject
	column  *fyne.Container

	semester *choice[string]
	times    *choice[importers.TimesUse]
	week     *choice[importers.WeekChoice]
	unknown  *choice[bool]
	hidden   *choice[bool]
	// otherSemester is the files' semester, once they have turned out not to be the project's.
	otherSemester string
	otherPart     *part

	semesterPart, timesPart, weekPart, unknownPart, patternPart *part
	hiddenPart                                                  *part
	heading, summary                                            *widget.Label
	seeNotes                                                    *ui.Button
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

func newSidePanel(d *dialog, paths []string) *sidePanel {
	o := &d.options
	s := &sidePanel{
		d: d, semester: newChoice(setter(d, &o.Semester)), times: newChoice(setter(d, &o.Times)),
		week: newChoice(setter(d, &o.Week)), unknown: newChoice(setter(d, &o.SkipUnknown)),
		heading: ui.Subheading(""), summary: ui.Paragraph(""),
	}
	s.semester.PlaceHolder = "Choose a semester"
	pattern, periods := ui.NewEntry(), ui.NewEntry()
	pattern.PlaceHolder, pattern.OnChanged = "Such as 2+1, or leave empty", setter(d, &o.Pattern)
	periods.OnChanged = func(text string) {
		o.Periods, _ = strconv.Atoi(strings.TrimSpace(text))
		d.replan()
	}
	s.semesterPart, s.timesPart = newPart("Semester", s.semester.Select), newPart("Days and times give", s.times.Select)
	s.weekPart, s.unknownPart = newPart("Times that do not fit the week", s.week.Select), newPart("Courses that the project lacks", s.unknown.Select)
	s.hidden = newChoice(setter(d, &o.SkipHidden))
	s.hiddenPart = newPart("", s.hidden.Select)
	mergeAnyway := ui.NewCheck("Yes, merge it all the same", func(yes bool) {
		if o.Semester = ""; yes {
			o.Semester = s.otherSemester
		}
		d.replan()
	})
	s.otherPart = newPart("", container.NewVBox(mergeAnyway, widget.NewSeparator()))
	s.patternPart = newPart("", pattern)
	periodsPart := newPart("Number of exam periods", periods)
	ui.SetVisible(slices.ContainsFunc(paths, func(path string) bool { return strings.EqualFold(filepath.Ext(path), ".stu") }), periodsPart.Container)
	replace := ui.NewCheck("Delete what these lists lack", setter(d, &o.Replace))
	s.seeNotes = ui.NewButton("", func() { d.tabs.Choose(notesTab) })
	s.seeNotes.Hide()
	s.column = container.NewVBox(
		s.otherPart.Container, s.semesterPart.Container, periodsPart.Container, s.timesPart.Container, s.weekPart.Container, s.unknownPart.Container, s.patternPart.Container,
		s.hiddenPart.Container, replace, widget.NewSeparator(), ui.Tight(s.heading, s.summary), s.seeNotes,
	)
	s.content = ui.Inset(0, 4, container.New(fixedWidth(300), ui.NewCard(ui.ColorSurface, container.NewVScroll(ui.Inset(6, 8, s.column)))))
	return s
}

func (s *sidePanel) showWorking() { s.heading.SetText("Reading…") }

var (
	timesLabels = map[importers.TimesUse]string{
		importers.Lengths: "Only the meetings' lengths", importers.AsTimetable: "A timetable to start from", importers.AsPresets: "Presets, which stay fixed",
	}
	weekLabels    = map[importers.WeekChoice]string{importers.FitWeek: "Change the week to fit them", importers.RoundTimes: "Round them to its periods"}
	unknownLabels = map[bool]string{false: "Create them", true: "Skip their enrolments"}
)

func labelFrom[T comparable](labels map[T]string) func(T) string {
	return func(value T) string { return labels[value] }
}

func (s *sidePanel) show(r reading) {
	o := &s.d.options
	var semesters []string
	for _, preview := range r.previews {
		for _, name := range preview.Semesters {
			if preview.Passed == "" && !slices.Contains(semesters, name) {
				semesters = append(semesters, name)
			}
		}
	}
	s.askAboutSemester(r.err)
	if o.Semester != "" && o.Semester != s.otherSemester && !slices.Contains(semesters, o.Semester) {
		setter(s.d, &o.Semester)("")
	}
	semester := o.Semester
	if semester == "" {
		semester = r.base.Semester.Name
	}
	s.semester.offer(semesters, asIs, semester)
	ui.SetVisible(len(semesters) > 1, s.semesterPart.Container)
	s.offerHidden(r)
	if r.plan != nil {
		s.offerChoices(r)
	}
	s.showSummary(r)
	s.column.Refresh()
}

// offerHidden does not wait for a plan, since the hidden rows may be what is at fault.
func (s *sidePanel) offerHidden(r reading) {
	rows := 0
	for _, preview := range r.previews {
		if preview.Passed == "" {
			rows += preview.Hidden
		}
	}
	s.hidden.offer([]bool{false, true}, labelFrom(map[bool]string{false: "Read them", true: "Leave them out"}), s.d.options.SkipHidden)
	s.hiddenPart.caption.SetText(timetable.Plural(rows, "hidden row"))
	ui.SetVisible(rows > 0, s.hiddenPart.Container)
}

// askAboutSemester leaves its question in sight once asked, so that the answer can be taken back.
func (s *sidePanel) askAboutSemester(err error) {
	if other, ok := errors.AsType[*importers.OtherSemesterError](err); ok {
		s.otherSemester = other.Semester
		s.otherPart.caption.SetText(fmt.Sprintf("Merge a list for %s into this project for %s?", other.Semester, other.Current))
		s.otherPart.Show()
	}
}

// offerChoices shows a choice only once the files have given it something to act on.
func (s *sidePanel) offerChoices(r reading) {
	o, plan := s.d.options, r.plan
	if o.Times == "" {
		o.Times = importers.Lengths
	}
	refitted := plan.HasTimes && (!slices.Equal(plan.Project.Week.Periods, r.base.Week.Periods) || !slices.Equal(plan.Project.Week.Days, r.base.Week.Days))
	if o.Week = importers.RoundTimes; refitted {
		o.Week = importers.FitWeek
	}
	s.times.offer([]importers.TimesUse{importers.Lengths, importers.AsTimetable, importers.AsPresets}, labelFrom(timesLabels), o.Times)
	s.week.offer([]importers.WeekChoice{importers.FitWeek, importers.RoundTimes}, labelFrom(weekLabels), o.Week)
	s.unknown.offer([]bool{false, true}, labelFrom(unknownLabels), o.SkipUnknown)
	ui.SetVisible(plan.HasTimes, s.timesPart.Container)
	ui.SetVisible(refitted || plan.BetterWeek != "", s.weekPart.Container)
	ui.SetVisible(plan.Unknown > 0, s.unknownPart.Container)
	ui.SetVisible(plan.Untimed > 0 || o.Pattern != "", s.patternPart.Container)
	if plan.Untimed > 0 {
		s.patternPart.caption.SetText("Meetings for " + timetable.Plural(plan.Untimed, "section") + " with no time")
	}
}

func (s *sidePanel) showSummary(r reading) {
	notes := r.notes()
	s.heading.Importance = widget.MediumImportance
	switch {
	case r.err != nil:
		s.heading.Importance = widget.DangerImportance
		s.heading.SetText("Not ready to import")
		s.summary.SetText(notes[0])
		s.seeNotes.SetText("See all " + timetable.Plural(len(notes), "problem"))
		ui.SetVisible(len(notes) > 1, s.seeNotes)
		return
	case r.plan.Changed:
		s.heading.SetText("What will change")
	default:
		s.heading.SetText("Nothing to import")
	}
	s.summary.SetText(strings.Join(r.plan.Summary(), "\n"))
	s.seeNotes.SetText("Read " + timetable.Plural(len(notes), "note"))
	ui.SetVisible(len(notes) > 0, s.seeNotes)
}
