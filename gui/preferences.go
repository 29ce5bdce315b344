package gui

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
)

const (
	widthPreference      = "window.width"
	heightPreference     = "window.height"
	sidebarPreference    = "window.sidebar"
	appearancePreference = "appearance"
	recentPreference     = "recent"

	mostRecent = 8
)

func preferences() fyne.Preferences { return fyne.CurrentApp().Preferences() }

func rememberedSize() fyne.Size {
	width, height := preferences().IntWithFallback(widthPreference, 1280), preferences().IntWithFallback(heightPreference, 720)
	return fyne.NewSize(float32(width), float32(height)).Max(fyne.NewSize(900, 560))
}

func rememberSize(size fyne.Size) {
	preferences().SetInt(widthPreference, int(size.Width))
	preferences().SetInt(heightPreference, int(size.Height))
}

func appearance() ui.Appearance { return ui.Appearance(preferences().String(appearancePreference)) }

func applyAppearance() { fyne.CurrentApp().Settings().SetTheme(ui.NewTheme(appearance())) }

// recentProjects lists paths, the last opened first.
func recentProjects() []string { return slices.Clone(preferences().StringList(recentPreference)) }

func rememberProject(path string) {
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	paths := append([]string{path}, recentExcept(path)...)
	preferences().SetStringList(recentPreference, paths[:min(len(paths), mostRecent)])
}

func forgetProject(path string) { preferences().SetStringList(recentPreference, recentExcept(path)) }

func recentExcept(path string) []string {
	return slices.DeleteFunc(recentProjects(), func(p string) bool { return p == path })
}
