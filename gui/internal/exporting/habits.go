package exporting

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"github.com/termweave/termweave/internal/workflow/output"
)

// habits are the choices that carry over from one export to the next.
type habits struct {
	format                output.Format
	paper                 output.Paper
	monochrome, openAfter bool
}

const (
	formatKey     = "export.format"
	paperKey      = "export.paper"
	monochromeKey = "export.monochrome"
	openAfterKey  = "export.open"
)

func recall() habits {
	preferences := fyne.CurrentApp().Preferences()
	return habits{
		format:     output.Format(preferences.String(formatKey)),
		paper:      output.Paper(preferences.StringWithFallback(paperKey, string(output.LocalPaper(lang.SystemLocale().String())))),
		monochrome: preferences.Bool(monochromeKey), openAfter: preferences.Bool(openAfterKey),
	}
}

// usualPaper is the design's, or else the last one used.
func usualPaper(source *output.Source) output.Paper {
	return cmp.Or(output.Paper(source.Project.Design.Paper), recall().paper)
}

func (d *dialog) remember() {
	preferences := fyne.CurrentApp().Preferences()
	preferences.SetString(paperKey, string(d.paper.value()))
	preferences.SetBool(monochromeKey, d.monochrome.Checked)
	if !d.printing {
		preferences.SetString(formatKey, string(d.format.value()))
		preferences.SetBool(openAfterKey, d.openAfter.Checked)
	}
}
