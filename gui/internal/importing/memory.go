package importing

import (
	"encoding/json"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/internal/workflow/intake"
)

const (
	layoutsPreference = "import.layouts"
	answersPreference = "import.answers"
	mostLayouts       = 100
	mostAnswers       = 1000
)

// remembered gives the options that hold what the user chose and answered for earlier files.
func remembered() intake.Options {
	return intake.Options{Layouts: recall[intake.Layout](layoutsPreference), Answers: recall[intake.Answer](answersPreference)}
}

// remember keeps the latest of them: layouts have those first, and answers last.
func remember(o intake.Options) {
	keep(layoutsPreference, o.Layouts[:min(len(o.Layouts), mostLayouts)])
	keep(answersPreference, o.Answers[max(0, len(o.Answers)-mostAnswers):])
}

func recall[T intake.Layout | intake.Answer](preference string) (items []T) {
	if json.Unmarshal([]byte(fyne.CurrentApp().Preferences().String(preference)), &items) != nil {
		return nil
	}
	return items
}

func keep[T intake.Layout | intake.Answer](preference string, items []T) {
	if text, err := json.Marshal(items); err == nil {
		fyne.CurrentApp().Preferences().SetString(preference, string(text))
	}
}
