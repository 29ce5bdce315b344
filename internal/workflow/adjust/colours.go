package adjust

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// ColourBy is the edit that changes what colours go by. Colours that were chosen are kept for when it is changed back.
func ColourBy(by timetable.ColourBy) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		p.Colouring.By = by
		return nil
	}
}

// ChooseColour is the edit that gives a hue to a course, kind, instructor or department.
func ChooseColour(choice timetable.ChosenColour) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		p.Colouring.Chosen = append(chosenBesides(p, choice.ColourKey), choice)
		return nil
	}
}

// ForgetColour is the edit that takes a chosen hue away.
func ForgetColour(key timetable.ColourKey) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		p.Colouring.Chosen = chosenBesides(p, key)
		return nil
	}
}

func chosenBesides(p *timetable.Project, key timetable.ColourKey) []timetable.ChosenColour {
	return slices.DeleteFunc(p.Colouring.Chosen, func(c timetable.ChosenColour) bool { return c.ColourKey == key })
}
