package solving

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
)

// field is one parameter's row: its name, its value, and its help or what is wrong.
type field struct {
	solver.Parameter
	content fyne.CanvasObject
	get     func() string
	set     func(string)
	help    *ui.Note
	problem *widget.Label
}

// newField makes a row that calls submit on Enter. Left empty, it has its default.
func newField(p solver.Parameter, submit func()) *field {
	f := &field{Parameter: p, problem: ui.Paragraph("")}
	f.problem.Importance = widget.DangerImportance
	f.problem.Hide()
	f.help = ui.NewNote(strings.TrimSpace(p.Help + " " + f.limits()))
	var input fyne.CanvasObject
	if len(p.Choices) > 0 {
		choice := ui.NewSelect(p.Choices, nil)
		input, f.get, f.set = choice, func() string { return choice.Selected }, choice.SetSelected
	} else {
		entry := ui.NewEntry()
		entry.PlaceHolder = p.Default
		entry.OnChanged, entry.OnSubmitted = func(string) { _ = f.check() }, func(string) { submit() }
		input, f.get, f.set = entry, func() string { return strings.TrimSpace(entry.Text) }, entry.SetText
	}
	f.set(p.Default)
	left := container.NewHBox(ui.MinWidth(labelWidth, ui.Line(ui.Capitalise(strings.ReplaceAll(p.Key, "-", " ")))), ui.MinWidth(inputWidth, input))
	f.content = container.NewBorder(nil, nil, container.NewVBox(left), nil, container.NewStack(f.help, f.problem))
	return f
}

func (f *field) numeric() bool { return len(f.Choices) == 0 && f.Max > f.Min }

func (f *field) limits() string {
	// A limit that only guards the number's type is not worth reading.
	if !f.numeric() || f.Max >= math.MaxInt32 {
		return ""
	}
	return fmt.Sprintf("From %s to %s.", readable(f.Min), readable(f.Max))
}

func plain(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

// readable groups the digits of a number too long to count them by eye.
func readable(number float64) string {
	if number >= 1e6 && number <= math.MaxInt32 {
		return ui.Number(int(number))
	}
	return plain(number)
}

// value returns what was typed, with a decimal comma read as a point.
func (f *field) value() string {
	if f.numeric() && !f.Whole {
		return strings.Replace(f.get(), ",", ".", 1)
	}
	return f.get()
}

// check shows beside the field what is wrong with it, and returns that.
func (f *field) check() (err error) {
	if text := f.value(); f.numeric() && text != "" {
		kind := "a number"
		number, fault := strconv.ParseFloat(text, 64)
		if f.Whole {
			kind = "a whole number"
			_, fault = strconv.ParseUint(strings.TrimPrefix(text, "-"), 10, 64)
		}
		if fault != nil || math.IsNaN(number) || number < f.Min || number > f.Max {
			if err = fmt.Errorf("%s must be %s from %s to %s.", ui.Capitalise(f.Key), kind, readable(f.Min), readable(f.Max)); f.limits() == "" {
				err = fmt.Errorf("%s must be %s, %s or more.", ui.Capitalise(f.Key), kind, readable(f.Min))
			}
			f.problem.SetText(err.Error())
		}
	}
	ui.SetVisible(err != nil, f.problem)
	ui.SetVisible(err == nil, f.help)
	return err
}
