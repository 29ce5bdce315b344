// Package invigilating lists a session's duties, and changes them by hand or after exams have moved.
package invigilating

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Post is one invigilator's place in a hall.
type Post struct {
	*timetable.Hall
	// Number counts the hall's posts from 0.
	Number int
	// Instructor is zero while the post is vacant.
	Instructor timetable.InstructorID
}

// Duty returns the post as the project keeps it.
func (p Post) Duty() timetable.Duty {
	return timetable.Duty{Day: p.Day, Start: p.Start, Room: p.Room.ID, Instructor: p.Instructor}
}

// Roster is a timetable's posts, hall by hall.
type Roster struct {
	x     *timetable.Index
	Posts []Post
	// Duties counts each instructor's, and Vacant the posts that nobody has.
	Duties map[timetable.InstructorID]int
	Vacant int
}

// NewRoster lists the duties that stand, and the posts that are still to be filled.
func NewRoster(x *timetable.Index, seating *timetable.Seating) *Roster {
	r, staff := &Roster{x: x, Duties: map[timetable.InstructorID]int{}}, map[timetable.Duty][]timetable.InstructorID{}
	for _, duty := range x.Duties(seating) {
		post := timetable.Duty{Day: duty.Day, Start: duty.Start, Room: duty.Room}
		staff[post] = append(staff[post], duty.Instructor)
		r.Duties[duty.Instructor]++
	}
	for _, hall := range seating.Halls {
		own := staff[Post{Hall: hall}.Duty()]
		vacant := max(0, x.Project.Invigilation.Needed(hall.Students())-len(own))
		for number, id := range append(own, make([]timetable.InstructorID, vacant)...) {
			r.Posts = append(r.Posts, Post{hall, number, id})
		}
		r.Vacant += vacant
	}
	return r
}

// Offer is an instructor as a choice for a post.
type Offer struct {
	*timetable.Instructor
	Duties int
	// Obstacle says why they cannot take it, and Drawback why they would rather not.
	Obstacle, Drawback message.Text
}

// Offers judges everyone else for a post: first those who are free, and of them those with fewest duties.
func (r *Roster) Offers(post Post) (offers []Offer) {
	x, busy := r.x, map[timetable.InstructorID]*timetable.Room{}
	for _, other := range r.Posts {
		if x.Project.Week.SittingsOverlap(other.Sitting, post.Sitting) {
			busy[other.Instructor] = other.Room
		}
	}
	examining := map[timetable.InstructorID]timetable.SectionID{}
	for i := range x.Meetings {
		exam := &x.Meetings[i]
		if at, placed := x.Project.Timetable[exam.ID]; placed && at.Day == post.Day && at.Start == post.Start && !slices.Contains(at.Rooms, post.Room.ID) {
			for _, id := range exam.TaughtBy() {
				examining[id] = exam.ID.Section
			}
		}
	}
	for _, holder := range x.Views(timetable.InstructorHolder) {
		id := timetable.InstructorID(holder.ID)
		offer := Offer{Instructor: x.Instructor(id), Duties: r.Duties[id]}
		switch {
		case id == post.Instructor:
			continue
		case busy[id] != nil:
			offer.Obstacle = message.New("Invigilates {room}", message.With("room", busy[id].Name))
		case x.IsAway(id, timetable.Forbidden, post.Sitting):
			offer.Obstacle = message.New("Unavailable")
		case offer.MostDuties.IsSet && offer.Duties >= offer.MostDuties.Value:
			offer.Obstacle = message.New("Takes no more duties")
		case examining[id] != 0:
			offer.Drawback = message.New("Free, but examines {exam}", message.With("exam", x.SectionName(examining[id])))
		case x.IsAway(id, timetable.Undesirable, post.Sitting):
			offer.Drawback = message.New("Free, but would rather not")
		}
		offers = append(offers, offer)
	}
	slices.SortStableFunc(offers, func(a, b Offer) int { return cmp.Or(a.rank()-b.rank(), a.Duties-b.Duties) })
	return offers
}

func (o Offer) rank() int {
	switch {
	case !o.Obstacle.IsZero():
		return 2
	case !o.Drawback.IsZero():
		return 1
	}
	return 0
}

// Give is the edit that hands a post to an instructor.
func Give(post Post, to timetable.InstructorID) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		duty := post.Duty()
		at := slices.Index(p.Choices.Duties, duty)
		if duty.Instructor = to; slices.Contains(p.Choices.Duties, duty) {
			return message.Error("They invigilate that room already; choose someone else.")
		}
		if at < 0 {
			p.Choices.Duties = append(p.Choices.Duties, duty)
		} else {
			p.Choices.Duties[at] = duty
		}
		return nil
	}
}

// Following adds to an edit of the timetable that the halls which it opens get invigilators. The other duties stay.
func Following(change func(*timetable.Project) error) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		before := p.Timetable.Clone()
		err := change(p)
		if err != nil || len(p.Choices.Duties) == 0 || maps.EqualFunc(before, p.Timetable, timetable.Placement.Same) {
			return err
		}
		result, err := solver.Repair(context.Background(), p, solver.Options{Seed: 1, Only: []timetable.MeetingID{}})
		if err == nil {
			p.Choices.Duties = result.Choices.Duties
		}
		return err
	}
}
