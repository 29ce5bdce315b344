package main

import (
	"fmt"
	"slices"
	"strings"
)

// set is a group of files that makes one table.
type set struct {
	name, title string
	run         func(*session) error
}

var sets = []set{
	{"workbooks", "Workbooks, time to cost 0", runWorkbooks},
	{"packed", "The packed workbook", runPacked},
	{"socha", "Enrolments and rooms (Socha)", runSocha},
	{"toronto", "Exams (Toronto), cost per student", runToronto},
	{"exams2007", "Exam sessions (the 2007 competition)", runSessions},
	{"udine", "Real curricula (Udine)", runUdine},
	{"itc2019", "Whole universities (the 2019 competition)", runCompetition},
	{"campus", "Campuses on standard times", runCampuses},
	{"fet", "Universities' FET files", runFET},
	{"fet-hard", "Universities' FET files that FET finds hard", runHardFET},
	{"ablation", "The default method with a stage switched off", runAblation},
	{"tedi", "`tedi` on the department workbook", runTEDI},
	{"gsga", "`gsga` on Socha", runGSGA},
	{"gsnsga", "`gsnsga` and `nsga2` on Socha", runGSNSGA},
	{"arda", "`arda`, `alard` and `lahc` on Socha", runARDA},
	{"tabu-memetic", "`tabu-memetic` on Toronto", runTabuMemetic},
	{"choices", "Values that the papers leave open", runChoices},
}

// published stands for the sets that compare a method with its paper.
const published = "published"

var publishedSets = []string{"tedi", "gsga", "gsnsga", "arda", "tabu-memetic"}

func setNames() []string {
	var names []string
	for _, set := range sets {
		names = append(names, set.name)
	}
	return names
}

// chooseSets returns the named sets in the order given, or all of them.
func chooseSets(names []string) ([]set, error) {
	if len(names) == 0 {
		return sets, nil
	}
	if i := slices.Index(names, published); i >= 0 {
		return chooseSets(slices.Concat(names[:i], publishedSets, names[i+1:]))
	}
	var chosen []set
	for _, name := range names {
		i := slices.Index(setNames(), name)
		if i < 0 {
			return nil, fmt.Errorf("there is no set %q; choose from %s, or %s", name, strings.Join(setNames(), ", "), published)
		}
		chosen = append(chosen, sets[i])
	}
	return chosen, nil
}
