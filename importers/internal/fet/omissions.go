package fet

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// omissions counts what the project lacks of the file, by the words that follow the count.
type omissions map[omission]int

type omission struct {
	// compulsory marks a constraint at 100%, without which FET may refuse our timetables.
	compulsory bool
	noun, rest string
}

func (o *omissions) add(what omission) {
	if *o == nil {
		*o = omissions{}
	}
	(*o)[what]++
}

func (r *reader) omit(noun, rest string) { r.left.add(omission{noun: noun, rest: rest}) }

// omitConstraint records a constraint that no rule can express.
func (r *reader) omitConstraint(c constraint) {
	what := omission{compulsory: c.weight == timetable.Hard, noun: "constraint", rest: c.kind + " below 100%"}
	if what.compulsory {
		what.rest = c.kind + " at 100%"
	}
	r.left.add(what)
}

// notes gives a sentence for each kind, the compulsory constraints first.
func (o omissions) notes() []string {
	kinds := slices.SortedFunc(maps.Keys(o), func(a, b omission) int { return strings.Compare(a.noun+a.rest, b.noun+b.rest) })
	var grave, others []string
	for _, what := range kinds {
		note := fmt.Sprintf("Not carried over from FET: %s.", strings.TrimSpace(timetable.Plural(o[what], what.noun)+" "+what.rest))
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
		r.omit("item", "of "+generationOptions)
	}
	var visit func(*element)
	visit = func(e *element) {
		switch text := strings.TrimSpace(e.Text); {
		case text == "":
		case e.Name == "Comments" && text != "Default comments" && text != fetfile.RoomListComment:
			r.omit("comment", "")
		case e.Name == "Target_Number_of_Hours" && text != "0":
			r.omit("target", "for a teacher's number of hours")
		case e.Name == "Qualified_Subject":
			r.omit("qualification", "of a teacher for a subject")
		case e.Name == "Long_Name" || e.Name == "Code":
			r.omit("further name", "("+e.Name+")")
		}
		for child := range e.All() {
			visit(child)
		}
	}
	visit(r.root)
}
