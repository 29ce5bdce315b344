package exporting

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"github.com/termweave/termweave/exporters"
)

// habits are the choices that carry over from one export to the next.
type habits struct {
	format                exporters.Format
	paper                 exporters.Paper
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
		format:     exporters.Format(preferences.String(formatKey)),
		paper:      exporters.Paper(preferences.StringWithFallback(paperKey, string(localPaper(lang.SystemLocale())))),
		monochrome: preferences.Bool(monochromeKey), openAfter: preferences.Bool(openAfterKey),
	}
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

// localPaper is Letter in North America.
func localPaper(locale fyne.Locale) exporters.Paper {
	for part := range strings.SplitSeq(locale.String(), "-") {
		if part == "US" || part == "CA" || part == "MX" {
			return exporters.Letter
		}
	}
	return exporters.A4
}
