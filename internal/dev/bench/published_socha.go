package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/pareto"
)

// sochaPapers holds what the three papers on Socha's files report for one of them.
type sochaPapers struct {
	name                               string
	gsga, gsgaMedian, gsnsga           float64
	arda, ardaMean, alard, lahc        float64
	gsnsgaMinima, nsga2Minima          string
	gsnsgaVolume, nsga2Volume, dMetric string
}

var sochaPaperFigures = []sochaPapers{
	{"small1", 0, 0, 0, 0, 0.73, 0, 0, "0, 0, 0", "4, 5, 59", "8.0", "5.3", "7.8"},
	{"small2", 0, 0, 0, 0, 0.82, 0, 0, "0, 0, 0", "5, 3, 72", "7.9", "4.8", "7.5"},
	{"small3", 0, 0, 0, 0, 1.55, 0, 0, "0, 0, 0", "5, 3, 72", "8.0", "4.8", "7.4"},
	{"small4", 0, 0, 0, 0, 1.45, 0, 0, "0, 0, 0", "4, 1, 91", "7.0", "4.2", "6.8"},
	{"small5", 0, 0, 0, 0, 0.55, 0, 0, "0, 0, 0", "6, 22, 52", "7.9", "5.0", "7.6"},
	{"medium1", 240, 242.5, 113, 82, 96.73, 143, 153, "3, 95, 15", "38, 249, 61", "97", "50", "95"},
	{"medium2", 160, 164, 104, 78, 93.45, 130, 137, "7, 94, 3", "38, 277, 61", "94", "44", "93"},
	{"medium3", 242, 245, 101, 136, 151.45, 183, 207, "1, 95, 5", "38, 277, 58", "99", "45", "94"},
	{"medium4", 158, 161, 42, 73, 93.36, 133, 142, "0, 38, 2", "38, 234, 66", "110", "53", "92"},
	{"medium5", 124, 126.5, 114, 103, 120.73, 169, 186, "5, 94, 15", "38, 234, 66", "94", "51", "93"},
	{"large", 801, 822, 340, 680, 700.72, 825, 863, "30, 221, 89", "none", "310", "none", "none"},
}

func (f sochaPapers) isSmall() bool { return strings.HasPrefix(f.name, "small") }

// reference bounds the hypervolume. The paper gives none; these are the round figures that turn its minima into its volumes.
func (f sochaPapers) reference() []int {
	switch {
	case f.isSmall():
		return []int{200, 200, 200}
	case f.name == "large":
		return []int{800, 800, 800}
	}
	return []int{500, 500, 500}
}

// eachSochaFile gives row the runs of the methods on each file that is wanted, and returns the protocol.
func (s *session) eachSochaFile(methods []string, row func(sochaPapers, []results)) (string, error) {
	seeds := s.seedCount(publishedSeeds)
	for _, file := range sochaPaperFigures {
		if !s.wanted(file.name) {
			continue
		}
		j, all := s.sochaJob(file.name, publishedTime), []results{}
		if file.isSmall() {
			j.time = s.limit(publishedSmallTime)
		}
		for _, j.method = range methods {
			runs, err := s.solveHere(j, seeds)
			if err != nil {
				return "", err
			}
			all = append(all, runs)
		}
		row(file, all)
	}
	return fmt.Sprintf("%s The small files get %g s.", s.publishedProtocol(seeds, publishedTime), s.limit(publishedSmallTime).Seconds()), nil
}

const noneMeans = "“none” means no run without a hard violation."

// meanIfFeasible leaves out the soft cost of runs that never got as far as lowering it.
func meanIfFeasible(runs results) string {
	feasible := slices.DeleteFunc(slices.Clone(runs), func(r result) bool { return !r.feasible() })
	switch len(feasible) {
	case 0:
		return "none"
	case len(runs):
		return runs.cost("%.1f", 1)
	}
	return fmt.Sprintf("%.1f (%d of %d runs)", feasible.meanSoft(), len(feasible), len(runs))
}

func runGSGA(s *session) error {
	t, equalled := newTable("File", "Best", "Paper's best", "Mean", "Paper's median"), tally{}
	how, err := s.eachSochaFile([]string{"gsga"}, func(f sochaPapers, runs []results) {
		t.add(f.name, runs[0].best("%.0f", 1), fmt.Sprint(f.gsga), meanIfFeasible(runs[0]), fmt.Sprint(f.gsgaMedian))
		equalled.add(runs[0], f.gsga)
	})
	if err == nil {
		s.print(t, equalled.verdict("gsga"), noneMeans, how, "The paper made 50 runs of 90 s (small), 900 s (medium) and 9,000 s (large).")
	}
	return err
}

func runGSNSGA(s *session) error {
	costs := newTable("File", "`gsnsga` best", "Paper", "`gsnsga` minima", "Paper", "`nsga2` best", "`nsga2` minima", "Paper")
	volumes := newTable("File", "`gsnsga` hypervolume", "Paper", "`nsga2` hypervolume", "Paper", "D(`gsnsga`, `nsga2`)", "Paper", "D(`nsga2`, `gsnsga`)")
	var equalled tally
	how, err := s.eachSochaFile([]string{"gsnsga", "nsga2"}, func(f sochaPapers, runs []results) {
		guided, baseline := runs[0], runs[1]
		costs.add(f.name, guided.best("%.0f", 1), fmt.Sprint(f.gsnsga), minima(guided), f.gsnsgaMinima, baseline.best("%.0f", 1), minima(baseline), f.nsga2Minima)
		equalled.add(guided, f.gsnsga)
		// The hypervolume is the D metric against nothing.
		nothing, reference := make(results, len(guided)), f.reference()
		volumes.add(f.name, meanD(guided, nothing, reference), f.gsnsgaVolume, meanD(baseline, nothing, reference), f.nsga2Volume,
			meanD(guided, baseline, reference), f.dMetric, meanD(baseline, guided, reference))
	})
	if err == nil {
		s.print(costs, equalled.verdict("gsnsga"), "Best is the sum of the three objectives in one timetable; the minima (last period, long runs, single meetings) may each come from another.",
			noneMeans, how, "The paper made 20 runs of 100 s (small), 1,000 s (medium) and 10,000 s (large).")
		s.print(volumes, "Means over the runs, in millions, up to 200 (small), 500 (medium) or 800 (large) in each objective.",
			"D(A, B) is the space that A dominates and B does not, between runs with the same seed. The paper's D(`nsga2`, `gsnsga`) is always 0.")
	}
	return err
}

// minima gives each objective's lowest cost in any trade-off of any run.
func minima(runs results) string {
	var lowest []int
	for _, r := range runs {
		for _, point := range r.TradeOffs {
			if lowest == nil {
				lowest = slices.Clone(point)
			}
			for i, cost := range point {
				lowest[i] = min(lowest[i], cost)
			}
		}
	}
	if lowest == nil {
		return "none"
	}
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(lowest), "[]"), " ", ", ")
}

func meanD(a, b results, reference []int) string {
	if a.count(result.feasible) == 0 {
		return "none"
	}
	var sum float64
	for i := range a {
		sum += pareto.D(a[i].TradeOffs, b[i].TradeOffs, reference)
	}
	return fmt.Sprintf("%.2f", sum/float64(len(a))/1e6)
}

func runARDA(s *session) error {
	t := newTable("File", "`arda` best", "Paper", "`arda` mean", "Paper", "`alard` best", "Paper", "`lahc` best", "Paper")
	var arda, alard, lahc tally
	how, err := s.eachSochaFile([]string{"arda", "alard", "lahc"}, func(f sochaPapers, runs []results) {
		t.add(f.name, runs[0].best("%.0f", 1), fmt.Sprint(f.arda), meanIfFeasible(runs[0]), fmt.Sprint(f.ardaMean),
			runs[1].best("%.0f", 1), fmt.Sprint(f.alard), runs[2].best("%.0f", 1), fmt.Sprint(f.lahc))
		arda.add(runs[0], f.arda)
		alard.add(runs[1], f.alard)
		lahc.add(runs[2], f.lahc)
	})
	if err == nil {
		s.print(t, arda.verdict("arda"), alard.verdict("alard"), lahc.verdict("lahc"), how, "The paper made 11 runs of 200,000 iterations, which took 4 to 9 h on the medium and large files.")
	}
	return err
}
