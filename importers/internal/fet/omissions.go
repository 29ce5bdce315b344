package fet

import (
	"maps"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// omissions counts what the project lacks of the file.
type omissions map[omission]int

type omission struct {
	// compulsory marks a constraint at 100%, without which FET may refuse our timetables.
	compulsory bool
	// counted has the placeholder count, and may have tag.
	counted message.Pattern
	tag     string
}

func (o *omissions) add(what omission) {
	if *o == nil {
		*o = omissions{}
	}
	(*o)[what]++
}

func (r *reader) omit(counted message.Pattern, tag string) {
	r.left.add(omission{counted: counted, tag: tag})
}

func (o omission) say(count int) message.Text {
	return message.New(o.counted, message.With("count", count), message.With("tag", o.tag))
}

// omitConstraint records a constraint that no rule can express.
func (r *reader) omitConstraint(c constraint) {
	what := omission{compulsory: c.weight == timetable.Hard, counted: "{count, plural, one {# constraint} other {# constraints}} {tag} below 100%", tag: c.kind}
	if what.compulsory {
		what.counted = "{count, plural, one {# constraint} other {# constraints}} {tag} at 100%"
	}
	r.left.add(what)
}

// notes gives a sentence for each kind, the compulsory constraints first.
func (o omissions) notes() []message.Text {
	kinds := slices.SortedFunc(maps.Keys(o), func(a, b omission) int { return strings.Compare(a.say(1).String(), b.say(1).String()) }) //wording:fixed The order is the same in every language.
	var grave, others []message.Text
	for _, what := range kinds {
		note := message.New("Not carried over from FET: {what}.", message.With("what", what.say(o[what])))
		if what.compulsory {
			grave = append(grave, note)
		} else {
			others = append(others, note)
		}
	}
	return append(grave, others...)
}

// countRemarks counts what FET keeps without its bearing on a timetable.
func (r *reader) countRemarks() {
	for range r.root.Child(generationOptions).All() {
		r.omit("{count, plural, one {# item} other {# items}} of {tag}", generationOptions)
	}
	var visit func(*element)
	visit = func(e *element) {
		switch text := strings.TrimSpace(e.Text); {
		case text == "":
		case e.Name == commentsTag && text != "Default comments" && text != fetfile.RoomListComment: //wording:fixed FET's own words.
			r.omit("{count, plural, one {# comment} other {# comments}}", "")
		case e.Name == "Target_Number_of_Hours" && text != "0":
			r.omit("{count, plural, one {# target} other {# targets}} for a teacher's number of hours", "")
		case e.Name == "Qualified_Subject":
			r.omit("{count, plural, one {# qualification} other {# qualifications}} of a teacher for a subject", "")
		case e.Name == "Long_Name" || e.Name == codeTag:
			r.omit("{count, plural, one {# further name} other {# further names}} ({tag})", e.Name)
		}
		for child := range e.All() {
			visit(child)
		}
	}
	visit(r.root)
}
