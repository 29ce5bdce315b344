package exporting

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// holderList chooses whose timetable to export.
type holderList struct {
	index  *timetable.Index
	chosen timetable.Holder
	// offered starts with everyone. In shown, a holder without an ID heads its kind.
	offered, shown []timetable.Holder

	search *ui.Entry
	list   *ui.List
	card   fyne.CanvasObject
}

func newHolderList(index *timetable.Index, changed, submit func()) *holderList {
	h := &holderList{index: index}
	h.list = ui.NewList(h.row)
	h.list.Placeholder = ui.Say("Nothing has that name")
	h.list.OnSelected = func(row int) {
		h.chosen = h.shown[row]
		changed()
	}
	h.search = ui.NewSearch(ui.Say("For whom? Search…"), func(text string) {
		if h.filter(); text != "" && h.list.Selected() < 0 {
			h.list.Step(1)
		}
	})
	h.search.OnKey = h.list.SteerFrom(submit)
	h.card = ui.NewCard(ui.ColorSurface, ui.Inset(3, 3, h.list))
	return h
}

func (h *holderList) row(i int) ui.Row {
	holder := h.shown[i]
	if holder.Kind != timetable.Everyone && holder.ID == 0 {
		return ui.Row{Text: ui.Say(kindHeadings[holder.Kind]), Header: true}
	}
	return ui.Row{Text: ui.Render(h.index.SayName(holder))}
}

// offer lists the holders of the kinds. A choice that is not among them falls back to everyone.
func (h *holderList) offer(kinds []timetable.HolderKind) {
	h.offered = []timetable.Holder{{}}
	for _, kind := range kinds {
		h.offered = append(h.offered, h.index.Views(kind)...)
	}
	if !slices.Contains(h.offered, h.chosen) {
		h.chosen, h.search.Text = timetable.Holder{}, ""
		h.search.Refresh()
	}
	h.filter()
}

func (h *holderList) filter() {
	sought, kind := timetable.Fold(h.search.Text), timetable.Everyone
	h.shown = nil
	for _, holder := range h.offered {
		if sought != "" && !strings.Contains(timetable.Fold(ui.Render(h.index.SayName(holder))), sought) {
			continue
		}
		if holder.Kind != kind {
			kind, h.shown = holder.Kind, append(h.shown, timetable.Holder{Kind: holder.Kind})
		}
		h.shown = append(h.shown, holder)
	}
	h.list.SetLength(len(h.shown))
	h.reveal()
}

func (h *holderList) reveal() { h.list.Select(slices.Index(h.shown, h.chosen)) }
