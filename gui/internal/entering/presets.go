package entering

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func presetSubject() *subject[timetable.Preset, timetable.MeetingID] {
	type row = timetable.Preset
	section := sectionField(func(p *row) *timetable.SectionID { return &p.Meeting.Section }).identifying()
	meeting := number("Meeting", 1, timetable.MaxSectionMeetings, func(p *row) *int { return &p.Meeting.Number }).identifying().headed(wb.Meeting).
		hint("1", "Which of the section's meetings, counting from 1: of 2+1, the double is 1 and the single is 2.")
	day := dayField(timetable.Open, func(p *row) *int { return &p.Day }).hint("any day", "Fix the day, the start, the room, or all three.")
	start := newField("Start", func(v *snapshot, p *row) string { return startText(v.Project.Week, p.Start) },
		func(c *change, p *row, text string) (err error) {
			if p.Start = timetable.Open; text != "" {
				p.Start, err = parseStart(c.Week, text)
			}
			return err
		}).offering(starts).headed(wb.Start).hint("any time", "A preset with both day and start overrides lunch and exclusions.")
	room := one("Room", rooms, func(p *row) *timetable.RoomID { return &p.Room }).headed(wb.Room).hint("any room", "")
	warning := func(v *snapshot, p *row) string { return v.warnings()[p.Meeting] }
	shownSection, shownMeeting := section.column(), meeting.column()
	shownSection.alert = func(v *snapshot, p *row) bool { return warning(v, p) != "" }
	shownMeeting.text = func(v *snapshot, p *row) string {
		return ui.Say("{number} ({length, plural, one {# period} other {# periods}})", message.With("number", p.Meeting.Number), message.With("length", v.Meeting(p.Meeting).Length))
	}
	blank := row{Meeting: timetable.MeetingID{Number: 1}, Day: timetable.Open, Start: timetable.Open}
	return &subject[row, timetable.MeetingID]{
		table: timetable.PresetTable, sheet: wb.Presets, words: presetWords, icon: ui.PinIcon,
		advice: "A preset fixes a meeting's day, start or room, such as a service course whose time another faculty sets. The solver works around it.",
		rows:   func(p *timetable.Project) *[]row { return &p.Presets },
		key:    func(p *row) timetable.MeetingID { return p.Meeting },
		name:   func(v *snapshot, p *row) string { return ui.Render(v.SayMeeting(p.Meeting)) },
		fields: []*field[row]{section, meeting, day, start, room},
		columns: []column[row]{
			shownSection, shownMeeting, day.column().ranked(func(_ *snapshot, p *row) int { return p.Day*timetable.MaxPeriods + p.Start }),
			start.column().ranked(func(_ *snapshot, p *row) int { return p.Start }), room.column(),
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
