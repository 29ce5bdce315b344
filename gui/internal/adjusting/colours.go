package adjusting

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var colourings = [...]message.Pattern{
	timetable.ColourByCourse: "Colour by course", timetable.ColourByKind: "Colour by kind of meeting",
	timetable.ColourByInstructor: "Colour by instructor", timetable.ColourByDepartment: "Colour by department",
}

// colouringMenu chooses what the colours go by.
func (s *Screen) colouringMenu() *fyne.MenuItem {
	menu := item(ui.Say("Colours"), theme.ColorPaletteIcon(), s.preview == nil, nil)
	menu.ChildMenu = fyne.NewMenu("")
	for i, label := range colourings {
		by := timetable.ColourBy(i)
		choice := item(ui.Say(label), nil, true, func() { s.host.Edit(ui.Say(label), adjust.ColourBy(by)) })
		choice.Checked = by == s.project.Colouring.By
		menu.ChildMenu.Items = append(menu.ChildMenu.Items, choice)
	}
	return menu
}

// colourMenu chooses the hue of what gives a meeting its colour.
func (s *Screen) colourMenu(id timetable.MeetingID) *fyne.MenuItem {
	key, chosen := s.state.ColourKey(s.state.Meeting(id)), s.project.Colouring.Chosen
	name := message.With("name", s.state.colourName(key))
	label := ui.Say("Choose the colour of {name}", name)
	automatic := item(ui.Say("colour|Automatic"), nil, true, func() { s.host.Edit(label, adjust.ForgetColour(key)) })
	automatic.Checked = !slices.ContainsFunc(chosen, func(c timetable.ChosenColour) bool { return c.ColourKey == key })
	menu := item(ui.Say("Colour of {name}", name), theme.ColorPaletteIcon(), s.preview == nil, nil)
	menu.ChildMenu = fyne.NewMenu("", automatic)
	for hue := range timetable.Colour(timetable.Colours) {
		choice := timetable.ChosenColour{ColourKey: key, Colour: hue}
		entry := item(ui.Render(hue.Say()), swatch(hue), true, func() { s.host.Edit(label, adjust.ChooseColour(choice)) })
		entry.Checked = slices.Contains(chosen, choice)
		menu.ChildMenu.Items = append(menu.ChildMenu.Items, entry)
	}
	return menu
}

func (s *state) colourName(key timetable.ColourKey) string {
	if key.ID == 0 {
		return ui.Say([...]message.Pattern{
			timetable.ColourByKind: "meetings of no kind", timetable.ColourByInstructor: "meetings with no instructor", timetable.ColourByDepartment: "courses of no department",
		}[key.By])
	}
	holder := timetable.CourseID(key.ID).Holder()
	switch key.By {
	case timetable.ColourByKind:
		return ui.Render(timetable.MeetingKind(key.ID).Say())
	case timetable.ColourByInstructor:
		holder = timetable.InstructorID(key.ID).Holder()
	case timetable.ColourByDepartment:
		holder = timetable.DepartmentID(key.ID).Holder()
	default:
	}
	font := ui.Font{Size: 13, KeepEnd: true}
	return font.Shorten(s.nameWithin(holder, font, 200), 200)
}

//wording:fixed SVG.
func swatch(hue timetable.Colour) fyne.Resource {
	c := hue.Accent()
	svg := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect x="3" y="3" width="18" height="18" rx="4" fill="#%02x%02x%02x"/></svg>`, c.R, c.G, c.B)
	return fyne.NewStaticResource(fmt.Sprintf("termweave-swatch-%d.svg", hue), svg)
}
