package entering

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func presetSubject() *subject[timetable.Preset, timetable.MeetingID] {
	type row = timetable.Preset
	section := sectionField(func(p *row) *timetable.SectionID { return &p.Meeting.Section }).identifying()
	meeting := number("Meeting", 1, timetable.MaxSectionMeetings, func(p *row) *int { return &p.Meeting.Number }).identifying().headed(wb.Meeting).
		hint("1", "Which of the section's meetings, counting from 1: of 2+1, the double is 1 and the single is 2.")
	choices := func(v *snapshot) []timetable.Option {
		id, _ := sections.find(newChange(v.Project, v.Index), section.Text())
		if first := v.Meeting(timetable.MeetingID{Section: id, Number: 1}); first != nil && first.Section.StandardTimes != 0 {
			return v.Options(first)
		}
		return nil
	}
	day, start, weeks := presetDayField(choices), presetStartField(choices), presetWeeksField()
	room := one("Room", rooms, func(p *row) *timetable.RoomID { return &p.Room }).headed(wb.Room).hint("any room", "")
	warning := func(v *snapshot, p *row) string { return v.warnings()[p.Meeting] }
	shownSection, shownMeeting := section.column(), meeting.column()
	shownSection.alert = func(v *snapshot, p *row) bool { return warning(v, p) != "" }
	shownMeeting.text = func(v *snapshot, p *row) string {
		if m := v.Meeting(p.Meeting); m.Section.StandardTimes != 0 {
			return ui.Say("{number} (standard times)", message.With("number", p.Meeting.Number))
		} else if m.Minutes != 0 {
			return ui.Say("{number} ({minutes} min)", message.With("number", p.Meeting.Number), message.With("minutes", m.Minutes))
		}
		return ui.Say("{number} ({length, plural, one {# period} other {# periods}})", message.With("number", p.Meeting.Number), message.With("length", v.Meeting(p.Meeting).Length))
	}
	blank := row{Meeting: timetable.MeetingID{Number: 1}, Day: timetable.Open, Start: timetable.Open}
	return &subject[row, timetable.MeetingID]{
		table: timetable.PresetTable, sheet: wb.Presets, words: presetWords, icon: ui.PinIcon,
		advice: "A preset fixes a meeting's day, start or room, such as a service course whose time another faculty sets. The solver works around it.",
		rows:   func(p *timetable.Project) *[]row { return &p.Presets },
		key:    func(p *row) timetable.MeetingID { return p.Meeting },
		name:   func(v *snapshot, p *row) string { return ui.Render(v.SayMeeting(p.Meeting)) },
		fields: append([]*field[row]{section, meeting, day, start, room}, folded("Less often needed", weeks)...),
		columns: []column[row]{
			shownSection, shownMeeting, day.column().ranked(func(_ *snapshot, p *row) int { return p.Day*timetable.MaxPeriods + p.Start }),
			start.column().ranked(func(_ *snapshot, p *row) int { return p.Start*int(edit.WholeDay) + int(p.At) }), room.column(), weeks.column().optional(),
			{title: ui.Say("Title"), sparse: true, text: func(v *snapshot, p *row) string { return v.Title(v.Section(p.Meeting.Section)) }},
		},
		blank: blank,
		added: func(c *change, _ *row) { c.needRule(timetable.KeepPreset) },
		picks: func(p *row, at ui.Place) bool {
			return slices.Contains(at.Meetings, p.Meeting) || len(at.Meetings) == 0 && at.Section == p.Meeting.Section
		},
		start: func(at ui.Place) (row, bool) {
			offered := blank
			offered.Meeting = cmp.Or(append(slices.Clone(at.Meetings), timetable.MeetingID{Section: at.Section, Number: 1})...)
			return offered, offered.Meeting.Section != 0
		},
		links: func(p *row) []link {
			return []link{
				{"Section", ui.Place{Screen: ui.CoursesScreen, Section: p.Meeting.Section}},
				{"Timetable", ui.Place{Screen: ui.TimetableScreen, Section: p.Meeting.Section, Meetings: []timetable.MeetingID{p.Meeting}}},
			}
		},
		remark: func(v *snapshot, p *row) string {
			if p.Meeting.Section == 0 {
				return ""
			}
			return warning(v, p)
		},
	}
}

// standardChoices lists the standard times of the section that is typed, if it has any.
type standardChoices func(*snapshot) []timetable.Option

func (choices standardChoices) or(usual func(*snapshot) []string, write func(*snapshot, timetable.Time) string) func(*snapshot) []string {
	return func(v *snapshot) (texts []string) {
		for _, option := range choices(v) {
			if text := write(v, option.Exact); !slices.Contains(texts, text) {
				texts = append(texts, text)
			}
		}
		if texts == nil {
			return usual(v)
		}
		return texts
	}
}

// presetDayField takes several days for a section at standard times.
func presetDayField(choices standardChoices) *field[timetable.Preset] {
	f := dayField(timetable.Open, func(p *timetable.Preset) *int { return &p.Day }).hint("any day", "Fix the day, the start, the room, or all three.")
	getOne, setOne := f.get, f.set
	f.get = func(v *snapshot, p *timetable.Preset) string {
		if p.Days != 0 {
			return sayDays(v.Project.Week, p.Days)
		}
		return getOne(v, p)
	}
	f.set = func(c *change, p *timetable.Preset, text string) error {
		p.Days = 0
		err := setOne(c, p, text)
		if days, unread := parseDays(c.Week, text); unread == nil {
			if p.Day, err = days.First(), nil; days.Count() > 1 || meetsOnJust(c.before, p.Meeting, days) {
				p.Days = days
			}
		}
		return err
	}
	f.Dependent = true
	return f.offering(choices.or(f.choices, func(v *snapshot, t timetable.Time) string { return sayDays(v.Project.Week, t.Days) }))
}

// meetsOnJust reports whether one of the meeting's standard times has these days and no other.
func meetsOnJust(x *timetable.Index, id timetable.MeetingID, days timetable.DaySet) bool {
	m := x.Meeting(id)
	return m != nil && m.Section.StandardTimes != 0 && slices.ContainsFunc(x.Options(m), func(o timetable.Option) bool { return o.Exact.Days == days })
}

func presetStartField(choices standardChoices) *field[timetable.Preset] {
	f := newField("Start", func(v *snapshot, p *timetable.Preset) string {
		if p.At != 0 {
			return p.At.String()
		}
		return startText(v.Project.Week, p.Start)
	}, setPresetStart).headed(wb.Start).hint("any time", "A period's start, or any minute. A preset with both day and start overrides lunch and exclusions.")
	f.Dependent = true
	return f.offering(choices.or(starts, func(_ *snapshot, t timetable.Time) string { return t.Start.String() }))
}

func setPresetStart(c *change, p *timetable.Preset, text string) (err error) {
	if p.Start, p.At = timetable.Open, 0; text == "" {
		return nil
	}
	if p.Start, err = parseStart(c.Week, text); err == nil || !c.Week.Timed() {
		return err
	}
	start, err := parseMinute(c.Week, text)
	if err == nil {
		edit.PresetAt(c.Week, p, start)
	}
	return err
}

// presetWeeksField shows an ordinary meeting's own weeks.
func presetWeeksField() *field[timetable.Preset] {
	f := weeksField("Like 3-6, 9. They become the meeting's weeks; among standard times, they choose those with these weeks.",
		func(p *timetable.Preset) *timetable.AnyWeeks { return &p.Weeks })
	f.get = func(v *snapshot, p *timetable.Preset) string {
		if m := v.Meeting(p.Meeting); m != nil && m.Section.StandardTimes == 0 {
			return sayWeeks(m.AnyWeeks())
		}
		return sayWeeks(p.Weeks)
	}
	f.set = func(c *change, p *timetable.Preset, text string) error {
		weeks, err := parseWeeks(text)
		if m := c.before.Meeting(p.Meeting); err == nil && m != nil && (text != "" || m.Preset != nil) {
			c.lose(edit.PresetWeeks(c.Project, p, weeks))
		}
		return err
	}
	return f
}
