package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Icons drawn on Fyne's 24×24 grid. Unlike its own, they can be used before there is an app. They take the theme's text colour.
var (
	LockIcon    = icon("lock", "M7 10V7a5 5 0 0 1 10 0v3h-2V7a3 3 0 0 0-6 0v3zM6 10h12l1 1v9l-1 1H6l-1-1v-9z")
	UnlockIcon  = icon("unlock", "M11 10V7a5 5 0 0 1 10 0v2h-2V7a3 3 0 0 0-6 0v3zM4 10h12l1 1v9l-1 1H4l-1-1v-9z")
	PinIcon     = icon("pin", "M7 2h10v2h-1.5v7l3 3v2H13v5l-1 1.5L11 21v-5H5.5v-2l3-3V4H7z")
	SwapIcon    = icon("swap", "M4 7h11V4l5 4-5 4V9H4zM20 17H9v3l-5-4 5-4v3h11z")
	MoveIcon    = icon("move", "M12 2l3.5 4H13v5h5V8.5l4 3.5-4 3.5V13h-5v5h2.5L12 22l-3.5-4H11v-5H6v2.5L2 12l4-3.5V11h5V6H8.5z")
	RoomIcon    = icon("room", "M6 3h12v16h-2V5H8v14H6zM3 19h18v2H3zM12.5 11h2v2.5h-2z")
	TermIcon    = icon("term", "M12 3l11 6-11 6L1 9zM5 13.3l7 3.8 7-3.8V17l-7 4-7-4z")
	CourseIcon  = icon("course", "M2 4h6l3 2v14l-3-2H2zM22 4v14h-6l-3 2V6l3-2z")
	PeopleIcon  = icon("people", "M5.5 8a3.5 3.5 0 0 1 7 0 3.5 3.5 0 0 1-7 0zM2 20v-2c0-3 4-4.5 7-4.5s7 1.5 7 4.5v2zM14.5 9a2.5 2.5 0 0 1 5 0 2.5 2.5 0 0 1-5 0zM18 20v-2c0-1.8-.8-3.2-2-4.3 3 0 6 1.3 6 4.3v2z")
	ClockIcon   = icon("clock", "M2 12a10 10 0 0 1 20 0h-2a8 8 0 0 0-16 0zM22 12a10 10 0 0 1-20 0h2a8 8 0 0 0 16 0zM11 6.5h2v5l3.5 2.2-1 1.7-4.5-2.8z")
	BarredIcon  = icon("barred", "M2 12a10 10 0 0 1 20 0h-2a8 8 0 0 0-16 0zM22 12a10 10 0 0 1-20 0h2a8 8 0 0 0 16 0zM7.1 5.6l11.3 11.3-1.5 1.5L5.6 7.1z")
	RulesIcon   = icon("rules", "M3 5h18v2H3zM3 11h18v2H3zM3 17h18v2H3zM14 3h3v6h-3zM6 9h3v6H6zM12 15h3v6h-3z")
	ListIcon    = icon("list", "M3 5h3v3H3zM8 5h13v3H8zM3 10.5h3v3H3zM8 10.5h13v3H8zM3 16h3v3H3zM8 16h13v3H8z")
	PersonIcon  = icon("person", "M8 8a4 4 0 0 1 8 0 4 4 0 0 1-8 0zM4 20v-1.5c0-3 4.5-4.5 8-4.5s8 1.5 8 4.5V20z")
	GridIcon    = icon("grid", "M3 4h5v9H3zM3 15h5v5H3zM9.5 4h5v4h-5zM9.5 10h5v10h-5zM16 4h5v7h-5zM16 13h5v4h-5z")
	RunsIcon    = icon("runs", "M3 3h2v16h16v2H3zM7 5h4v5h4v4h6v2h-8v-4H9V7H7z")
	DateIcon    = icon("date", "M7 2h2v2h6V2h2v2h4v5H3V4h4zM3 9h2v10h14V9h2v12H3zM12 12h5v5h-5z")
	StarIcon    = icon("star", "M12 2.5l2.9 6.2 6.6.9-4.8 4.7 1.2 6.7-5.9-3.2L6.1 21l1.2-6.7L2.5 9.6l6.6-.9z")
	SidebarIcon = icon("sidebar", "M3 4h18v2H3zM3 18h18v2H3zM3 6h6v12H3zM19 6h2v12h-2z")
	DetailsIcon = icon("details", "M3 4h18v2H3zM3 18h18v2H3zM3 6h2v12H3zM15 6h6v12h-6z")
)

func icon(name, path string) fyne.Resource {
	svg := `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><path d="` + path + `"/></svg>`
	return theme.NewThemedResource(fyne.NewStaticResource("termweave-"+name+".svg", []byte(svg)))
}
