package diagnose

import (
	"fmt"
	"slices"
	"sort"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sections lists those of the finding's meetings, the one with the fewest periods first.
func (r *relaxer) sections() (sections []*timetable.Section) {
	listed := map[*timetable.Section]bool{}
	for _, m := range r.meetings {
		if section := r.Meetings[m].Section; !listed[section] {
			sections, listed[section] = append(sections, section), true
		}
	}
	slices.SortStableFunc(sections, func(a, b *timetable.Section) int { return total(lengthsOf(a.Meetings)) - total(lengthsOf(b.Meetings)) })
	return sections
}

func lengthsOf(meetings []timetable.Meeting) (lengths []int) {
	for _, meeting := range meetings {
		lengths = append(lengths, meeting.Length)
	}
	return lengths
}

func changeSection(id timetable.SectionID, change func(*timetable.Section)) func(*timetable.Project) {
	return func(p *timetable.Project) {
		if i := slices.IndexFunc(p.Sections, func(s timetable.Section) bool { return s.ID == id }); i >= 0 {
			change(&p.Sections[i])
		}
	}
}

func (r *relaxer) setMeetings(label message.Text, section *timetable.Section, meetings []timetable.Meeting) Relaxation {
	return Relaxation{Label: label, Apply: func(p *timetable.Project) { edit.SetMeetings(p, section.ID, meetings) }}
}

// reshapeSections offers to hold a section's periods in more meetings, or in fewer.
func (r *relaxer) reshapeSections() {
	var changes []Relaxation
	sections := r.sections()
	slices.Reverse(sections)
	for _, further := range []int{1, -1, 2, -2, 3, 4} {
		for _, section := range sections {
			for first := range section.Meetings {
				if meetings := reshaped(section, first, further); meetings != nil {
					label := message.New("Hold {section} as {new} instead of {old}", message.With("section", r.SectionName(section.ID)), message.With("new", sum(lengthsOf(meetings))), message.With("old", sum(lengthsOf(section.Meetings))))
					changes = append(changes, r.setMeetings(label, section, meetings))
				}
			}
		}
	}
	r.offerFirst(changes...)
}

// reshaped returns the section's meetings with the periods of one kind in so many more, or nil if that cannot be.
// The kind is all that differ from the given meeting only in length, and that one must be its first.
func reshaped(section *timetable.Section, first, further int) []timetable.Meeting {
	shape := func(m timetable.Meeting) timetable.Meeting {
		return timetable.Meeting{Weeks: m.Weeks, Numbers: m.Numbers, Minutes: m.Minutes, Instructors: m.Instructors, Kind: m.Kind, Features: m.Features, NoRoom: m.NoRoom}
	}
	kind := shape(section.Meetings[first])
	alike := func(m timetable.Meeting) bool { return shape(m) == kind }
	others := slices.DeleteFunc(slices.Clone(section.Meetings), alike)
	periods, n := total(lengthsOf(section.Meetings))-total(lengthsOf(others)), len(section.Meetings)-len(others)+further
	if n < 1 || n > periods || section.StandardTimes != 0 || kind.Minutes != 0 || slices.IndexFunc(section.Meetings, alike) < first {
		return nil
	}
	meetings := slices.Repeat([]timetable.Meeting{kind}, n)
	for i := range meetings {
		meetings[i].Length = (periods + n - 1 - i) / n
	}
	return slices.Insert(others, first, meetings...)
}

func (r *relaxer) dropMeeting() {
	var changes []Relaxation
	for _, m := range r.meetings {
		if meeting := &r.Meetings[m]; len(meeting.Section.Meetings) > 1 && meeting.Section.StandardTimes == 0 {
			rest := slices.Delete(slices.Clone(meeting.Section.Meetings), meeting.ID.Number-1, meeting.ID.Number)
			label := message.New("Shorten {section} from {old} to {new}", message.With("section", r.SectionName(meeting.ID.Section)), message.With("old", sum(lengthsOf(meeting.Section.Meetings))), message.With("new", sum(lengthsOf(rest))))
			changes = append(changes, r.setMeetings(label, meeting.Section, rest))
		}
	}
	r.offerFirst(changes...)
}

// detach offers to take an overloaded instructor, term or student off the fewest sections.
func (r *relaxer) detach() {
	holder := r.finding.Holder
	if kind := holder.Kind; kind != timetable.InstructorHolder && kind != timetable.TermHolder && kind != timetable.StudentHolder {
		return
	}
	offerFewest(r, r.sections(), func(sections []*timetable.Section) Relaxation {
		var names []string
		for _, section := range sections {
			names = append(names, r.SectionName(section.ID))
		}
		label := message.New("Take {who} off {sections}", message.With("who", r.Name(holder)), message.With("sections", listOf(names)))
		return Relaxation{Label: label, Apply: func(p *timetable.Project) {
			for _, section := range sections {
				p.Enrolments = slices.DeleteFunc(p.Enrolments, func(e timetable.Enrolment) bool { return e.Student.Holder() == holder && e.Section == section.ID })
				changeSection(section.ID, func(s *timetable.Section) {
					leaves := func(id timetable.InstructorID) bool { return id.Holder() == holder }
					s.Instructors = slices.DeleteFunc(s.Instructors, leaves)
					for i := range s.Meetings {
						s.Meetings[i].Instructors = timetable.NewInstructorSet(slices.DeleteFunc(s.Meetings[i].Instructors.IDs(), leaves)...)
					}
					s.Terms = slices.DeleteFunc(s.Terms, func(t timetable.TermGroup) bool { return t.Term.Holder() == holder })
				})(p)
			}
		}}
	})
}

// aboutRooms reports whether a room could be the cause.
func (r *relaxer) aboutRooms() bool {
	return r.finding.Holder.Kind == timetable.RoomHolder || slices.ContainsFunc(r.Project.Rules, func(rule timetable.Rule) bool {
		return slices.Contains(r.finding.Rules, rule.ID) && (counted(&rule) == traits.FittingRooms || counted(&rule) == traits.OneInARoom)
	})
}

// needsOf lists the features that any of the meetings needs of a room.
func (r *relaxer) needsOf(meetings []int32) (features []string) {
	for _, m := range meetings {
		for _, feature := range r.Meetings[m].Needs() {
			if r.Meetings[m].RoomCount > 0 && !slices.Contains(features, feature) {
				features = append(features, feature)
			}
		}
	}
	return features
}

// easeRoomNeeds offers to let a section do with the next smaller room, two rooms, or one feature less.
func (r *relaxer) easeRoomNeeds() {
	if !r.aboutRooms() {
		return
	}
	var seats, splits, features []Relaxation
	for _, section := range r.sections() {
		name, size, smaller := r.SectionName(section.ID), r.Size(section), 0
		own := r.meetingsWhere(func(m int32) bool { return r.Meetings[m].Section == section })
		for i, needs := 0, r.needsOf(own); i < len(r.Project.Rooms); i++ {
			if room := &r.Project.Rooms[i]; room.Capacity < size && hasFeatures(room, needs) {
				smaller = max(smaller, room.Capacity)
			}
		}
		if smaller > 0 && section.SplitOver < 2 {
			seats = append(seats, Relaxation{
				Label: message.New("Plan {section} for {count, plural, one {# student} other {# students}} instead of {size}", message.With("section", name), message.With("count", smaller), message.With("size", size)),
				Apply: changeSection(section.ID, func(s *timetable.Section) { s.Size = smaller }),
			})
			rooms := (size + smaller - 1) / smaller
			splits = append(splits, Relaxation{
				Label: message.New("Split {section} over {count, plural, one {{count} room} other {{count} rooms}}", message.With("section", name), message.With("count", rooms)), Apply: changeSection(section.ID, func(s *timetable.Section) { s.SplitOver = rooms }),
			})
		}
		for _, feature := range r.needsOf(own) {
			label := message.New("Let {section} do without {feature}", message.With("section", name), message.With("feature", feature))
			features = append(features, Relaxation{Label: label, Apply: changeSection(section.ID, func(s *timetable.Section) {
				dropped := func(f string) bool { return f == feature }
				s.Features = slices.DeleteFunc(s.Features, dropped)
				for i := range s.Meetings {
					s.Meetings[i].Features = timetable.NewFeatureSet(slices.DeleteFunc(s.Meetings[i].Features.Names(), dropped)...)
				}
			})})
		}
	}
	r.offerFirst(seats...)
	r.offerFirst(splits...)
	r.offerFirst(features...)
}

// addRoom offers the fewest rooms that would do for all the finding's meetings.
func (r *relaxer) addRoom() {
	if !r.aboutRooms() {
		return
	}
	var room timetable.Room
	for _, m := range r.meetings {
		room.Capacity = max(room.Capacity, r.Meetings[m].SeatsPerRoom())
	}
	room.Features = slices.Sorted(slices.Values(r.needsOf(r.meetings)))
	for count := 1; count <= len(r.meetings) && r.ctx.Err() == nil; count *= 2 {
		if achieved := r.try(moreRooms(room, count)); achieved != useless {
			least := count/2 + 1
			least += sort.Search(count-least, func(i int) bool { return r.try(moreRooms(room, least+i)) >= achieved })
			r.offer(moreRooms(room, least), achieved)
			return
		}
		// Only a shortage of rooms can need several.
		if r.finding.Holder.Kind != timetable.RoomHolder {
			return
		}
	}
}

func moreRooms(room timetable.Room, count int) Relaxation {
	label := message.New("{count, plural, one {Add a room} other {Add # rooms}}", message.With("count", count))
	if need := needText(room.Capacity, room.Features); !need.IsZero() {
		label = message.New("{count, plural, one {Add a room with {needs}} other {Add # rooms with {needs}}}", message.With("count", count), message.With("needs", need))
	}
	if room.Capacity == 0 {
		room.Capacity = timetable.AnySize
	}
	return Relaxation{Label: label, Apply: func(p *timetable.Project) {
		const newName = "New room" //wording:fixed the project's own data
		for n, left := 1, count; left > 0; n++ {
			added := room.Clone()
			if added.Name = newName; n > 1 {
				added.Name = fmt.Sprint(newName, " ", n)
			}
			if !slices.ContainsFunc(p.Rooms, func(other timetable.Room) bool { return other.Name == added.Name }) {
				added.ID = timetable.NewID[timetable.RoomID](p)
				p.Rooms, left = append(p.Rooms, added), left-1
			}
		}
	}}
}
