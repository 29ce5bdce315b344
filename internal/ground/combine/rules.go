package combine

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// exclusions takes the file's. One for everyone stays so while every file has it, and otherwise binds only its own departments' courses.
func (j *joining) exclusions() {
	p, known := j.p, map[timetable.Exclusion][]timetable.ExclusionID{}
	content := func(e timetable.Exclusion) timetable.Exclusion { e.ID = 0; return e }
	for _, e := range p.Exclusions {
		known[content(e)] = append(known[content(e)], e.ID)
	}
	take := func(e timetable.Exclusion) {
		if e = content(e); len(known[e]) > 0 {
			j.claim(int32(known[e][0]), "", false)
			known[e] = known[e][1:]
			return
		}
		e.ID = timetable.NewID[timetable.ExclusionID](p)
		p.Exclusions = append(p.Exclusions, e)
		j.claim(int32(e.ID), "", true)
	}
	for _, e := range j.f.Exclusions {
		if e.Holder = j.holder(e.Holder); e.Holder.Kind != timetable.Everyone || len(known[content(e)]) > 0 || len(j.others) == 0 || len(j.own) == 0 {
			take(e)
			continue
		}
		for _, department := range j.own {
			take(forCourses(e, department))
		}
	}
	for _, e := range slices.Clone(p.Exclusions) {
		if e.Holder.Kind != timetable.Everyone || !j.lacks(int32(e.ID)) || len(j.others) == 0 || j.isSole(int32(e.ID)) && !j.isHandedBack() {
			continue
		}
		p.Exclusions = slices.DeleteFunc(p.Exclusions, func(other timetable.Exclusion) bool { return other.ID == e.ID })
		for _, department := range j.others {
			narrowed := forCourses(e, department)
			narrowed.ID = timetable.NewID[timetable.ExclusionID](p)
			p.Exclusions = append(p.Exclusions, narrowed)
			j.credit(department, int32(narrowed.ID))
		}
	}
}

func forCourses(e timetable.Exclusion, department timetable.DepartmentID) timetable.Exclusion {
	e.Holder, e.ForCourses = department.Holder(), true
	return e
}

// lacks reports whether the file is without a rule or exclusion of the project's, and so is to be freed of it. Once a source is
// in the project, only what it had counts: a rule that was made for all departments since then holds for it too.
func (j *joining) lacks(id int32) bool {
	_, had := j.had[id]
	return !j.hasClaimed(id) && (had || j.first && len(j.own) > 0)
}

// reach returns the list by which a rule is kept to some departments; when that is empty, it binds all.
// A rule that names whom it is about, or that only makes sense across departments, has none.
func reach(rule *timetable.Rule) *[]timetable.DepartmentID {
	scope := &rule.Scope
	switch {
	case rule.Kind == timetable.KeptRooms || isClash(rule):
		return nil
	case len(scope.Tags) > 0:
		return &scope.Only.Departments
	case len(scope.Terms)+len(scope.Instructors)+len(scope.Sections)+len(scope.Meetings)+len(scope.Only.Departments) == 0:
		return &scope.Departments
	}
	return nil
}

func isClash(rule *timetable.Rule) bool {
	return rule.Scope.Everything() && slices.Contains([]timetable.RuleKind{timetable.TermClash, timetable.InstructorClash, timetable.RoomClash, timetable.KeepBookings}, rule.Kind)
}

// followsData reports a kind that a project lacks only for want of such data, and that so is nobody's choice.
func followsData(kind timetable.RuleKind) bool {
	return slices.Contains([]timetable.RuleKind{
		timetable.ElectiveClash, timetable.MeetRequests, timetable.SectionLimit, timetable.KeptSections, timetable.FirstChoices, timetable.DemandClash, timetable.CanTeach, timetable.KeepLoad,
		timetable.KeepExtraTime, timetable.SeparateRoom, timetable.Invigilators, timetable.PossibleDuties, timetable.FairDuties,
	}, kind)
}

func hasKind(p *timetable.Project, kind timetable.RuleKind) bool {
	return slices.ContainsFunc(p.Rules, func(r timetable.Rule) bool { return r.Kind == kind })
}

// bySection reports whether the rule judges each section by itself.
func bySection(rule *timetable.Rule) bool {
	subject := rule.Kind.Info().Subject
	return subject == timetable.EachMeeting && rule.Kind != timetable.KeptRooms || subject == timetable.EachSection || subject == timetable.Staffing || subject == timetable.Linked && rule.EachSection
}

// isSeparable reports whether one rule for two departments asks no more than a rule for each.
func isSeparable(rule *timetable.Rule) bool {
	subject := rule.Kind.Info().Subject
	return bySection(rule) || subject == timetable.EachAttendee || subject == timetable.Sectioning || subject == timetable.EachInstructor && rule.Kind != timetable.FairLoads
}

func namesOnlySections(scope *timetable.Scope) bool {
	return len(scope.Departments)+len(scope.Terms)+len(scope.Instructors)+len(scope.Tags) == 0 && len(scope.Sections)+len(scope.Meetings) > 0
}

// among narrows a rule that only lists sections, and judges each by itself, to some of them.
func among(rule timetable.Rule, keep func(timetable.SectionID) bool) timetable.Rule {
	if scope := &rule.Scope; bySection(&rule) && namesOnlySections(scope) {
		scope.Sections, scope.Meetings = only(scope.Sections, keep), only(scope.Meetings, func(id timetable.MeetingID) bool { return keep(id.Section) })
	}
	return rule
}

// gist is what a rule asks of the file's sections, whichever departments it reaches.
func (j *joining) gist(rule timetable.Rule) string {
	listed, clash := namesOnlySections(&rule.Scope), isClash(&rule)
	rule = among(rule, func(id timetable.SectionID) bool { return j.hasClaimed(int32(id)) })
	if departments := reach(&rule); departments != nil && !listed {
		*departments = nil
	}
	rule.ID = 0
	return fmt.Sprint(listed, clash, rule)
}

func (j *joining) rule(rule timetable.Rule) timetable.Rule {
	s := &rule.Scope
	s.Departments, s.Terms, s.Instructors = eachOurs(j, s.Departments), j.termGroups(s.Terms), eachOurs(j, s.Instructors)
	s.Sections, s.Meetings, rule.Rooms = eachOurs(j, s.Sections), each(s.Meetings, j.meeting), eachOurs(j, rule.Rooms)
	s.Only.Departments, s.Only.Terms = eachOurs(j, s.Only.Departments), j.termGroups(s.Only.Terms)
	return rule
}

// rules takes the file's. One that every file has stays a single rule for all; any other reaches only the departments that have it.
func (j *joining) rules() {
	p, byGist, count := j.p, map[string][]int{}, len(j.p.Rules)
	for at := range p.Rules {
		byGist[j.gist(p.Rules[at])] = append(byGist[j.gist(p.Rules[at])], at)
	}
	// Exact likes go first, so that a looser one does not take their places.
	left := each(j.f.Rules, j.rule)
	for _, loosely := range []bool{false, true} {
		left = only(left, func(rule timetable.Rule) bool {
			return !slices.ContainsFunc(byGist[j.gist(rule)], func(at int) bool { return j.share(&p.Rules[at], rule, loosely) })
		})
	}
	confined := 0
	for _, rule := range left {
		if isClash(&rule) && j.shareClash(rule) {
			continue
		}
		if departments := reach(&rule); departments != nil && len(*departments) == 0 && len(j.others) > 0 && (!followsData(rule.Kind) || hasKind(j.before, rule.Kind)) {
			*departments, confined = slices.Clone(j.own), confined+1
		}
		rule.ID = timetable.NewID[timetable.RuleID](p)
		p.Rules = append(p.Rules, rule)
		j.claim(int32(rule.ID), "", true)
	}
	if confined > 0 {
		j.Changes = append(j.Changes, message.New("{count, plural, one {# of its rules binds} other {# of its rules bind}} only its own courses and people.", message.With("count", confined)))
	}
	j.withdraw(count)
}

// share lets one of the project's rules stand for the file's with the same gist, if it can.
func (j *joining) share(own *timetable.Rule, theirs timetable.Rule, loosely bool) bool {
	_, had := j.had[int32(own.ID)]
	if j.hasClaimed(int32(own.ID)) {
		return false
	}
	if reached, asked := reach(own), reach(&theirs); reached != nil && asked != nil {
		equal := isPart(*reached, *asked) && isPart(*asked, *reached)
		switch {
		case equal && (len(*asked) > 0 || isSeparable(own) || had || j.isHandedBack() || len(j.others) == 0):
		case !loosely || len(*reached) == 0:
			return false
		case len(*asked) == 0 && isSeparable(own):
			*reached = distinct(*reached, j.own)
		case len(*asked) == 0 && len(*reached) == len(j.own) && isPart(j.own, *reached):
		case len(*asked) == 0 || !had || !isSeparable(own) || !isPart(*asked, *reached):
			return false
		}
	}
	j.claim(int32(own.ID), "", len(j.before.Sections) == 0 && isUsual(*own))
	return true
}

// shareClash keeps one rule of a kind of clash for all departments, with the greater importance.
func (j *joining) shareClash(theirs timetable.Rule) bool {
	at := slices.IndexFunc(j.p.Rules, func(r timetable.Rule) bool { return r.Kind == theirs.Kind && isClash(&r) && !j.hasClaimed(int32(r.ID)) })
	if at < 0 {
		return false
	}
	own := &j.p.Rules[at]
	if len(j.others) > 0 {
		j.warn("It gives “{rule}” another importance than the project. The greater holds for all departments.", message.With("rule", describe.Kind(own.Kind)))
	}
	if len(j.others) == 0 || theirs.Weight == timetable.Hard || own.Weight != timetable.Hard && theirs.Weight > own.Weight {
		own.Weight = theirs.Weight
	}
	j.claim(int32(own.ID), "", false)
	return true
}

// isUsual reports a rule that every new project has.
func isUsual(rule timetable.Rule) bool {
	return rule.Scope.Everything() && slices.ContainsFunc(timetable.New().Rules, func(usual timetable.Rule) bool { return usual.Kind == rule.Kind && usual.Weight == rule.Weight })
}

// withdraw frees the file's departments of those among the project's first rules that the file lacks.
func (j *joining) withdraw(count int) {
	gone, narrowed := map[timetable.RuleID]bool{}, 0
	for at := range count {
		rule := &j.p.Rules[at]
		id, departments := int32(rule.ID), reach(rule)
		_, had := j.had[id]
		switch {
		case !j.lacks(id):
		case len(j.before.Sections) == 0:
			// A project without sections is a frame, and the rules that were made in it are for all.
			gone[rule.ID] = isUsual(*rule)
		case isClash(rule) && len(j.others) > 0, followsData(rule.Kind) && !hasKind(j.f, rule.Kind) && !had:
		case departments == nil:
			gone[rule.ID] = j.had[id].Brought && (!j.shared[id] || j.handed[id])
		case len(*departments) == 0 && (len(j.others) == 0 || j.isSole(id) && !j.isHandedBack() && len(j.p.Sources) == 1):
			gone[rule.ID] = had
		case len(*departments) == 0:
			*departments, narrowed = slices.Clone(j.others), narrowed+1
		case had || j.shared[id] && len(without(*departments, j.own)) > 0:
			left := without(*departments, j.own)
			if gone[rule.ID] = len(left) == 0; len(left) > 0 {
				*departments = left
			}
		}
	}
	j.p.Rules = slices.DeleteFunc(j.p.Rules, func(r timetable.Rule) bool { return gone[r.ID] })
	if narrowed > 0 {
		j.Changes = append(j.Changes, message.New("{count, plural, one {# rule of the project that it lacks binds} other {# rules of the project that it lacks bind}} only the other departments.", message.With("count", narrowed)))
	}
}
