package timetable

// coverExclusions files each exclusion under those whom it binds.
func (x *Index) coverExclusions() {
	p := x.Project
	x.exclusions = map[wish][]*Exclusion{}
	forCourses := map[Holder][]*Exclusion{}
	for i, e := range p.Exclusions {
		if e.ForCourses {
			forCourses[e.Holder] = append(forCourses[e.Holder], &p.Exclusions[i])
			continue
		}
		key := wish{e.Holder, e.Strength}
		x.exclusions[key] = append(x.exclusions[key], &p.Exclusions[i])
	}
	for _, instructor := range p.Instructors {
		for strength := Forbidden; strength <= Favoured && instructor.Department != 0; strength++ {
			if shared := x.exclusions[wish{instructor.Department.Holder(), strength}]; shared != nil {
				key := wish{instructor.ID.Holder(), strength}
				x.exclusions[key] = append(x.exclusions[key], shared...)
			}
		}
	}
	for i := 0; len(forCourses) > 0 && i < len(p.Courses); i++ {
		for _, e := range forCourses[p.Courses[i].Department.Holder()] {
			key := wish{p.Courses[i].ID.Holder(), e.Strength}
			x.exclusions[key] = append(x.exclusions[key], e)
		}
	}
	for _, term := range p.Terms {
		// A wish is left to the courses, or it would count twice.
		for _, e := range filter(forCourses[term.Department.Holder()], func(e *Exclusion) bool { return e.Strength == Forbidden }) {
			key := wish{term.ID.Holder(), Forbidden}
			x.exclusions[key] = append(x.exclusions[key], e)
		}
		for _, closed := range x.outsideHours(term) {
			key := wish{closed.Holder, Forbidden}
			x.exclusions[key] = append(x.exclusions[key], &closed)
		}
	}
	x.excluded = make(map[wish][]PeriodSet, len(x.exclusions))
	for key, own := range x.exclusions {
		var times []Times
		for _, e := range own {
			if e.Weeks.IsEvery() && (e.End == 0 || p.Week.overlapped(e.Start, e.End) != 0) {
				times = append(times, e.Times)
			}
		}
		if times != nil {
			x.excluded[key] = p.Week.Cover(times...)
		}
	}
}

// outsideHours forbids a term the day before and after its own hours: on the grid, every period that reaches outside them.
func (x *Index) outsideHours(term Term) (closed []Exclusion) {
	if term.To == 0 || !x.timed {
		return nil
	}
	week := x.Project.Week
	for _, outside := range [][2]Clock{{0, term.From}, {term.To, endOfDay}} {
		start, end := outside[0], outside[1]
		first, length := week.Touched(start, end)
		e := Exclusion{Holder: term.ID.Holder(), Times: Times{EveryDay, first, first + length - 1}}
		if !x.onGrid {
			e.Start, e.End = start, end
		}
		if start < end && (!x.onGrid || week.overlapped(start, end) != 0) {
			closed = append(closed, e)
		}
	}
	return closed
}

// ExclusionsOf lists what binds the holder with that strength: its own exclusions, an instructor's
// department's, and a term's times outside its hours. Those last have no ID, since the project does not list them.
func (x *Index) ExclusionsOf(holder Holder, strength Strength) []Exclusion {
	return each(x.exclusions[wish{holder, strength}], func(e *Exclusion) Exclusion { return *e })
}
