package exporting

import (
	"slices"

	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable/message"
)

// termPicker narrows an export to some terms.
type termPicker struct {
	host *ui.Host
	// picked is nil for all that are offered.
	offered, picked []string
	button          *ui.Button
	changed         func()
}

func newTermPicker(host *ui.Host, changed func()) *termPicker {
	p := &termPicker{host: host, changed: changed}
	p.button = ui.NewButton("", p.ask)
	return p
}

// offer replaces the terms. What was picked of other ones is forgotten.
func (p *termPicker) offer(names []string) {
	if !slices.Equal(names, p.offered) {
		p.offered, p.picked = names, nil
	}
	if p.picked == nil {
		p.button.SetText(ui.Say("All terms…"))
	} else {
		p.button.SetText(ui.Say("{count} of {all, plural, one {# term} other {# terms}}…", message.With("count", len(p.picked)), message.With("all", len(names))))
	}
}

func (p *termPicker) ask() {
	var frame *ui.Dialog
	checks, list := make([]*ui.Check, len(p.offered)), ui.Tight()
	ticked := func() (names []string) {
		for i, check := range checks {
			if check.Checked {
				names = append(names, p.offered[i])
			}
		}
		return names
	}
	use := ui.Primary(ui.Say("Use these"), nil, func() {
		p.picked = ticked()
		frame.Hide()
		p.changed()
	})
	for i, name := range p.offered {
		checks[i] = ui.NewCheck(name, func(bool) { ui.SetEnabled(ticked() != nil, use) })
		checks[i].Checked = p.picked == nil || slices.Contains(p.picked, name)
		list.Add(checks[i])
	}
	none := ui.NewButton(ui.Say("Untick all"), func() {
		for _, check := range checks {
			check.SetChecked(false)
		}
	})
	all := ui.NewButton(ui.Say("All terms"), func() {
		p.picked = nil
		frame.Hide()
		p.changed()
	})
	frame = p.host.NewDialog(ui.Say("Which terms?"), container.NewVScroll(list), none, all, p.host.CancelButton(ui.Say("Cancel")), use)
	frame.Show(520, 460)
}
