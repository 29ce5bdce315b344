package departments

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/combining"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// preview shows what some files would do to the project, and asks about their names.
type preview struct {
	host    *ui.Host
	files   *combining.Files
	paths   []string
	options combining.Options
	plan    *combining.Result
	// planned counts the plans asked for, so that only the last is shown.
	planned int
	// asked keeps every question in its place, also one that an answer has done away with.
	asked   []combining.Question
	answers []*ui.Select

	dialog             *ui.Dialog
	take               *ui.Button
	anySemester        *ui.Check
	account, questions *fyne.Container
	sides              *fyne.Container
	names              fyne.CanvasObject
}

func show(host *ui.Host, files *combining.Files, paths []string, asBookings bool) {
	v := &preview{host: host, files: files, paths: paths, account: container.NewVBox(), questions: container.NewVBox()}
	v.take = ui.Primary(ui.Say("verb|Import"), nil, v.finish)
	v.anySemester = ui.NewCheck(ui.Say("Take it though it is for another semester"), func(ticked bool) { v.options.AnySemester = ticked; v.replan() })
	v.anySemester.Hide()
	ways := ui.NewSelect([]string{ui.Say("Everything, to be solved together"), ui.Say("Only the timetable, as bookings")}, nil)
	ways.OnChanged = func(string) { v.options.AsBookings = ways.SelectedIndex() == 1; v.forgetQuestions() }
	top := container.NewHBox(widget.NewLabel(ui.Say("Take")), ui.MinWidth(320, ways), ui.NewButton(ui.Say("Add another file…"), v.addFile), v.anySemester)
	v.names = container.NewBorder(
		container.NewVBox(ui.Subheading(ui.Say("Names that are alike")), ui.NewNote(ui.Say("Those without an answer are kept apart. Answers are remembered for newer copies."))),
		container.NewHBox(ui.NewButton(ui.Say("The rest are different"), v.restDiffer)), nil, nil, container.NewVScroll(v.questions))
	v.names.Hide()
	v.sides = container.NewGridWithRows(1, container.NewVScroll(v.account), v.names)
	v.dialog = host.NewDialog(ui.Say("Import another department"), container.NewBorder(top, nil, nil, nil, v.sides), host.CancelButton(ui.Say("Cancel")), v.take)
	v.dialog.Show(1100, 620)
	if asBookings {
		ways.SetSelectedIndex(1)
	} else {
		ways.SetSelectedIndex(0)
	}
}

func (v *preview) forgetQuestions() {
	v.asked, v.answers = nil, nil
	v.questions.RemoveAll()
	v.replan()
}

func (v *preview) addFile() {
	askPath(v.host, func(path string) {
		paths := append(slices.Clone(v.paths), path)
		read(v.host, paths, func(files *combining.Files) { v.files, v.paths = files, paths; v.replan() })
	})
}

func (v *preview) replan() {
	v.planned++
	v.take.Disable()
	number, files, base, options := v.planned, v.files, v.host.Session.Project(), v.options
	options.Answers = slices.Clone(options.Answers)
	var plan *combining.Result
	var clashes int
	var err error
	v.host.Background(func() {
		if plan, err = files.Plan(base, options); err == nil {
			clashes = combining.NewViolations(base, plan)
		}
	}, func() {
		if number == v.planned {
			v.showPlan(plan, clashes, err)
		}
	})
}

func (v *preview) showPlan(plan *combining.Result, clashes int, err error) {
	v.plan = plan
	v.account.RemoveAll()
	ui.SetEnabled(err == nil, v.take)
	ui.SetVisible(v.options.AnySemester || combining.IsOtherSemester(err), v.anySemester)
	defer v.sides.Refresh()
	if err != nil {
		v.account.Add(ui.Subheading(ui.Say("Nothing can be imported")))
		v.account.Add(flagged(theme.ErrorIcon(), ui.Capitalise(ui.RenderError(err))))
		return
	}
	if clashes > 0 {
		v.account.Add(flagged(theme.InfoIcon(), ui.Say("Together, the timetables have {count, plural, one {# more hard violation} other {# more hard violations}}. Repair or Solve afterwards.", message.With("count", clashes))))
	}
	for _, account := range plan.Accounts {
		headline := ui.Paragraph(ui.Render(account.Headline))
		headline.TextStyle.Bold = true
		v.account.Add(headline)
		if len(account.Changes) > 0 {
			v.account.Add(ui.Paragraph(ui.Render(message.Join("\n", account.Changes...))))
		}
		for _, warning := range account.Warnings {
			v.account.Add(flagged(theme.WarningIcon(), ui.Render(warning)))
		}
	}
	for _, q := range plan.Questions {
		if !slices.ContainsFunc(v.asked, func(known combining.Question) bool {
			return known.Kind == q.Kind && known.Theirs == q.Theirs && known.Ours == q.Ours
		}) {
			v.asked = append(v.asked, q)
			v.questions.Objects = append(v.questions.Objects, v.question(q))
		}
	}
	v.questions.Refresh()
	ui.SetVisible(len(v.asked) > 0, v.names)
}

func flagged(icon fyne.Resource, text string) fyne.CanvasObject {
	return container.NewBorder(nil, nil, container.NewVBox(container.NewPadded(widget.NewIcon(icon))), nil, ui.Paragraph(text))
}

func (v *preview) question(q combining.Question) fyne.CanvasObject {
	answer := ui.NewSelect([]string{ui.Say("The same"), ui.Say("Different")}, nil)
	answer.PlaceHolder = ui.Say("Answer…")
	if q.Answered && q.Same {
		answer.SetSelectedIndex(0)
	} else if q.Answered {
		answer.SetSelectedIndex(1)
	}
	v.answers = append(v.answers, answer)
	answer.OnChanged = func(string) {
		q.Same = answer.SelectedIndex() == 0
		v.options.Answers = append(v.options.Answers, q.NameAnswer)
		v.replan()
	}
	return container.NewBorder(nil, nil, nil, container.NewCenter(ui.MinWidth(130, answer)), ui.Paragraph(ui.Render(combining.Ask(q))))
}

// restDiffer answers every open question, and plans once for all of them.
func (v *preview) restDiffer() {
	for i, answer := range v.answers {
		if answer.SelectedIndex() < 0 {
			v.options.Answers = append(v.options.Answers, v.asked[i].NameAnswer)
			answer.Selected = answer.Options[1]
			answer.Refresh()
		}
	}
	v.replan()
}

func (v *preview) finish() {
	session, name := v.host.Session, message.With("files", intake.Name(v.paths))
	v.host.Busy(ui.Say("Importing {files}", name), func(context.Context) error { return v.files.Take(session, v.plan) }, func() {
		v.dialog.Hide()
		v.host.Changed()
		v.host.Go(ui.Place{Screen: ui.TimetableScreen})
		v.host.Notify(ui.Say("Imported {files}", name))
	})
}
