package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Colours beyond Fyne's own. Read them with theme.Color.
const (
	// ColorSurface lies behind the sidebar, bars and side panels.
	ColorSurface fyne.ThemeColorName = "surface"
	// ColorMuted is secondary text.
	ColorMuted fyne.ThemeColorName = theme.ColorNamePlaceHolder
	// ColorGood, ColorCostly and ColorBad are pale fills that ordinary text can lie on.
	ColorGood   fyne.ThemeColorName = "good"
	ColorCostly fyne.ThemeColorName = "costly"
	ColorBad    fyne.ThemeColorName = "bad"
)

// Appearance is the user's choice of light or dark.
type Appearance string

// The appearances.
const (
	FollowSystem Appearance = ""
	Light        Appearance = "light"
	Dark         Appearance = "dark"
)

// palette holds each colour's light and dark value, as RRGGBBAA.
var palette = map[fyne.ThemeColorName][2]uint32{
	theme.ColorNameBackground:          {0xffffffff, 0x191c22ff},
	theme.ColorNameButton:              {0xe8ebf1ff, 0x303642ff},
	theme.ColorNameDisabledButton:      {0xf0f2f6ff, 0x262a33ff},
	theme.ColorNameDisabled:            {0x8d95a3ff, 0x737c8cff},
	theme.ColorNameError:               {0xc22b2bff, 0xff8a85ff},
	theme.ColorNameFocus:               {0x2f5fd044, 0x7ea6ff55},
	theme.ColorNameForeground:          {0x1c2330ff, 0xe7eaf0ff},
	theme.ColorNameForegroundOnError:   {0xffffffff, 0x2a0d0cff},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x0d1730ff},
	theme.ColorNameForegroundOnSuccess: {0xffffffff, 0x0b2415ff},
	theme.ColorNameForegroundOnWarning: {0xffffffff, 0x2b1d04ff},
	theme.ColorNameHeaderBackground:    {0xf4f6f9ff, 0x21252dff},
	theme.ColorNameHover:               {0x1c233010, 0xffffff12},
	theme.ColorNameHyperlink:           {0x2f5fd0ff, 0x7ea6ffff},
	theme.ColorNameInputBackground:     {0xeef1f6ff, 0x12151aff},
	theme.ColorNameInputBorder:         {0xc6ccd7ff, 0x444c5bff},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x282d37ff},
	theme.ColorNameOverlayBackground:   {0xffffffff, 0x21252dff},
	theme.ColorNamePlaceHolder:         {0x616b7cff, 0x9ba4b4ff},
	theme.ColorNamePressed:             {0x1c233022, 0xffffff26},
	theme.ColorNamePrimary:             {0x2f5fd0ff, 0x7ea6ffff},
	theme.ColorNameScrollBar:           {0x1c233055, 0xffffff55},
	theme.ColorNameScrollBarBackground: {0x1c233008, 0xffffff08},
	theme.ColorNameSelection:           {0x2f5fd026, 0x7ea6ff33},
	theme.ColorNameSeparator:           {0xe0e4ebff, 0x323845ff},
	theme.ColorNameShadow:              {0x10162238, 0x00000070},
	theme.ColorNameSuccess:             {0x1b7a45ff, 0x62cf8fff},
	theme.ColorNameWarning:             {0x9a5b00ff, 0xf0b955ff},
	ColorSurface:                       {0xf4f6f9ff, 0x21252dff},
	ColorGood:                          {0xd7f2e0ff, 0x1d4230ff},
	ColorCostly:                        {0xfdeec6ff, 0x4b3c17ff},
	ColorBad:                           {0xfbdddbff, 0x4d2527ff},
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:            13,
	theme.SizeNameCaptionText:     11,
	theme.SizeNameSubHeadingText:  15,
	theme.SizeNameHeadingText:     20,
	theme.SizeNameInlineIcon:      18,
	theme.SizeNameInnerPadding:    7,
	theme.SizeNameLineSpacing:     3,
	theme.SizeNameInputRadius:     6,
	theme.SizeNameSelectionRadius: 5,
	theme.SizeNameScrollBar:       10,
	theme.SizeNameScrollBarSmall:  4,
}

type appTheme struct {
	fyne.Theme
	appearance Appearance
}

// NewTheme returns Termweave's theme.
func NewTheme(appearance Appearance) fyne.Theme { return &appTheme{theme.DefaultTheme(), appearance} }

func (t *appTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	pair, ours := palette[name]
	if !ours {
		return t.Theme.Color(name, variant)
	}
	value := pair[0]
	if t.appearance == Dark || t.appearance == FollowSystem && variant == theme.VariantDark {
		value = pair[1]
	}
	ink := color.NRGBA{R: uint8(value >> 24), G: uint8(value >> 16), B: uint8(value >> 8), A: uint8(value)}
	if name == theme.ColorNameForeground {
		return nearlyOpaque(ink)
	}
	return ink
}

// nearlyOpaque looks the same, but keeps a menu's shortcuts legible. For them Fyne takes 95% of
// the 16-bit alpha and then only its low byte, which turns full opacity into a fifth.
func nearlyOpaque(ink color.NRGBA) color.Color {
	const alpha = 0xff97
	return color.RGBA64{R: uint16(ink.R) * 0x101, G: uint16(ink.G) * 0x101, B: uint16(ink.B) * 0x101, A: alpha}
}

func (t *appTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, ours := sizes[name]; ours {
		return size
	}
	return t.Theme.Size(name)
}

// IsDark reports whether the window is now dark.
func IsDark() bool {
	_, green, _, _ := theme.Color(theme.ColorNameBackground).RGBA()
	return green < 0x8000
}

// Blend returns the opaque colour that lies the given share of the way from one colour to another.
func Blend(from, to color.Color, share float32) color.NRGBA {
	a, b := color.NRGBAModel.Convert(from).(color.NRGBA), color.NRGBAModel.Convert(to).(color.NRGBA)
	mix := func(x, y uint8) uint8 { return uint8(float32(x) + (float32(y)-float32(x))*share + 0.5) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: 0xff}
}
