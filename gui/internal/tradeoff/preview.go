package tradeoff

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// preview shows one holder's week in a timetable that is not the project's.
type preview struct {
	content   fyne.CanvasObject
	index     *timetable.Index
	timetable timetable.Timetable

	kinds, holders *ui.Select
	// views has the holders of each kind that has any.
	views [][]timetable.Holder
	grid  *weekgrid.Grid
}

// A drop-down list builds a widget for each entry, so a long register is cut short.
const mostViews = 300

func newPreview(index *timetable.Index) *preview {
	p := &preview{index: index, grid: weekgrid.New()}
	p.holders = ui.NewSelect(nil, func(string) { p.show(p.timetable) })
	p.kinds = ui.NewSelect(nil, func(string) { p.listHolders() })
	for _, kind := range []timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder, timetable.StudentHolder, timetable.RoomHolder} {
		if views := index.Views(kind); len(views) > 0 {
			p.kinds.Options, p.views = append(p.kinds.Options, ui.Render(message.Capitalised(kind.Say()))), append(p.views, views[:min(len(views), mostViews)])
		}
	}
	p.kinds.Options, p.views = append(p.kinds.Options, ui.Say("Everything")), append(p.views, []timetable.Holder{{}})
	p.kinds.SetSelectedIndex(0)
	p.content = container.NewBorder(container.NewHBox(widget.NewLabel(ui.Say("Show")), ui.MinWidth(130, p.kinds), ui.MinWidth(260, p.holders)), nil, nil, nil, p.grid)
	return p
}

func (p *preview) listHolders() {
	var names []string
	for _, holder := range p.views[p.kinds.SelectedIndex()] {
		// The list tells its entries apart by their text alone.
		name := ui.Render(p.index.SayName(holder))
		for slices.Contains(names, name) {
			name += " "
		}
		names = append(names, name)
	}
	p.holders.SetOptions(names)
	p.holders.SetSelectedIndex(0)
}

func (p *preview) show(t timetable.Timetable) {
	p.timetable = t
	holder := p.views[p.kinds.SelectedIndex()][p.holders.SelectedIndex()]
	grids := p.index.Grids(t).For(ui.Reader)
	p.grid.SetSheet(&weekgrid.Sheet{Week: p.index.Project.Week, Grids: []timetable.Grid{grids.Grid(holder)}, ToScale: grids.ToScale()})
}
