package staffboard

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/staffing"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// question asks for one of some people, whom typing narrows.
type question struct {
	title, action string
	people        []*staffing.Person
	// first is the one selected at the start.
	first int
	row   func(i int) ui.Row
	// foretell says what choosing one would mean.
	foretell func(i int) []ui.Phrase
	answer   func(timetable.InstructorID)
}

func (q question) ask(host *ui.Host) {
	var shown []int
	var dialog *ui.Dialog
	list, note := ui.NewList(func(row int) ui.Row { return q.row(shown[row]) }), ui.NewLines(62)
	list.Details, list.Placeholder, note.Middle = true, ui.Say("Nobody matches the search."), true
	submit := func() {
		if row := list.Selected(); row >= 0 {
			dialog.Hide()
			q.answer(q.people[shown[row]].ID)
		}
	}
	accept := ui.Primary(q.action, nil, submit)
	list.OnSelected, list.OnActivated = func(row int) { note.Set(q.foretell(shown[row])...) }, func(int) { submit() }
	narrow := func(text string) {
		shown = nil
		for i, person := range q.people {
			if strings.Contains(timetable.Fold(person.Name), timetable.Fold(text)) {
				shown = append(shown, i)
			}
		}
		list.Reset(len(shown))
		note.Set()
		if ui.SetEnabled(len(shown) > 0, accept); len(shown) > 0 {
			list.Choose(max(0, slices.Index(shown, q.first)))
		}
	}
	search := ui.NewSearch(ui.Say("Name"), narrow)
	search.OnKey = list.SteerFrom(submit)
	dialog = host.NewDialog(q.title, container.NewBorder(search, note, nil, nil, list), host.CancelButton(ui.Say("Cancel")), accept)
	dialog.Show(dialogWidth, 540)
	narrow("")
	dialog.Focus(search)
}

func askWhoTakes(host *ui.Host, board *staffing.Board, from staffing.Handover, hand func(staffing.Handover)) {
	offers := board.Offers(from)
	to := func(id timetable.InstructorID) staffing.Handover {
		return staffing.Handover{Section: from.Section, From: from.From, To: id}
	}
	q := question{
		title:  ui.Say("Who teaches {section}? {when}", message.With("section", board.SectionName(from.Section)), message.With("when", board.When(board.Section(from.Section)))),
		action: ui.Say("Give"), row: func(i int) ui.Row { return offerRow(offers[i]) },
		foretell: func(i int) []ui.Phrase { return foretell(board, to(offers[i].ID)) },
		answer:   func(id timetable.InstructorID) { hand(to(id)) },
	}
	for _, offer := range offers {
		q.people = append(q.people, offer.Person)
	}
	q.ask(host)
}

func offerRow(offer staffing.Offer) ui.Row {
	row, able := ui.Row{Icon: ui.PersonIcon, Text: offer.Name, Aside: sayLoad(offer.Person)}, message.New("not listed as able")
	if offer.Ability != nil {
		_, row.Icon, row.Tint = standingOf(offer)
		if able = message.New("can teach it"); offer.Ability.Cost > 0 {
			able = message.New("can teach it, at a cost of {cost, number}", message.With("cost", offer.Ability.Cost))
		}
	}
	row.Detail = ui.Render(message.Join(" · ", able, offer.Why))
	return row
}

func sayLoad(person *staffing.Person) string {
	return ui.Say("load {load}", message.With("load", person.SayLoad()))
}

// AskWhoLeaves asks for an instructor, and proposes who takes their sections.
func AskWhoLeaves(host *ui.Host) {
	askWhoLeaves(host, staffing.NewBoard(host.Session.Index(), host.Session.Report()), 0)
}

func askWhoLeaves(host *ui.Host, board *staffing.Board, likely timetable.InstructorID) {
	people := slices.DeleteFunc(board.Matching(""), func(p *staffing.Person) bool { return len(p.Duties) == 0 })
	question{
		title: ui.Say("Who leaves?"), action: ui.Say("Propose"), people: people,
		first: slices.IndexFunc(people, func(p *staffing.Person) bool { return p.ID == likely }),
		row: func(i int) ui.Row {
			var sections []string
			for _, duty := range people[i].Duties {
				sections = append(sections, board.SectionName(duty.ID))
			}
			return ui.Row{Icon: ui.PersonIcon, Text: people[i].Name, Detail: strings.Join(sections, ", "), Aside: sayLoad(people[i])}
		},
		foretell: func(i int) []ui.Phrase {
			text := ui.Say("You see who would take their sections before anything changes. {who} stays under Instructors, with no courses to teach.", message.With("who", people[i].Name))
			return []ui.Phrase{{Text: text, Ink: ui.ColorMuted, Most: 3}}
		},
		answer: func(id timetable.InstructorID) { proposeLeaving(host, board, id) },
	}.ask(host)
}

// MenuItems returns what a meeting's menu offers about who teaches it: nothing, in a project that does not use staffing.
func MenuItems(host *ui.Host, section timetable.SectionID) []*fyne.MenuItem {
	const mostListed = 10
	if !staffing.Wanted(host.Session.Project()) {
		return nil
	}
	board := staffing.NewBoard(host.Session.Index(), host.Session.Report())
	from, hand := staffing.Handover{Section: section, From: board.Replaceable(section)}, func(h staffing.Handover) { do(host, board.Hand(h)) }
	var items []*fyne.MenuItem
	for _, offer := range board.Offers(from) {
		if offer.Ability != nil && offer.Obstacle != staffing.Busy && len(items) < mostListed {
			_, icon, _ := standingOf(offer)
			label := nameFont.Shorten(offer.Name, 200) + " · " + sayLoad(offer.Person)
			items = append(items, &fyne.MenuItem{Label: label, Icon: icon, Action: func() { hand(staffing.Handover{Section: section, From: from.From, To: offer.ID}) }})
		}
	}
	if len(items) == 0 {
		items = append(items, &fyne.MenuItem{Label: ui.Say("Nobody else is free and able"), Disabled: true})
	}
	items = append(items, fyne.NewMenuItemSeparator(),
		fyne.NewMenuItem(ui.Say("Give to…"), func() { askWhoTakes(host, board, from, hand) }),
		fyne.NewMenuItem(ui.Say("Show on the staffing board"), func() { host.Go(ui.Place{Screen: ui.StaffingScreen, Section: section}) }))
	return []*fyne.MenuItem{{Label: ui.Say("Who is free and able"), Icon: ui.PersonIcon, ChildMenu: fyne.NewMenu("", items...)}}
}
