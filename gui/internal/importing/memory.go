package importing

import (
	"encoding/json"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/importers"
)

const (
	layoutsPreference = "import.layouts"
	mostRemembered    = 100
)

// rememberedLayouts gives the columns that the user chose for earlier files, the latest first.
func rememberedLayouts() []importers.Layout {
	var layouts []importers.Layout
	if json.Unmarshal([]byte(fyne.CurrentApp().Preferences().String(layoutsPreference)), &layouts) != nil {
		return nil
	}
	return layouts
}

func rememberLayouts(layouts []importers.Layout) {
	if text, err := json.Marshal(layouts[:min(len(layouts), mostRemembered)]); err == nil {
		fyne.CurrentApp().Preferences().SetString(layoutsPreference, string(text))
	}
}
