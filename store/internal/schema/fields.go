package schema

import (
	"fmt"
	"time"

	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

// The file's words for enumerations, which stay when the screens' words change.
//
//wording:fixed Stored words.
var (
	holderKinds  = []string{"everyone", "term", "group", "instructor", "student", "room", "course", "department"}
	colourings   = []string{"course", "kind", "instructor", "department"}
	colours      = []string{"blue", "amber", "teal", "pink", "lime", "violet", "orange", "sky", "brown", "green", "orchid", "olive", "slate"}
	strengths    = []string{"forbidden", "undesirable", "favoured"}
	weeks        = []string{"every", "odd", "even", "first half", "second half"}
	changeKinds  = []string{"cancelled", "moved", "extra"}
	meetingKinds = []string{"unsaid", "theory", "practice", "lab"}
	standings    = []string{"any", "compulsory", "elective"}
)

func termGroup(r *rows.Record, t *timetable.TermGroup) {
	rows.Number(r, &t.Term)
	rows.Reference(r, &t.Group)
}

func meetingID(r *rows.Record, id *timetable.MeetingID) {
	rows.Number(r, &id.Section)
	rows.Number(r, &id.Number)
}

func times(r *rows.Record, t *timetable.Times) {
	rows.NumberOr(r, &t.Day, timetable.EveryDay)
	rows.Number(r, &t.From)
	rows.Number(r, &t.To)
}

func anyWeeks(r *rows.Record, w *timetable.AnyWeeks) {
	rows.Choice(r, &w.Kind, weeks)
	rows.Number(r, &w.Numbers)
}

func exactTime(r *rows.Record, t *timetable.Time) {
	rows.Number(r, &t.Days)
	rows.Number(r, &t.Start)
	rows.Number(r, &t.End)
	anyWeeks(r, &t.Weeks)
}

func timePattern(r *rows.Record, p *timetable.TimePattern) {
	rows.Number(r, &p.Days)
	rows.Number(r, &p.From)
	rows.Number(r, &p.To)
}

// feature is one of a meeting's features, with a position since keys are numbers.
type feature struct {
	position int
	name     string
}

func featureFields(r *rows.Record, f *feature) {
	rows.Number(r, &f.position)
	rows.Text(r, &f.name)
}

func featuresOf(m *timetable.Meeting) (features []feature) {
	for i, name := range m.Features.Names() {
		features = append(features, feature{i + 1, name})
	}
	return features
}

func setFeatures(m *timetable.Meeting, features []feature) {
	var names []string
	for _, f := range features {
		names = append(names, f.name)
	}
	m.Features = timetable.NewFeatureSet(names...)
}

func cost(r *rows.Record, c *timetable.Cost) {
	rows.Number(r, &c.Hard)
	rows.Number(r, &c.Soft)
}

// date goes round time.Time, which would turn a date that does not exist into another.
func date(r *rows.Record, d *timetable.Date) {
	rows.Formatted(r, d,
		func(d timetable.Date) string { return fmt.Sprintf("%04d-%02d-%02d", d.Year, d.Month, d.Day) },
		func(text string) (d timetable.Date, err error) {
			_, err = fmt.Sscanf(text, "%d-%d-%d", &d.Year, &d.Month, &d.Day)
			return d, err
		})
}

func instant(r *rows.Record, t *time.Time) {
	rows.Formatted(r, t,
		func(t time.Time) string { return t.Format(time.RFC3339Nano) },
		func(text string) (time.Time, error) { return time.Parse(time.RFC3339Nano, text) })
}
