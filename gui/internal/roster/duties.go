package roster

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/solving"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/invigilating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (s *Screen) dutiesPage() *page {
	type row = invigilating.Post
	type key struct {
		hallKey
		number int
	}
	v := func() *view { return s.viewOf(dutiesTab) }
	grid := table.New(func(p *row) key { return key{keyOf(p.Hall), p.Number} }, append(hallColumns(s, dutiesTab, func(p *row) *timetable.Hall { return p.Hall }),
		table.Column[row]{Title: ui.Say("Exams"), Text: func(p *row) string { return v().examsIn(p.Hall) }},
		numberColumn("Students", func(p *row) int { return p.Students() }),
		table.Column[row]{Title: ui.Say("Invigilator"), Alert: func(p *row) bool { return p.Instructor == 0 }, Text: func(p *row) string {
			return cmp.Or(v().Name(p.Instructor.Holder()), ui.Say("nobody yet"))
		}},
		numberColumn("Their duties", func(p *row) int { return v().roster.Duties[p.Instructor] }))...)
	give := func() {
		if selected := grid.Selected(); len(selected) == 1 {
			s.askInvigilator(*selected[0])
		} else {
			s.host.Notify(ui.Say("Select one duty first."))
		}
	}
	grid.OnOpened = func(string) { give() }
	return newPage(grid, ui.Say("Search by person, room, exam or day"), func() ([]row, string) { return v().roster.Posts, v().sayDuties() },
		ui.NewButtonWithIcon(ui.Say("Give to someone else…"), ui.SwapIcon, give),
		ui.NewButtonWithIcon(ui.Say("Choose invigilators"), theme.MediaPlayIcon(), func() { solving.Choose(s.host, workflow.Choosing{Invigilators: true}) }))
}

func (v *view) sayDuties() string {
	if len(v.roster.Posts) == 0 {
		return ui.Say("No room needs an invigilator. Say how many each needs under Sittings ▸ Session.")
	}
	said := message.New("{count, plural, one {# duty} other {# duties}}", message.With("count", len(v.roster.Posts)))
	if counts := slices.Collect(maps.Values(v.roster.Duties)); len(counts) > 0 {
		said = message.Join(" · ", said, message.New("{people, plural, one {# invigilator} other {# invigilators}}, with at most {most, number} each", message.With("people", len(counts)), message.With("most", slices.Max(counts))))
	}
	if v.roster.Vacant > 0 {
		said = message.Join(" · ", said, message.New("{count, number} not given to anyone", message.With("count", v.roster.Vacant)))
	}
	return ui.Render(said)
}

// askInvigilator offers a post to those who are free for it.
func (s *Screen) askInvigilator(post invigilating.Post) {
	host, offers := s.host, s.view.roster.Offers(post)
	var shown []invigilating.Offer
	var dialog *ui.Dialog
	var search *ui.Entry
	var all *ui.Check
	list := ui.NewList(func(i int) ui.Row { return offerRow(shown[i]) })
	list.Details, list.Placeholder = true, ui.Say("Nobody else is free in this sitting.")
	accept := func() {
		if list.Selected() < 0 {
			return
		}
		dialog.Hide()
		to := shown[list.Selected()]
		name := message.With("instructor", to.Name)
		if host.Edit(ui.Say("Give a duty to {instructor}", name), invigilating.Give(post, to.ID)) {
			host.Notify(ui.Say("{instructor} now invigilates {room}", name, message.With("room", post.Room.Name)))
		}
	}
	give := ui.Primary(ui.Say("Give the duty"), nil, accept)
	filter := func() {
		shown = slices.DeleteFunc(slices.Clone(offers), func(o invigilating.Offer) bool {
			return !all.Checked && !o.Obstacle.IsZero() || !strings.Contains(timetable.Fold(o.Name), timetable.Fold(search.Text))
		})
		list.SetLength(len(shown))
		list.Select(min(0, len(shown)-1))
		ui.SetEnabled(len(shown) > 0, give)
	}
	search, all = ui.NewSearch(ui.Say("Search instructors"), func(string) { filter() }), ui.NewCheck(ui.Say("Also show those who are not free"), func(bool) { filter() })
	search.OnKey, list.OnActivated = list.SteerFrom(accept), func(int) { accept() }
	note := ui.NewNote(s.view.when(post.Hall) + " · " + s.view.examsIn(post.Hall))
	dialog = host.NewDialog(ui.Say("Invigilator for {room}", message.With("room", post.Room.Name)),
		container.NewBorder(container.NewVBox(note, search), all, nil, nil, list), host.CancelButton(ui.Say("Cancel")), give)
	filter()
	dialog.Show(560, 520)
	dialog.Focus(search)
}

func offerRow(offer invigilating.Offer) ui.Row {
	row := ui.Row{Icon: ui.PersonIcon, Tint: theme.ColorNameSuccess, Text: offer.Name, Aside: ui.Say("person|Free")}
	row.Detail = ui.Say("{count, plural, one {# duty} other {# duties}}", message.With("count", offer.Duties))
	if !offer.Obstacle.IsZero() {
		row.Icon, row.Tint, row.Aside = theme.WarningIcon(), theme.ColorNameError, ui.Render(offer.Obstacle)
	} else if !offer.Drawback.IsZero() {
		row.Tint, row.Aside = theme.ColorNameWarning, ui.Render(offer.Drawback)
	}
	return row
}
