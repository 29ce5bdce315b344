package exporting

import (
	"context"
	"path/filepath"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ShowSendBack asks for the registrar's own file, shows what would change in it, and writes a copy with those changes.
func ShowSendBack(host *ui.Host) {
	request := ui.FileRequest{Title: ui.Say("Choose the registrar's own file"), Purpose: ui.ForImport, Endings: output.OriginalEndings()}
	host.AskOpenPath(request, func(path string) {
		(&sender{host: host, project: host.Session.Project(), Sending: output.Sending{Original: path}}).prepare()
	})
}

type sender struct {
	host    *ui.Host
	project *timetable.Project
	output.Sending
	sent *output.Sent

	ending               *choice[string]
	highlight, openAfter *ui.Check
	frame                *ui.Dialog
}

func (s *sender) prepare() {
	var err error
	s.host.Busy(ui.Say("Reading…"), func(context.Context) error {
		s.sent, err = s.Prepare(s.project)
		return nil
	}, func() {
		namesSemester := func(r message.Remedy) bool { return r.Option == "semester" }
		switch {
		case err == nil:
			s.show()
		case slices.ContainsFunc(message.Of(err).Remedies(), namesSemester):
			s.askSemester(err)
		default:
			s.host.ShowError(ui.Say("The file cannot be sent back"), err)
		}
	})
}

func (s *sender) askSemester(why error) {
	name := ui.NewEntry()
	name.PlaceHolder = ui.Say("The semester, as the file names it")
	var frame *ui.Dialog
	name.OnSubmitted = func(string) { frame.Submit() }
	frame = s.host.NewDialog(ui.Say("Which semester?"), container.NewVBox(ui.Paragraph(sentence(why)), name), s.host.CancelButton(ui.Say("Cancel")),
		ui.Primary(ui.Say("Continue"), nil, func() {
			s.Semester = name.Text
			frame.Hide()
			s.prepare()
		}))
	frame.Show(560, 260)
	frame.Focus(name)
}

func (s *sender) show() {
	s.ending = newChoice[string](s.endingChanged)
	s.ending.offer(s.sent.Endings, func(ending string) string {
		if output.HasColours(ending) {
			return ui.Say("Excel workbook") + " (" + ending + ")"
		}
		return ui.Say("Text, like the original") + " (" + ending + ")"
	}, "")
	s.highlight, s.openAfter = ui.NewCheck(ui.Say("Highlight the cells that change"), nil), ui.NewCheck(ui.Say("Open afterwards"), nil)
	s.openAfter.Checked = recall().openAfter
	s.endingChanged()

	account := container.NewVBox()
	for _, line := range output.Summary(s.sent) {
		account.Add(ui.Paragraph(ui.Say("{clause}.", message.With("clause", line))))
	}
	for _, warning := range s.sent.Warnings {
		label := ui.Paragraph(ui.Render(warning))
		account.Add(container.NewBorder(nil, nil, container.NewVBox(ui.Inset(6, 2, widget.NewIcon(theme.WarningIcon()))), nil, label))
	}
	choices := container.NewVBox(s.ending.menu, ui.Tight(s.highlight, s.openAfter), ui.NewNote(ui.Say("A copy is written. The original stays as it is.")))
	panel := container.NewBorder(nil, choices, nil, nil, container.NewVScroll(account))
	s.frame = s.host.NewDialog(ui.Say("Send back {file}", message.With("file", filepath.Base(s.Original))),
		container.NewBorder(nil, nil, ui.MinWidth(360, panel), nil, ui.Inset(0, 6, s.changes())),
		s.host.CancelButton(ui.Say("Cancel")), ui.Primary(ui.Say("Save the copy…"), theme.DocumentSaveIcon(), s.save))
	s.frame.Show(1180, 800)
}

func (s *sender) endingChanged() { ui.SetEnabled(output.HasColours(s.ending.value()), s.highlight) }

// changes lists the cells that change.
func (s *sender) changes() fyne.CanvasObject {
	if len(s.sent.Cells) == 0 {
		return ui.NewCard(theme.ColorNameButton, ui.Empty(theme.ConfirmIcon(), ui.Say("No cell changes"), ui.Say("The rows that the file has stay as they are.")))
	}
	header, rows := []string{ui.Say("Row"), ui.Say("Section"), ui.Say("Column"), ui.Say("Was"), ui.Say("Becomes")}, make([][]string, len(s.sent.Cells))
	severalSheets := s.sent.Cells[0].Sheet != s.sent.Cells[len(rows)-1].Sheet
	for i, cell := range s.sent.Cells {
		if rows[i] = []string{strconv.Itoa(cell.Row), cell.Section, cell.Heading, cell.Was, cell.Now}; severalSheets {
			rows[i] = slices.Insert(rows[i], 0, cell.Sheet)
		}
	}
	if severalSheets {
		header = slices.Insert(header, 0, ui.Say("Sheet"))
	}
	return textTable(header, rows)
}

// save keeps the dialog open until the file is written, so a failure loses no choice.
func (s *sender) save() {
	ending := s.ending.value()
	s.Highlight = s.highlight.Checked && !s.highlight.Disabled()
	request := ui.FileRequest{Title: ui.Say("Save the copy as"), Purpose: ui.ForExport, Endings: []string{ending}, Name: s.FileName(ui.Reader, ending)}
	s.host.AskSavePath(request, func(path string) {
		var written *output.Sent
		project := s.host.Session.Path()
		s.host.Busy(ui.Say("Exporting…"), func(context.Context) (err error) {
			written, err = s.Write(s.project, project, path)
			return err
		}, func() {
			s.frame.Hide()
			s.host.Notify(ui.Say("Exported {file}", message.With("file", filepath.Base(path))))
			if news := slices.DeleteFunc(written.Warnings, s.hasShown); len(news) > 0 {
				s.host.ShowMessage(ui.Say("Exported, but not everything fits the format"), paragraphs("\n\n", news))
			}
			if s.openAfter.Checked {
				s.host.Open(path, func() {})
			}
		})
	})
}

func (s *sender) hasShown(warning message.Text) bool {
	return slices.Contains(s.sent.Warnings, warning)
}
