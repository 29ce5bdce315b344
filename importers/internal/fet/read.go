// Package fet reads the files of the timetabling program FET, versions 5 to 7 in official mode.
package fet

import (
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type element = fetfile.Element

// reader builds a project from a file. Its first error sticks, and lookups give
// harmless values after it, so that the steps need not check.
type reader struct {
	root    *element
	project *timetable.Project
	err     error

	days, hours map[string]int
	subjects    map[string]timetable.CourseID
	// tags is false for one that only gathers the activities of a list of rooms.
	tags         map[string]bool
	teachers     map[string]timetable.InstructorID
	studentSets  map[string]*studentSet
	rooms        map[string]timetable.RoomID
	activities   []*activity
	activityByID map[int]*activity
	// bearing lists the active activities of each teacher, subject and tag.
	bearing map[label][]*activity
	// carried holds the constraints whose tags must all be known.
	carried []constraint

	drafts   []*draft
	excluded map[wish][]timetable.PeriodSet
	wishes   []wish
	left     omissions
	// effort counts the steps that grow with the product of two lists of the file.
	effort int
}

// Read reads a FET file as a whole project. The notes list, by kind and count,
// whatever was not carried over.
func Read(source io.Reader) (*timetable.Project, []message.Text, error) {
	file, err := fetfile.Parse(source)
	if err != nil {
		return nil, nil, err
	}
	if err := checkMode(file); err != nil {
		return nil, nil, err
	}
	r := &reader{root: file.Root, project: &timetable.Project{Timetable: timetable.Timetable{}}, excluded: map[wish][]timetable.PeriodSet{}}
	r.project.Institution = strings.TrimSpace(file.Root.Value("Institution_Name"))
	respell(file.Root)
	for _, step := range []func(){
		r.readWeek, r.readNames, r.readStudents, r.readRooms, r.readActivities, r.readConstraints,
		r.findTimetable, r.addSections, r.addExclusions, r.addPresets, r.settleRooms, r.addRules, r.countRemarks,
	} {
		if step(); r.err != nil {
			return nil, nil, r.err
		}
	}
	if err := timetable.Invalid(r.project.Validate()); err != nil {
		return nil, nil, err
	}
	return r.project, append(r.unknownTags(), r.left.notes()...), nil
}

// customVersion matches the versions of FET 5 that became FET 6's other modes.
var customVersion = regexp.MustCompile(`^5\.[\d.]+-(?:(ma\d*\b|algeria|morocco)|(bp)|(mathmake))`)

func checkMode(file fetfile.File) error {
	major, _, _ := strings.Cut(file.Version, ".")
	if major != "5" && major != "6" && major != "7" {
		return message.Error("the file is of FET version {version, quoted}; only files of versions 5 to 7 can be read", message.With("version", shortened(file.Version)))
	}
	mode := strings.ToLower(strings.ReplaceAll(strings.TrimSpace(file.Root.Value(modeTag)), "_", " "))
	if custom := customVersion.FindStringSubmatch(file.Version); custom != nil {
		for i, name := range []string{"mornings afternoons", "block planning", "terms"} { //wording:fixed FET's names for its modes.
			if custom[i+1] != "" {
				mode = name
			}
		}
	}
	if mode != "" && mode != "official" {
		return message.Error("the file is in FET's {mode, quoted} mode, which gives days and hours another meaning; only the official mode can be read",
			message.With("mode", shortened(mode)))
	}
	return nil
}

func (r *reader) fail(e *element, pattern message.Pattern, values ...message.Value) {
	if r.err == nil {
		r.err = message.Error("line {line}: {fault}", message.With("line", e.Line), message.With("fault", message.New(pattern, values...)))
	}
}

// maxEffort is about a second's work, and a hundred times that of FET's largest example.
const maxEffort = 200_000_000

// spend reports whether so many more steps can be afforded.
func (r *reader) spend(e *element, steps int) bool {
	if r.effort += steps; r.effort > maxEffort {
		r.fail(e, "the file has too many activities, students sets and constraints together; divide it into smaller files")
	}
	return r.err == nil
}

// need returns the first child that has one of the names, or fails and returns an empty element.
func (r *reader) need(e *element, names ...string) *element {
	if child := e.Child(names...); child != nil {
		return child
	}
	r.fail(e, "<{tag}> has no <{child}>; add it, or save the file again from FET", message.With("tag", e.Name), message.With("child", names[0]))
	return &element{}
}

// whole reads an element's whole number from least to most. After an error it returns least.
func (r *reader) whole(e *element, least, most int) int {
	n, err := strconv.Atoi(strings.TrimSpace(e.Text))
	if err != nil || n < least || n > most {
		r.fail(e, "<{tag}> is {found, quoted}; it must be a whole number from {least} to {most}",
			message.With("tag", e.Name), message.With("found", shortened(e.Text)), message.With("least", least), message.With("most", most))
		return least
	}
	return n
}

// optional reads a child's whole number up to most, or returns absent when the child is missing or blank.
func (r *reader) optional(e *element, name string, most, absent int) int {
	if strings.TrimSpace(e.Value(name)) == "" {
		return absent
	}
	return r.whole(e.Child(name), 0, most)
}

// flag reads a child's true or false, which early files write as yes or no.
func (r *reader) flag(e *element, name string, absent bool) bool {
	switch text := e.Value(name); strings.ToLower(strings.TrimSpace(text)) {
	case "":
		return absent
	case "true", "yes", "1":
		return true
	case "false", "no", "0":
		return false
	default:
		r.fail(e.Child(name), "<{tag}> is {found, quoted}; it must be true or false", message.With("tag", name), message.With("found", shortened(text)))
		return absent
	}
}

// find returns what the element's text names in one of the file's lists.
func find[T any](r *reader, list map[string]T, k kind, e *element) T {
	found, known := list[e.Text]
	if !known {
		r.fail(e, "{thing} is not in the file's list; correct the name, or add it to the list", message.With("thing", k.called(e.Text)))
	}
	return found
}

// enter adds an item to one of the file's lists under its name, and returns the name that the project gives it.
func enter[T any](r *reader, list map[string]T, k kind, name *element, item T) string {
	if _, twice := list[name.Text]; twice {
		r.fail(name, "{thing} is listed twice; give each its own name", message.With("thing", k.called(name.Text)))
	}
	list[name.Text] = item
	return shown(name.Text, k, len(list))
}

// shown replaces a name of only spaces, which FET allows.
func shown(name string, k kind, number int) string {
	if strings.TrimSpace(name) == "" {
		return fmt.Sprintf("Unnamed %s %d", k.word, number) //wording:fixed It becomes the project's data.
	}
	return name
}

func shortened(text string) string {
	if runes := []rune(text); len(runes) > 60 {
		text = string(runes[:60]) + "…"
	}
	return text
}
