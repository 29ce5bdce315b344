package timetable

import (
	"image/color"

	"github.com/termweave/termweave/timetable/message"
)

// Colour is a block's hue, from 0 to Colours-1.
type Colour uint8

// Colours is the number of hues. It is prime, so that courses whose identifiers
// rise in any even step take every hue before one repeats.
const Colours = 13

// Neighbours in this list are far apart in hue. None is the red of a clash.
var gridHues = [Colours]color.NRGBA{
	blue:   {0x25, 0x63, 0xEB, 0xFF},
	amber:  {0xE0, 0x9A, 0x00, 0xFF},
	teal:   {0x0D, 0x94, 0x88, 0xFF},
	pink:   {0xDB, 0x3F, 0x8D, 0xFF},
	lime:   {0x65, 0xA3, 0x0D, 0xFF},
	violet: {0x7C, 0x3A, 0xED, 0xFF},
	orange: {0xEA, 0x6A, 0x0C, 0xFF},
	sky:    {0x06, 0xA5, 0xD6, 0xFF},
	brown:  {0x92, 0x60, 0x3A, 0xFF},
	green:  {0x16, 0xA3, 0x4A, 0xFF},
	orchid: {0xB5, 0x2F, 0xC9, 0xFF},
	olive:  {0xB8, 0xAE, 0x00, 0xFF},
	slate:  {0x4A, 0x67, 0x91, 0xFF},
}

const (
	blue Colour = iota
	amber
	teal
	pink
	lime
	violet
	orange
	sky
	brown
	green
	orchid
	olive
	slate
)

// likeHues are hard to tell apart as pale tints.
var likeHues = [...][2]Colour{{blue, slate}, {blue, sky}, {amber, olive}, {amber, orange}, {orange, brown}, {teal, green}, {lime, green}, {violet, orchid}, {pink, orchid}}

// Say names the hue.
func (c Colour) Say() message.Text {
	return message.New([Colours]message.Pattern{"Blue", "Amber", "Teal", "Pink", "colour|Lime", "Violet", "colour|Orange", "Sky blue", "Brown", "Green", "colour|Orchid", "colour|Olive", "colour|Slate"}[c])
}

// Colour returns the hue that the course has unless a neighbour has it, or the project's Colouring says otherwise.
func (id CourseID) Colour() Colour { return Colour(uint32(id) % Colours) }

// Accent is the hue at full strength, for a block's edge.
func (c Colour) Accent() color.NRGBA { return gridHues[c] }

// Fill is a pale tint under dark text. It prints as a light grey.
func (c Colour) Fill() color.NRGBA { return c.over(0xFF, 19) }

// DarkFill is a deep shade under light text.
func (c Colour) DarkFill() color.NRGBA { return c.over(0x1E, 36) }

func (c Colour) over(grey, percent int) color.NRGBA {
	mix := func(channel uint8) uint8 { return uint8((int(channel)*percent + grey*(100-percent)) / 100) }
	hue := gridHues[c]
	return color.NRGBA{mix(hue.R), mix(hue.G), mix(hue.B), 0xFF}
}
