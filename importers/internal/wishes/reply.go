// Package wishes reads what instructors say that they can and would like to teach, and when:
// on Termweave's forms, in a survey's export, or in a matrix of people and courses.
package wishes

import (
	"slices"
	"time"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/internal/ground/wishform"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Reply is one person's answers.
type Reply struct {
	// Sheet names its list, and Place the form, row or column.
	Sheet string
	Place message.Text
	Row   cells.Row
	// Skipped says why nothing comes of it, and Change what did.
	Skipped, Change message.Text

	// person is zero for someone whom the project lacks.
	person      timetable.InstructorID
	name, email string
	// when is its time read month first and day first; a reading that cannot be is zero.
	when     [2]time.Time
	answered bool

	courses []rating
	// asked holds the courses whose abilities it replaces, whatever their parts.
	asked map[timetable.CourseID]bool
	// unranked is set when nobody on its sheet says how much they want a course, so that it gives no costs.
	unranked bool

	least timetable.Optional[timetable.Load]
	// most is nil if it says nothing of that.
	most *timetable.Optional[timetable.Load]

	// marked is what it wishes of the week, and replaced where it takes back each earlier wish.
	marked, replaced wishform.Week
	// sawLabels is set when they were shown the exclusions that have labels, so that those can go too.
	sawLabels bool
	notes     []note
}

// rating is what someone says of a course, or of a part of one.
type rating struct {
	course timetable.CourseID
	part   string
	wish   wishform.Wish
	// cost, if set, is more exact than the wish.
	cost timetable.Optional[int]
}

// note is an example for a warning, which may have many.
type note struct{ warning, example message.Text }

var (
	notUnderstood = message.New("These answers were not understood, and change nothing")
	noSuchCourse  = message.New("These name no single course of the project, and were left out")
	noSuchTime    = message.New("These times lie outside the week, and were left out")
	remarks       = message.New("Remarks")
)

func newReply(week timetable.Week, sheet string, place message.Text, row cells.Row) *Reply {
	return &Reply{Sheet: sheet, Place: place, Row: row, asked: map[timetable.CourseID]bool{}, marked: wishform.NewWeek(week), replaced: wishform.NewWeek(week)}
}

// quote adds something that they wrote to a warning.
func (r *Reply) quote(warning message.Text, about, text string) {
	r.note(warning, message.New("{text, quoted} ({person}, {about})", message.With("text", oneLine(text)), message.With("person", r.name), message.With("about", oneLine(about))))
}

func (r *Reply) note(warning, example message.Text) {
	r.notes = append(r.notes, note{warning, example})
}

// skip leaves the whole reply out, with a warning that names it.
func (r *Reply) skip(reason message.Pattern, warning, example message.Text) {
	r.Skipped, r.notes = message.New(reason), []note{{warning, example}}
}

// isBefore reports whether the reply is earlier by every reading of the times.
func (r *Reply) isBefore(other *Reply) bool {
	compared := false
	for i, when := range r.when {
		if !when.IsZero() && !other.when[i].IsZero() {
			if compared = true; !when.Before(other.when[i]) {
				return false
			}
		}
	}
	return compared
}

// KeepLatest skips all but one of each person's replies: the latest that answers anything.
func KeepLatest(replies []*Reply) {
	kept := map[string]*Reply{}
	for _, r := range replies {
		if other := kept[r.key()]; r.Skipped.IsZero() && (other == nil || r.answered && !other.answered || r.answered == other.answered && !r.isBefore(other)) {
			kept[r.key()] = r
		}
	}
	for _, r := range replies {
		if latest := kept[r.key()]; r.Skipped.IsZero() && latest != r {
			r.skip("the person has another answer", message.New("Some answered more than once, and the latest that is filled in was taken"),
				message.New("{person} ({taken}, and not {other})", message.With("person", latest.name), message.With("taken", latest.Place), message.With("other", r.Place)))
		}
	}
}

// Warnings gathers the replies' notes, a sentence for each kind.
func Warnings(replies []*Reply) (sentences []message.Text) {
	var kinds []message.Text
	examples, seen := map[message.Text][]message.Text{}, map[note]bool{}
	for _, r := range replies {
		for _, n := range r.notes {
			if !slices.Contains(kinds, n.warning) {
				kinds = append(kinds, n.warning)
			}
			if !seen[n] {
				seen[n], examples[n.warning] = true, append(examples[n.warning], n.example)
			}
		}
	}
	for _, kind := range kinds {
		sentences = append(sentences, message.New("{warning}: {examples}.", message.With("warning", kind), message.With("examples", message.Join("; ", examples[kind]...))))
	}
	return sentences
}
