package traits

import (
	"maps"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

// subjectOf is the subject that a rule must have for diagnosis to count it so.
var subjectOf = map[Counted][]tt.Subject{
	Uncounted: {tt.EachAttendee, tt.EachSection, tt.AllPicked, tt.Sectioning, tt.Staffing, tt.EachInstructor}, AsLink: {tt.Linked, tt.EachSection},
	OneAtATime: {tt.EachAttendee}, OneInARoom: {tt.AllPicked}, OneElective: {tt.EachAttendee}, OneTermAtATime: {tt.Linked},
	AtPreset: {tt.EachMeeting}, OutsideLunch: {tt.EachMeeting}, OutsideForbidden: {tt.EachMeeting}, OutsideUndesirable: {tt.EachMeeting},
	InsideFavoured: {tt.EachMeeting}, StartsInTimes: {tt.EachMeeting}, InsideTimes: {tt.EachMeeting},
	FittingRooms: {tt.EachMeeting}, ListedRooms: {tt.EachMeeting}, OutsideBookings: {tt.EachMeeting}, OutsideKeptRooms: {tt.EachMeeting},
	DaysAWeek: {tt.EachAttendee}, PeriodsADay: {tt.EachAttendee}, MeetingsADay: {tt.EachAttendee}, PeriodsInARow: {tt.EachAttendee},
	OneADay: {tt.EachSection}, DaysApart: {tt.Linked}, NADay: {tt.Linked}, SectionsMinimum: {tt.EachSection},
}

func TestEveryKindHasEveryTrait(t *testing.T) {
	for _, info := range tt.Kinds() {
		row := Of(info.Kind)
		if row.Violations == 0 || row.Counted == 0 || row.Eased == 0 || row.FET.Form == 0 {
			t.Errorf("%s needs a whole row in table.go", info.Kind)
			continue
		}
		// A rule about each meeting cannot be Uncounted: it may leave a meeting no start or room, and diagnosis must then say why.
		if !slices.Contains(subjectOf[row.Counted], info.Subject) {
			t.Errorf("%s has a subject that cannot be counted as its row says", info.Kind)
		}
		if hasN := info.Takes&tt.TakesLimit != 0; hasN != (row.Eased == ByHigherN || row.Eased == ByLowerN) {
			t.Errorf("%s must be eased by its N if it takes one, and only then", info.Kind)
		}
	}
	if len(table) != len(tt.Kinds()) {
		t.Errorf("the table has %d rows, and the catalogue %d", len(table), len(tt.Kinds()))
	}
}

// forRandomRules visits each rule of some random projects, with a random timetable and a count of the rule's violations.
func forRandomRules(visit func(rule *tt.Rule, placed tt.Timetable, violations func(tt.Timetable) int)) {
	for seed := range uint64(150) {
		p := testproject.Random(seed)
		placed := testproject.RandomTimetable(p, seed)
		for _, rule := range p.Rules {
			alone := *p
			rule.Weight = 1
			alone.Rules = []tt.Rule{rule}
			x := tt.NewIndex(&alone)
			visit(&alone.Rules[0], placed, func(t tt.Timetable) int { return x.Cost(t).Soft })
		}
	}
}

func TestALastingViolationOutlastsPlacingMore(t *testing.T) {
	passing := map[tt.RuleKind]bool{}
	forRandomRules(func(rule *tt.Rule, placed tt.Timetable, violations func(tt.Timetable) int) {
		ids := slices.SortedFunc(maps.Keys(placed), func(a, b tt.MeetingID) int { return 1000*int(a.Section-b.Section) + a.Number - b.Number })
		some, broken := tt.Timetable{}, false
		for _, id := range ids {
			some[id] = placed[id]
			now := violations(some) > 0
			passing[rule.Kind], broken = passing[rule.Kind] || broken && !now, now
		}
	})
	for kind, passed := range passing {
		if passed && Of(kind).Violations == Lasting {
			t.Errorf("placing a meeting ended the violations of %s", kind)
		}
	}
	if !passing[tt.TermGaps] {
		t.Error("no gap was ever filled")
	}
}

func TestChangingNAsTheRowSaysAddsNoViolation(t *testing.T) {
	forRandomRules(func(rule *tt.Rule, placed tt.Timetable, violations func(tt.Timetable) int) {
		before, step := violations(placed), map[Eased]int{ByHigherN: 1, ByLowerN: -1}[Of(rule.Kind).Eased]
		// A fixed offset is neither a most nor a least.
		if rule.Limit = max(0, rule.Limit+step); violations(placed) > before && rule.Kind != tt.FixedOffset {
			t.Errorf("easing %s to %d made it worse", rule.Kind, rule.Limit)
		}
	})
}

func TestWhatFETCallsAKindSuitsIt(t *testing.T) {
	named := map[string]bool{}
	for _, info := range tt.Kinds() {
		fet := Of(info.Kind).FET
		if fet.Form == AsLoad && info.Subject != tt.EachAttendee || fet.Form == AsActivityLink && info.Subject != tt.Linked && info.Subject != tt.EachSection {
			t.Errorf("%s has a subject that does not suit its form", info.Kind)
		}
		if other := Of(fet.SameAs.Kind).FET; fet.SameAs.Kind != "" && (other.Form != fet.Form || len(other.Constraints) == 0) {
			t.Errorf("%s is written as %s, which has no constraint of that form", info.Kind, fet.SameAs.Kind)
		}
		for _, c := range fet.Constraints {
			if hasN := info.Takes&tt.TakesLimit != 0; named[c.Name] || hasN != (c.Limit != "") {
				t.Errorf("%s needs a name of its own, and an element for N if %s takes one", c.Name, info.Kind)
			}
			named[c.Name] = true
		}
	}
}

func TestNoTimetableBreaksAVacuousRule(t *testing.T) {
	vacuous := 0
	for seed := range uint64(150) {
		p := testproject.Random(seed)
		placed := testproject.RandomTimetable(p, seed)
		for _, rule := range p.Rules {
			alone, fet := *p, Of(rule.Kind).FET
			rule.Weight, rule.Limit = 1, []int{0, 1, len(p.Week.Days), len(p.Week.Periods)}[seed%4]
			alone.Rules = []tt.Rule{rule}
			// With clashes, a day can have more changes of building than periods.
			if fet.Vacuous != nil && fet.Vacuous(rule.Limit, p) && !fet.Constraints[0].Space {
				if vacuous++; tt.Score(&alone, placed).Cost.Soft > 0 {
					t.Errorf("seed %d: %s is broken at %d", seed, rule.Kind, rule.Limit)
				}
			}
		}
	}
	if vacuous == 0 {
		t.Error("no rule was vacuous")
	}
}
