package entering

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var meetingKinds = []struct {
	kind            timetable.MeetingKind
	needs, taughtBy message.Pattern
}{
	{timetable.Theory, "Theory room", "Theory by"},
	{timetable.Practice, "Practice room", "Practice by"},
	{timetable.Lab, "Lab room", "Lab by"},
}

const noRoom message.Pattern = "no room"

// kindFields lets Meetings name their kinds. Each kind that it names then has a field for its room's needs and one for its instructors.
func kindFields(own declared[timetable.Section]) (all []*field[timetable.Section]) {
	type row = timetable.Section
	lengths := withKinds(own)
	leaveToKinds(own.named(wb.MeetingNeeds), needsOf)
	leaveToKinds(own.named(wb.TaughtBy), instructorsOf)
	for _, k := range meetingKinds {
		needs := refer(ofKind(k.needs, k.kind, needsOf, sayNeeds, setNeeds), features).
			offering(func(v *snapshot) []string { return append(features.names(v), ui.Say(noRoom)) }).
			hint("no further needs", "What the room of these meetings must have, such as computers; or write no room.")
		taughtBy := refer(ofKind(k.taughtBy, k.kind, instructorsOf, sayInstructors, setInstructors), instructorsOrNew).
			hint("all its instructors", "Who teaches these meetings. Someone who is not under Instructors teaches only these.")
		for _, f := range []*field[row]{needs, taughtBy} {
			all = append(all, f.when(func() bool {
				typed, _ := fields.ParseMeetings(lengths.Text())
				return lengths.Applies() && (f.Mixed() || slices.ContainsFunc(typed, func(m timetable.Meeting) bool { return m.Kind == k.kind }))
			}))
		}
	}
	return all
}

// withKinds moves the kinds into Meetings, except at standard times, which have no lengths to write them beside.
func withKinds(own declared[timetable.Section]) (lengths *field[timetable.Section]) {
	type row = timetable.Section
	lengths, kinds := own.named(wb.Meetings), own.named(wb.MeetingKinds)
	lengths.hint("e.g. 2+1", "Each meeting's length in periods: 2+1 is a double and a single. To tell kinds apart, write 2 theory + 2 lab, or 2+0+2.")
	lengths.get = func(_ *snapshot, s *row) string {
		if s.StandardTimes != 0 {
			return ""
		}
		return fields.FormatMeetings(s.Meetings)
	}
	setLengths := lengths.set
	lengths.set = func(c *change, s *row, text string) error {
		if err := setLengths(c, s, text); err != nil {
			return err
		}
		typed, _ := fields.ParseMeetings(text)
		for i := range min(len(typed), len(s.Meetings)) {
			s.Meetings[i].Kind = typed[i].Kind
		}
		return nil
	}
	get, set := kinds.get, kinds.set
	kinds.set = func(c *change, s *row, text string) error {
		if s.StandardTimes == 0 {
			return nil
		}
		return set(c, s, text)
	}
	kinds.get = func(v *snapshot, s *row) string {
		if s.StandardTimes == 0 {
			return ""
		}
		return get(v, s)
	}
	kinds.when(func() bool { return !lengths.Applies() })
	return lengths
}

// byKind reports whether the meetings' kinds alone decide a value.
func byKind[V comparable](s *timetable.Section, value func(timetable.Meeting) V) bool {
	var values [timetable.Lab + 1]V
	for _, m := range s.Meetings {
		if m.Kind != timetable.UnsaidKind {
			values[m.Kind] = value(m)
		}
	}
	return s.StandardTimes == 0 && !slices.ContainsFunc(s.Meetings, func(m timetable.Meeting) bool { return value(m) != values[m.Kind] })
}

// leaveToKinds keeps a field with a value for each meeting empty while the kinds' fields say it all.
func leaveToKinds[V comparable](f *field[timetable.Section], value func(timetable.Meeting) V) {
	get, set := f.get, f.set
	f.get = func(v *snapshot, s *timetable.Section) string {
		if byKind(s, value) {
			return ""
		}
		return get(v, s)
	}
	f.set = func(c *change, s *timetable.Section, text string) error {
		if text == "" && !f.Changed() {
			return nil
		}
		return set(c, s, text)
	}
}

func ofKind[V comparable](label message.Pattern, kind timetable.MeetingKind, value func(timetable.Meeting) V, say func(*snapshot, V) string,
	set func(*change, *timetable.Section, timetable.MeetingKind, string) error,
) *field[timetable.Section] {
	first := func(s *timetable.Section) int {
		return slices.IndexFunc(s.Meetings, func(m timetable.Meeting) bool { return m.Kind == kind })
	}
	f := newField(label,
		func(v *snapshot, s *timetable.Section) string {
			if first(s) < 0 || !byKind(s, value) {
				return ""
			}
			return say(v, value(s.Meetings[first(s)]))
		},
		func(c *change, s *timetable.Section, text string) error {
			if first(s) < 0 || text == "" && c.before.Section(s.ID) == nil {
				return nil
			}
			return set(c, s, kind, text)
		})
	f.List, f.unpasted = true, true
	return f
}

type roomNeeds struct {
	features timetable.FeatureSet
	none     bool
}

func needsOf(m timetable.Meeting) roomNeeds { return roomNeeds{m.Features, m.NoRoom} }

func sayNeeds(_ *snapshot, needs roomNeeds) string {
	names := needs.features.Names()
	if needs.none {
		names = append(names, ui.Say(noRoom))
	}
	return form.Join(names)
}

func setNeeds(c *change, s *timetable.Section, kind timetable.MeetingKind, text string) error {
	typed := form.Split(text)
	rest := slices.DeleteFunc(slices.Clone(typed), func(need string) bool { return strings.EqualFold(need, ui.Say(noRoom)) })
	names, err := features.findAll(c, form.Join(rest))
	s.Meetings = slices.Clone(s.Meetings)
	for i := range s.Meetings {
		if m := &s.Meetings[i]; m.Kind == kind {
			m.Features, m.NoRoom = timetable.NewFeatureSet(names...), len(rest) < len(typed)
		}
	}
	return err
}

func instructorsOf(m timetable.Meeting) timetable.InstructorSet { return m.Instructors }

func sayInstructors(v *snapshot, set timetable.InstructorSet) string {
	return form.Join(each(set.IDs(), func(id timetable.InstructorID) string { return v.Name(id.Holder()) }))
}

func setInstructors(c *change, s *timetable.Section, kind timetable.MeetingKind, text string) error {
	ids, err := instructorsOrNew.findAll(c, text)
	if err == nil {
		edit.Teach(s, kind, ids)
	}
	return err
}
