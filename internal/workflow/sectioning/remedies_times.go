package sectioning

import (
	"cmp"
	"maps"
	"slices"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Of the sections that might move, and of the times of each, so many are tried.
const mostMoved, mostTimes = 6, 3

// prospect is a sound place for a meeting, and how many students seem to be free then.
type prospect struct {
	solver.Target
	free int
}

// prospects lists the targets that have rooms and add no more than so much to the hard cost, the most promising first.
func (t *trial) prospects(x *timetable.Index, id timetable.MeetingID, targets []solver.Target, hard int, students []timetable.StudentID) (found []prospect) {
	meeting := x.Meeting(id)
	for _, target := range targets {
		if target.Change.Hard > hard || len(target.Rooms) < meeting.RoomCount {
			continue
		}
		extent, free := []timetable.Extent{x.Extent(meeting, target.Placement())}, 0
		for _, student := range students {
			if !slices.ContainsFunc(t.Taken(student), func(other *timetable.Section) bool {
				return !samePart(other, meeting.Section) && overlapping(extent, t.extents[other.ID])
			}) {
				free++
			}
		}
		found = append(found, prospect{target, free})
	}
	slices.SortStableFunc(found, func(a, b prospect) int { return cmp.Or(b.free-a.free, a.Change.Soft-b.Change.Soft) })
	return found
}

// moveSection offers the best move of one meeting, of the course or of a class that is in its way.
func (t *trial) moveSection() {
	var best Remedy
	var placing solver.Placing
	for _, id := range t.inTheWay() {
		students := slices.Clone(t.hurt)
		for _, e := range t.Project.Enrolments {
			if e.Section == id.Section {
				students = append(students, e.Student)
			}
		}
		prospects := t.prospects(t.firm, id, t.advisor().Targets(id), 0, students)
		for _, p := range prospects[:min(len(prospects), mostTimes+1)] {
			at := p.Placement()
			if t.ctx.Err() != nil || at.Same(t.Project.Timetable[id]) {
				continue
			}
			after := t.follower.placeAfter(timetable.Timetable{id: at})
			if effect := effectOf(t.follower.now, after); effect.Freed() > best.Freed() {
				placing, best = after, Remedy{
					Kind: MoveSection, Course: t.course, Effect: effect, change: func(p *timetable.Project) { p.Timetable[id] = at },
					Label: message.New("Move {meeting} to {where}", message.With("meeting", t.SayMeeting(id)), message.With("where", t.SayWhere(id, at))),
				}
			}
		}
	}
	if best.Freed() > 0 {
		t.keep(best, placing, t.anyway)
	}
}

// inTheWay lists the movable meetings of the sections that have a part in most of the course's clashes.
func (t *trial) inTheWay() (meetings []timetable.MeetingID) {
	var sections []*timetable.Section
	clashes, own := map[*timetable.Section]int{}, t.Sections(t.course)
	for _, student := range t.hurt {
		for _, section := range own {
			if t.isFull(section) && !slices.Contains(t.Taken(student), section) {
				continue
			}
			for _, other := range t.Clashes(student, section) {
				sections = withNew(sections, section, other)
				clashes[section]++
				clashes[other]++
			}
		}
	}
	slices.SortStableFunc(sections, func(a, b *timetable.Section) int { return clashes[b] - clashes[a] })
	for _, section := range sections {
		for _, id := range meetingsOf(section) {
			if at, placed := t.Project.Timetable[id]; placed && !at.Locked && !t.Meeting(id).TimeIsPreset() {
				meetings = append(meetings, id)
			}
		}
	}
	return meetings[:min(len(meetings), mostMoved)]
}

// addSection tries one more section of each part that can stand by itself, and then one of every part together.
func (t *trial) addSection() {
	bundles := t.bundles[t.course]()
	if len(bundles) == 0 {
		return
	}
	// The model is the enrolment with the most seats left, because a new lab is no use under a full lecture.
	spare := func(b bundle) (seats int) {
		for _, section := range b {
			seats += min(len(t.hurt), t.Capacity(section).Or(timetable.MaxSeats)-t.Enrolled(section.ID))*2 + min(1, t.Capacity(section).Or(1))
		}
		return seats
	}
	model, freed := slices.MaxFunc(bundles, func(a, b bundle) int { return spare(a) - spare(b) }), 0
	for _, section := range model {
		if !slices.ContainsFunc(model, func(other *timetable.Section) bool { return other.GoesWith == section.ID }) {
			freed = max(freed, t.tryAdding(bundle{section}, freed))
		}
	}
	if len(model) > 1 && freed < len(t.hurt) {
		t.tryAdding(model, freed)
	}
}

func (t *trial) tryAdding(models bundle, least int) int {
	p := t.firm.Project.Clone()
	first := len(p.Sections)
	edit.AddSectionsLike(p, models)
	for i, model := range models {
		p.Sections[first+i].Size = t.Size(model)
	}
	x, placed := timetable.NewIndex(p), timetable.Timetable{}
	// A student has the new sections and their partners together, so none of them may overlap.
	var busy []timetable.Extent
	var places []message.Text
	for i := range models {
		section := &p.Sections[first+i]
		busy = append(busy, t.extents[section.GoesWith]...)
		for _, id := range meetingsOf(section) {
			if t.ctx.Err() != nil {
				return 0
			}
			targets := slices.DeleteFunc(solver.NewAdvisor(x, p.Timetable).Targets(id), func(target solver.Target) bool {
				return slices.ContainsFunc(busy, x.Extent(x.Meeting(id), target.Placement()).Overlaps)
			})
			// Placing it must end the one violation of its being unplaced.
			prospects := t.prospects(x, id, targets, -1, t.hurt)
			if len(prospects) == 0 {
				return 0
			}
			at := prospects[0].Placement()
			placed[id], p.Timetable[id], busy = at, at, append(busy, x.Extent(x.Meeting(id), at))
		}
		place := sayPlaces(x, section, placed)
		if section.Part != "" && len(t.bundles[t.course]()[0]) > 1 {
			place = message.New("{part}, {where}", message.With("part", section.Part), message.With("where", place))
		}
		places = append(places, place)
	}
	label := message.New("Add {count, plural, one {a section} other {# sections}} of {course}, with no instructor yet: {places}",
		message.With("count", len(models)), message.With("course", t.Course(t.course).Code), message.With("places", message.Join("; ", places...)))
	return t.try(Remedy{Kind: AddSection, Label: label, change: func(p *timetable.Project) {
		edit.AddSectionsLike(p, models)
		maps.Copy(p.Timetable, placed.Clone())
	}}, least)
}
