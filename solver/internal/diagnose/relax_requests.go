package diagnose

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// seatFamilies are the changes that let a course take those who ask for it.
func (r *relaxer) seatFamilies() []func() {
	s, course := newSupply(r.Index), r.Course(timetable.CourseID(r.finding.Holder.ID))
	if course == nil {
		return nil
	}
	return []func(){
		func() { r.raiseLimits(s, course) }, func() { r.addSections(s, course) }, func() { r.openToAll(s, course) }, r.wishRequests,
	}
}

func (s *supply) sectionsOf(course *timetable.Course) (sections []*timetable.Section) {
	for _, way := range s.Ways(course.ID) {
		for _, part := range way.Parts {
			sections = append(sections, part.Sections...)
		}
	}
	return sections
}

// raiseLimits shares what each part of the first way lacks evenly among its sections.
func (r *relaxer) raiseLimits(s *supply, course *timetable.Course) {
	lacking := len(s.seekers[course.ID]) - s.seats(course.ID, anySection)
	if lacking <= 0 || len(s.Ways(course.ID)) == 0 {
		return
	}
	way := s.Ways(course.ID)[0]
	wanted := lacking + s.seatsOfWay(way, anySection)
	var steps []message.Text
	var changes []func(*timetable.Project)
	for _, part := range way.Parts {
		short := wanted
		for _, section := range part.Sections {
			short -= s.seatsIn(section, anySection)
		}
		for i, section := range part.Sections {
			if more := (short + len(part.Sections) - 1 - i) / len(part.Sections); more > 0 {
				limit := max(section.Limit.Value, s.Enrolled(section.ID)) + more
				steps = append(steps, message.New("{section} to {limit, number}", message.With("section", s.SectionName(section.ID)), message.With("limit", limit)))
				changes = append(changes, changeSection(section.ID, func(section *timetable.Section) {
					if section.Limit.Value = limit; section.Size > 0 {
						section.Size = max(section.Size, limit)
					}
				}))
			}
		}
	}
	if len(steps) > 0 {
		r.offerFirst(Relaxation{Label: message.New("Raise the {count, plural, one {limit} other {limits}} of {sections}", message.With("count", len(steps)), message.With("sections", message.And(steps...))), Apply: allOf(changes)})
	}
}

func allOf(changes []func(*timetable.Project)) func(*timetable.Project) {
	return func(p *timetable.Project) {
		for _, change := range changes {
			change(p)
		}
	}
}

// addSections copies the last section of each part that is short, as often as it takes.
func (r *relaxer) addSections(s *supply, course *timetable.Course) {
	lacking := len(s.seekers[course.ID]) - s.seats(course.ID, anySection)
	if lacking <= 0 || len(s.Ways(course.ID)) == 0 {
		return
	}
	way := s.Ways(course.ID)[0]
	var models []*timetable.Section
	for _, part := range way.Parts {
		model := part.Sections[len(part.Sections)-1]
		for short := lacking + s.seatsOfWay(way, anySection) - s.seatsAmong(part.Sections, timetable.Way{}, anySection); short > 0 && model.Limit.Value > 0; short -= model.Limit.Value {
			models = append(models, model)
		}
	}
	const mostAdded = 8
	if len(models) > 0 && len(models) <= mostAdded {
		label := message.New("Add {count, plural, one {a section} other {# sections}} of {course}, with no instructor yet", message.With("count", len(models)), message.With("course", course.Code))
		r.offerFirst(Relaxation{Label: label, Apply: func(p *timetable.Project) { edit.AddSectionsLike(p, models) }})
	}
}

func (r *relaxer) openToAll(s *supply, course *timetable.Course) {
	kept := slices.DeleteFunc(s.sectionsOf(course), func(section *timetable.Section) bool { return len(section.KeptFor) == 0 })
	offerFewest(r, kept, func(sections []*timetable.Section) Relaxation {
		var names []string
		var changes []func(*timetable.Project)
		for _, section := range sections {
			names, changes = append(names, s.SectionName(section.ID)), append(changes, changeSection(section.ID, func(section *timetable.Section) { section.KeptFor = nil }))
		}
		return Relaxation{Label: message.New("Open {sections} to all terms", message.With("sections", listOf(names))), Apply: allOf(changes)}
	})
}

// wishRequests lets some requests go unmet.
func (r *relaxer) wishRequests() {
	for i := range r.Project.Rules {
		if rule := &r.Project.Rules[i]; slices.Contains(r.finding.Rules, rule.ID) {
			r.offerFirst(Relaxation{
				Label: message.New("Make {rule} a strong wish", message.With("rule", quoted(r.Index, rule))),
				Apply: changeRule(rule.ID, func(rule *timetable.Rule) { rule.Weight = wishWeight }),
			})
		}
	}
}
