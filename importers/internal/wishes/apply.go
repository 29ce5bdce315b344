package wishes

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/wishform"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Apply changes the project as the reply says, and notes what that changes.
func (r *Reply) Apply(p *timetable.Project) {
	if !r.Skipped.IsZero() || !r.answered {
		return
	}
	at := slices.IndexFunc(p.Instructors, func(i timetable.Instructor) bool { return i.ID == r.person || r.person == 0 && i.Name == r.name })
	if at < 0 {
		at, p.Instructors = len(p.Instructors), append(p.Instructors, timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](p), Name: r.name, Email: r.email})
		r.note(message.New("Instructors that the project lacked were created"), message.Verbatim(r.name))
	}
	r.person = p.Instructors[at].ID
	var changes []message.Text
	if r.applyCourses(p) {
		changes = append(changes, message.New("what changed|courses"))
	}
	if r.applyLoad(&p.Instructors[at]) {
		changes = append(changes, message.New("what changed|load"))
	}
	if r.applyWeek(p) {
		changes = append(changes, message.New("what changed|week"))
	}
	if changes != nil {
		r.Change = message.Join(", ", changes...)
	}
}

// applyCourses keeps a cost that already stands for the wish, and who taught a course last time.
func (r *Reply) applyCourses(p *timetable.Project) (changed bool) {
	type subject struct {
		course timetable.CourseID
		part   string
	}
	// Of several things said about a course, any goes before a plain "can", and otherwise the firmest objection.
	said := map[subject]rating{}
	for _, one := range r.courses {
		key := subject{one.course, strings.ToLower(one.part)}
		if other, twice := said[key]; !twice || other.wish == wishform.Can || one.wish > other.wish && one.wish != wishform.Can {
			said[key] = one
		}
	}
	kept := p.Abilities[:0]
	for _, a := range p.Abilities {
		key := subject{a.Course, strings.ToLower(a.Part)}
		one, rated := said[key]
		switch {
		case a.Instructor != r.person:
		case rated && one.wish == wishform.Cannot, !rated && r.asked[a.Course]:
			changed = true
			continue
		case rated:
			if one.cost.IsSet && one.cost.Value != a.Cost || !r.unranked && wishform.OfCost(a.Cost) != one.wish {
				a.Cost, changed = one.cost.Or(one.wish.Cost()), true
			}
			delete(said, key)
		}
		kept = append(kept, a)
	}
	for _, listed := range r.courses {
		key := subject{listed.course, strings.ToLower(listed.part)}
		if one, isNew := said[key]; isNew && one.wish != wishform.Cannot {
			if r.unranked {
				one.wish = wishform.Likes
			}
			kept, changed = append(kept, timetable.Ability{Instructor: r.person, Course: one.course, Part: one.part, Cost: one.cost.Or(one.wish.Cost())}), true
			delete(said, key)
		}
	}
	p.Abilities = kept
	return changed
}

func (r *Reply) applyLoad(i *timetable.Instructor) bool {
	least, most := r.least.Or(i.LeastLoad), i.MostLoad
	if r.most != nil {
		most = *r.most
	}
	if least == i.LeastLoad && most == i.MostLoad {
		return false
	}
	if most.IsSet && most.Value < least {
		r.note(message.New("These would have a least load above their most, so their loads stay as they are"),
			message.New("{person} (at least {least}, at most {most})", message.With("person", r.name), message.With("least", least.Say()), message.With("most", most.Value.Say())))
		return false
	}
	i.LeastLoad, i.MostLoad = least, most
	return true
}

// applyWeek paints only the periods that differ, so that the others keep their labels.
func (r *Reply) applyWeek(p *timetable.Project) (changed bool) {
	old, wanted, strokes := wishform.WeekOf(p.Week, p.Exclusions, r.person), wishform.NewWeek(p.Week), wishform.NewWeek(p.Week)
	if !r.sawLabels {
		wanted = wishform.WeekOf(p.Week, slices.DeleteFunc(slices.Clone(p.Exclusions), func(e timetable.Exclusion) bool { return e.Label == "" }), r.person)
	}
	for day := range p.Week.Days {
		for wish := range wanted {
			wanted[wish][day] |= old[wish][day]&^r.replaced[wish][day] | r.marked[wish][day]
		}
		for period := range p.Week.Periods {
			if wish := wanted.At(day, period); wish != old.At(day, period) {
				strokes[wish][day] |= timetable.Span(period, 1)
			}
		}
	}
	for at, area := range strokes {
		if wish := wishform.Wish(at); !isEmpty(area) {
			edit.Paint(p, edit.Stroke{Holders: []timetable.Holder{r.person.Holder()}, Area: area, Strength: wish.Strength(), Clears: wish == wishform.Can})
			changed = true
		}
	}
	if slices.Equal(wanted[wishform.Cannot], p.Week.Cover(timetable.Times{Day: timetable.EveryDay, To: len(p.Week.Periods) - 1})) {
		r.note(message.New("These can teach at no time at all; check their answers"), message.Verbatim(r.name))
	}
	return changed
}

// Turnout counts who answered, and says who of their departments did not.
func Turnout(p *timetable.Project, replies []*Reply) (answered int, sentences []message.Text) {
	heard, blank := map[timetable.InstructorID]bool{}, map[timetable.InstructorID]bool{}
	for _, r := range replies {
		heard[r.person], blank[r.person] = heard[r.person] || r.answered, true
	}
	asked := map[timetable.DepartmentID]bool{}
	for _, i := range p.Instructors {
		asked[i.Department] = asked[i.Department] || blank[i.ID]
	}
	var silent, untouched []string
	for _, i := range p.Instructors {
		switch {
		case heard[i.ID]:
			answered++
		case blank[i.ID]:
			untouched = append(untouched, i.Name)
		case asked[i.Department]:
			silent = append(silent, i.Name)
		}
	}
	if silent != nil {
		sentences = append(sentences, message.New("{count, plural, one {# instructor has} other {# instructors have}} no answer here: {names}.", message.With("count", len(silent)), message.With("names", message.Join("; ", message.Names(silent)...))))
	}
	if untouched != nil {
		sentences = append(sentences, message.New("Nothing was filled in or changed by these, so they stay as they are: {names}.", message.With("names", message.Join("; ", message.Names(untouched)...))))
	}
	return answered, sentences
}
