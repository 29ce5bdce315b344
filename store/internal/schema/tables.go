//wording:fixed The names of tables and columns.

package schema

import (
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

var header = rows.Shape[timetable.Project]{
	Table: rows.NewTable("project", "id", "handed_back handed_back_at institution invigilators_per_room students_per_invigilator semester first_date last_date time_zone lunch_period last_id week_count recess load_unit evening_minute loads_in_full colour_by"),
	Fields: func(r *rows.Record, p *timetable.Project) {
		rows.Number(r, new(1))
		rows.Text(r, &p.HandedBack.Department)
		rows.Number(r, &p.HandedBack.LastID)
		rows.Text(r, &p.Institution)
		rows.Number(r, &p.Invigilation.PerRoom)
		rows.Number(r, &p.Invigilation.OneFor)
		rows.Text(r, &p.Semester.Name)
		date(r, &p.Semester.First)
		date(r, &p.Semester.Last)
		rows.Text(r, &p.Semester.TimeZone)
		rows.NumberOr(r, &p.Week.Lunch, timetable.NoLunch)
		rows.Number(r, &p.LastID)
		rows.Number(r, &p.Semester.Length)
		rows.Number(r, &p.Semester.Recess)
		rows.Choice(r, &p.Loads.Unit, []string{"usual", "periods", "hours"})
		rows.Number(r, &p.Loads.Evening)
		rows.Flag(r, &p.Loads.InFull)
		rows.Choice(r, &p.Colouring.By, colourings)
	},
	Parts: []rows.Part[timetable.Project]{
		savedLists, fileLayouts, sittings,
		rows.Slice(rows.NewTable("holidays", "project position", "date"),
			func(p *timetable.Project) *[]timetable.Date { return &p.Semester.Holidays }, date),
		rows.Slice(rows.NewTable("chosen_colours", "project position", "colour_by subject colour"),
			func(p *timetable.Project) *[]timetable.ChosenColour { return &p.Colouring.Chosen },
			func(r *rows.Record, c *timetable.ChosenColour) {
				rows.Choice(r, &c.By, colourings)
				rows.Number(r, &c.ID)
				rows.Choice(r, &c.Colour, colours)
			}),
		rows.Slice(rows.NewTable("days", "project position", "name date"),
			func(p *timetable.Project) *[]timetable.Day { return &p.Week.Days },
			func(r *rows.Record, d *timetable.Day) {
				rows.Text(r, &d.Name)
				date(r, &d.Date)
			}),
		rows.Slice(rows.NewTable("periods", "project position", "label start_minute end_minute"),
			func(p *timetable.Project) *[]timetable.Period { return &p.Week.Periods },
			func(r *rows.Record, p *timetable.Period) {
				rows.Text(r, &p.Label)
				rows.Number(r, &p.Start)
				rows.Number(r, &p.End)
			}),
	},
}

// pieces are in an order that puts whatever a row refers to before it.
var pieces = [...]piece{
	headerPiece(),
	designPiece(),
	list(rows.NewTable("departments", "id", "name lunch starts position"),
		func(p *timetable.Project) *[]timetable.Department { return &p.Departments },
		func(r *rows.Record, d *timetable.Department) {
			rows.Number(r, &d.ID)
			rows.Text(r, &d.Name)
			rows.Text(r, &d.Lunch)
			rows.Text(r, &d.Starts)
		}, same),
	list(rows.NewTable("terms", "id", "name department from_minute to_minute position"),
		func(p *timetable.Project) *[]timetable.Term { return &p.Terms },
		func(r *rows.Record, t *timetable.Term) {
			rows.Number(r, &t.ID)
			rows.Text(r, &t.Name)
			rows.Reference(r, &t.Department)
			rows.Number(r, &t.From)
			rows.Number(r, &t.To)
		}, same),
	list(rows.NewTable("term_groups", "id", "term name split position"),
		func(p *timetable.Project) *[]timetable.Group { return &p.Groups },
		func(r *rows.Record, g *timetable.Group) {
			rows.Number(r, &g.ID)
			rows.Number(r, &g.Term)
			rows.Text(r, &g.Name)
			rows.Text(r, &g.Split)
		}, deeplySame,
		rows.Slice(rows.NewTable("group_members", "term_group position", "member"),
			func(g *timetable.Group) *[]timetable.GroupID { return &g.Members }, rows.Number),
	),
	list(rows.NewTable("instructors", "id", "name department least_load most_load released_load most_duties title short_name email position"),
		func(p *timetable.Project) *[]timetable.Instructor { return &p.Instructors },
		func(r *rows.Record, i *timetable.Instructor) {
			rows.Number(r, &i.ID)
			rows.Text(r, &i.Name)
			rows.Reference(r, &i.Department)
			rows.Number(r, &i.LeastLoad)
			optional(r, &i.MostLoad)
			rows.Number(r, &i.Release)
			optional(r, &i.MostDuties)
			rows.Text(r, &i.Title)
			rows.Text(r, &i.ShortName)
			rows.Text(r, &i.Email)
		}, deeplySame,
		rows.Slice(rows.NewTable("instructor_tags", "instructor position", "tag"),
			func(i *timetable.Instructor) *[]string { return &i.Tags }, rows.Text),
	),
	list(rows.NewTable("buildings", "id", "name position"),
		func(p *timetable.Project) *[]timetable.Building { return &p.Buildings },
		func(r *rows.Record, b *timetable.Building) {
			rows.Number(r, &b.ID)
			rows.Text(r, &b.Name)
		}, same),
	list(rows.NewTable("journeys", "origin destination", "minutes position"),
		func(p *timetable.Project) *[]timetable.Journey { return &p.Journeys },
		func(r *rows.Record, j *timetable.Journey) {
			rows.Number(r, &j.From)
			rows.Number(r, &j.To)
			rows.Number(r, &j.Minutes)
		}, same),
	list(rows.NewTable("rooms", "id", "name capacity building shared exam_seats cost separate position"),
		func(p *timetable.Project) *[]timetable.Room { return &p.Rooms },
		func(r *rows.Record, room *timetable.Room) {
			rows.Number(r, &room.ID)
			rows.Text(r, &room.Name)
			rows.NumberOr(r, &room.Capacity, timetable.AnySize)
			rows.Reference(r, &room.Building)
			rows.Flag(r, &room.Shared)
			optional(r, &room.ExamSeats)
			rows.Number(r, &room.Cost)
			rows.Flag(r, &room.Separate)
		}, deeplySame,
		rows.Slice(rows.NewTable("room_features", "room position", "feature"),
			func(room *timetable.Room) *[]string { return &room.Features }, rows.Text),
	),
	list(rows.NewTable("room_journeys", "origin destination", "minutes position"),
		func(p *timetable.Project) *[]timetable.RoomJourney { return &p.RoomJourneys },
		func(r *rows.Record, j *timetable.RoomJourney) {
			rows.Number(r, &j.From)
			rows.Number(r, &j.To)
			rows.Number(r, &j.Minutes)
		}, same),
	list(rows.NewTable("standard_times", "id", "name position"),
		func(p *timetable.Project) *[]timetable.StandardTimes { return &p.StandardTimes },
		func(r *rows.Record, s *timetable.StandardTimes) {
			rows.Number(r, &s.ID)
			rows.Text(r, &s.Name)
		}, deeplySame,
		rows.Slice(rows.NewTable("time_choices", "standard_times position", "days start_minute end_minute weeks week_numbers cost"),
			func(s *timetable.StandardTimes) *[]timetable.TimeChoice { return &s.Choices },
			func(r *rows.Record, c *timetable.TimeChoice) {
				exactTime(r, &c.Time)
				rows.Number(r, &c.Cost)
			}),
	),
	list(rows.NewTable("courses", "id", "code title department position"),
		func(p *timetable.Project) *[]timetable.Course { return &p.Courses },
		func(r *rows.Record, c *timetable.Course) {
			rows.Number(r, &c.ID)
			rows.Text(r, &c.Code)
			rows.Text(r, &c.Title)
			rows.Reference(r, &c.Department)
		}, same),
	list(rows.NewTable("sections", "id", "course name part way goes_with most_students online staff_needed load title reference credits size no_room split_over min_days standard_times alternatives elective position"),
		func(p *timetable.Project) *[]timetable.Section { return &p.Sections },
		func(r *rows.Record, s *timetable.Section) {
			rows.Number(r, &s.ID)
			rows.Number(r, &s.Course)
			rows.Text(r, &s.Name)
			sectionOffer(r, s)
			rows.Text(r, &s.Title)
			rows.Text(r, &s.Reference)
			rows.Text(r, &s.Credits)
			rows.Number(r, &s.Size)
			rows.Flag(r, &s.NoRoom)
			rows.Number(r, &s.SplitOver)
			rows.Number(r, &s.MinDays)
			rows.Reference(r, &s.StandardTimes)
			rows.Text(r, &s.Alternatives)
			rows.Flag(r, &s.Elective)
		}, deeplySame,
		rows.Slice(rows.NewTable("section_codes", "section position", "code"),
			func(s *timetable.Section) *[]string { return &s.OtherCodes }, rows.Text),
		otherColumns,
		rows.Slice(rows.NewTable("meetings", "section number", "length weeks source_id week_numbers minutes kind no_room"),
			func(s *timetable.Section) *[]timetable.Meeting { return &s.Meetings },
			func(r *rows.Record, m *timetable.Meeting) {
				rows.Number(r, &m.Length)
				rows.Choice(r, &m.Weeks, weeks)
				rows.Number(r, &m.SourceID)
				rows.Number(r, &m.Numbers)
				rows.Number(r, &m.Minutes)
				rows.Choice(r, &m.Kind, meetingKinds)
				rows.Flag(r, &m.NoRoom)
			},
			rows.Owned(rows.Shape[feature]{Table: rows.NewTable("meeting_features", "section meeting position", "feature"), Fields: featureFields}, 2, featuresOf, setFeatures),
			rows.Owned(rows.Shape[timetable.InstructorID]{Table: rows.NewTable("meeting_instructors", "section meeting instructor", ""), Fields: rows.Number[timetable.InstructorID]}, 2,
				func(m *timetable.Meeting) []timetable.InstructorID { return m.Instructors.IDs() },
				func(m *timetable.Meeting, ids []timetable.InstructorID) {
					m.Instructors = timetable.NewInstructorSet(ids...)
				})),
		rows.Slice(rows.NewTable("section_instructors", "section position", "instructor"),
			func(s *timetable.Section) *[]timetable.InstructorID { return &s.Instructors }, rows.Number),
		rows.Slice(rows.NewTable("section_terms", "section position", "term term_group"),
			func(s *timetable.Section) *[]timetable.TermGroup { return &s.Terms }, termGroup),
		rows.Slice(rows.NewTable("section_kept_for", "section position", "term"),
			func(s *timetable.Section) *[]timetable.TermID { return &s.KeptFor }, rows.Number),
		rows.Slice(rows.NewTable("section_features", "section position", "feature"),
			func(s *timetable.Section) *[]string { return &s.Features }, rows.Text),
		rows.Slice(rows.NewTable("section_tags", "section position", "tag"),
			func(s *timetable.Section) *[]string { return &s.Tags }, rows.Text),
		rows.Slice(rows.NewTable("section_only_times", "section position", "days from_minute to_minute"),
			func(s *timetable.Section) *[]timetable.TimePattern { return &s.OnlyTimes }, timePattern),
		rows.Slice(rows.NewTable("section_time_costs", "section position", "days from_minute to_minute cost"),
			func(s *timetable.Section) *[]timetable.CostedTimes { return &s.TimeCosts },
			func(r *rows.Record, c *timetable.CostedTimes) {
				timePattern(r, &c.TimePattern)
				rows.Number(r, &c.Cost)
			}),
		rows.Slice(rows.NewTable("section_rooms", "section position", "room cost"),
			func(s *timetable.Section) *[]timetable.CostedRoom { return &s.Rooms },
			func(r *rows.Record, c *timetable.CostedRoom) {
				rows.Number(r, &c.Room)
				rows.Number(r, &c.Cost)
			}),
	),
	list(rows.NewTable("students", "id", "code name term pinned stand_in extra_time separate_room position"),
		func(p *timetable.Project) *[]timetable.Student { return &p.Students },
		func(r *rows.Record, s *timetable.Student) {
			rows.Number(r, &s.ID)
			rows.Text(r, &s.Code)
			rows.Text(r, &s.Name)
			rows.Reference(r, &s.Term)
			rows.Flag(r, &s.Pinned)
			rows.Flag(r, &s.StandIn)
			rows.Number(r, &s.ExtraTime)
			rows.Flag(r, &s.SeparateRoom)
		}, same),
	list(rows.NewTable("enrolments", "student section", "position"),
		func(p *timetable.Project) *[]timetable.Enrolment { return &p.Enrolments },
		func(r *rows.Record, e *timetable.Enrolment) {
			rows.Number(r, &e.Student)
			rows.Number(r, &e.Section)
		}, same),
	list(rows.NewTable("presets", "section meeting", "day start room start_minute days weeks week_numbers position"),
		func(p *timetable.Project) *[]timetable.Preset { return &p.Presets },
		func(r *rows.Record, p *timetable.Preset) {
			meetingID(r, &p.Meeting)
			rows.NumberOr(r, &p.Day, timetable.Open)
			rows.NumberOr(r, &p.Start, timetable.Open)
			rows.Reference(r, &p.Room)
			rows.Number(r, &p.At)
			rows.Number(r, &p.Days)
			anyWeeks(r, &p.Weeks)
		}, same),
	list(rows.NewTable("exclusions", "id", "holder_kind holder day first_period last_period strength start_minute end_minute weeks week_numbers label for_courses position"),
		func(p *timetable.Project) *[]timetable.Exclusion { return &p.Exclusions },
		func(r *rows.Record, e *timetable.Exclusion) {
			rows.Number(r, &e.ID)
			rows.Choice(r, &e.Holder.Kind, holderKinds)
			rows.Reference(r, &e.Holder.ID)
			times(r, &e.Times)
			rows.Choice(r, &e.Strength, strengths)
			rows.Number(r, &e.Start)
			rows.Number(r, &e.End)
			anyWeeks(r, &e.Weeks)
			rows.Text(r, &e.Label)
			rows.Flag(r, &e.ForCourses)
		}, same),
	list(rows.NewTable("rules", "id", "kind weight who counting n each_section gap factor only_standing only_kind position"),
		func(p *timetable.Project) *[]timetable.Rule { return &p.Rules },
		func(r *rows.Record, rule *timetable.Rule) {
			rows.Number(r, &rule.ID)
			rows.Text(r, &rule.Kind)
			rows.Number(r, &rule.Weight)
			rows.Choice(r, &rule.Who, holderKinds)
			rows.Text(r, &rule.Counting)
			rows.Number(r, &rule.Limit)
			rows.Flag(r, &rule.EachSection)
			rows.Number(r, &rule.Gap)
			rows.Number(r, &rule.Factor)
			rows.Choice(r, &rule.Scope.Only.Standing, standings)
			rows.Choice(r, &rule.Scope.Only.Kind, meetingKinds)
		}, deeplySame,
		rows.Slice(rows.NewTable("rule_departments", "rule position", "department"),
			func(rule *timetable.Rule) *[]timetable.DepartmentID { return &rule.Scope.Departments }, rows.Number),
		rows.Slice(rows.NewTable("rule_terms", "rule position", "term term_group"),
			func(rule *timetable.Rule) *[]timetable.TermGroup { return &rule.Scope.Terms }, termGroup),
		rows.Slice(rows.NewTable("rule_instructors", "rule position", "instructor"),
			func(rule *timetable.Rule) *[]timetable.InstructorID { return &rule.Scope.Instructors }, rows.Number),
		rows.Slice(rows.NewTable("rule_sections", "rule position", "section"),
			func(rule *timetable.Rule) *[]timetable.SectionID { return &rule.Scope.Sections }, rows.Number),
		rows.Slice(rows.NewTable("rule_meetings", "rule position", "section meeting"),
			func(rule *timetable.Rule) *[]timetable.MeetingID { return &rule.Scope.Meetings }, meetingID),
		rows.Slice(rows.NewTable("rule_tags", "rule position", "tag"),
			func(rule *timetable.Rule) *[]string { return &rule.Scope.Tags }, rows.Text),
		rows.Slice(rows.NewTable("rule_only_departments", "rule position", "department"),
			func(rule *timetable.Rule) *[]timetable.DepartmentID { return &rule.Scope.Only.Departments }, rows.Number),
		rows.Slice(rows.NewTable("rule_only_terms", "rule position", "term term_group"),
			func(rule *timetable.Rule) *[]timetable.TermGroup { return &rule.Scope.Only.Terms }, termGroup),
		rows.Slice(rows.NewTable("rule_only_tags", "rule position", "tag"),
			func(rule *timetable.Rule) *[]string { return &rule.Scope.Only.Tags }, rows.Text),
		rows.Slice(rows.NewTable("rule_times", "rule position", "day first_period last_period"),
			func(rule *timetable.Rule) *[]timetable.Times { return &rule.Times }, times),
		rows.Slice(rows.NewTable("rule_rooms", "rule position", "room"),
			func(rule *timetable.Rule) *[]timetable.RoomID { return &rule.Rooms }, rows.Number),
		rows.Slice(rows.NewTable("rule_patterns", "rule position", ""),
			func(rule *timetable.Rule) *[][]int { return &rule.Patterns }, func(*rows.Record, *[]int) {},
			rows.Slice(rows.NewTable("rule_pattern_days", "rule pattern position", "day"),
				func(days *[]int) *[]int { return days }, rows.Number)),
	),
	list(rows.NewTable("date_changes", "id", "section meeting date kind new_date start_minute end_minute room note position"),
		func(p *timetable.Project) *[]timetable.DateChange { return &p.DateChanges },
		func(r *rows.Record, c *timetable.DateChange) {
			rows.Number(r, &c.ID)
			rows.Number(r, &c.Section)
			rows.Reference(r, &c.Meeting)
			date(r, &c.Date)
			rows.Choice(r, &c.Kind, changeKinds)
			date(r, &c.NewDate)
			rows.Number(r, &c.Start)
			rows.Number(r, &c.End)
			rows.Reference(r, &c.Room)
			rows.Text(r, &c.Note)
		}, deeplySame,
		rows.Slice(rows.NewTable("date_change_instructors", "date_change position", "instructor"),
			func(c *timetable.DateChange) *[]timetable.InstructorID { return &c.Instructors }, rows.Number),
	),
	requestsPiece(),
	demandPiece(),
	abilitiesPiece(),
	bookingsPiece(),
	sourcesPiece(),
	answersPiece(),
	timetablePiece(),
	chosenEnrolmentsPiece(),
	postingsPiece(),
	dutiesPiece(),
}
