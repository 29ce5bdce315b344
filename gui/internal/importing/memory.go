package importing

import (
	"encoding/json"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/internal/workflow/intake"
)

const (
	layoutsPreference = "import.layouts"
	mostRemembered    = 100
)

// rememberedLayouts gives the columns that the user chose for earlier files, the latest first.
func rememberedLayouts() []intake.Layout {
	var layouts []intake.Layout
	if json.Unmarshal([]byte(fyne.CurrentApp().Preferences().String(layoutsPreference)), &layouts) != nil {
		return nil
	}
	return layouts
}

func rememberLayouts(layouts []intake.Layout) {
	if text, err := json.Marshal(layouts[:min(len(layouts), mostRemembered)]); err == nil {
		fyne.CurrentApp().Preferences().SetString(layoutsPreference, string(text))
	}
}
