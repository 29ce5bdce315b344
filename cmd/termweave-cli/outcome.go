package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// outcome is the object that --json writes.
type outcome struct {
	// score is left out when the command failed before it had one, so that no script reads a cost of 0.
	*score
	*requests
	*staffing
	*explained
	Seconds  float64  `json:"seconds"`
	Moved    int      `json:"moved"`
	Problems []remark `json:"problems"`
	Warnings []remark `json:"warnings"`
	Status   status   `json:"status"`
	// Iterations is for solve, and Summary and Read for import.
	Iterations int64       `json:"iterations,omitempty"`
	Summary    []string    `json:"summary,omitempty"`
	Read       *readCounts `json:"read,omitempty"`
}

// readCounts is what the imported files name, and the rows of theirs that were skipped for faults.
type readCounts struct {
	Courses     int `json:"courses"`
	Sections    int `json:"sections"`
	Meetings    int `json:"meetings"`
	Instructors int `json:"instructors"`
	Students    int `json:"students"`
	Rooms       int `json:"rooms"`
	BadRows     int `json:"bad_rows"`
}

type score struct {
	Hard     int                        `json:"hard"`
	Soft     int                        `json:"soft"`
	Rules    map[timetable.RuleKind]int `json:"rules"`
	Placed   int                        `json:"placed"`
	Unplaced int                        `json:"unplaced"`
}

// requests and staffing are left out for a project that has none.
type requests struct {
	Requests int `json:"requests"`
	Met      int `json:"requests_met"`
	Clashing int `json:"students_with_a_clash"`
}

type staffing struct {
	Unstaffed int `json:"sections_unstaffed"`
}

type remark struct {
	Message string `json:"message"`
}

func newOutcome() outcome { return outcome{Problems: []remark{}, Warnings: []remark{}} }

func seconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1e6 }

func (o *outcome) fail(status status, reasons string) {
	o.Status = status
	for line := range strings.Lines(reasons) {
		if line = strings.TrimSpace(line); line != "" {
			o.Problems = append(o.Problems, remark{line})
		}
	}
}

func (o *outcome) setScore(report *timetable.Report) {
	o.score = &score{report.Cost.Hard, report.Cost.Soft, map[timetable.RuleKind]int{}, report.Placed, len(report.Unplaced)}
	maps.Copy(o.Rules, report.ByRule)
}

// listedProblems is the most problems of one list that the text shows. JSON has them all.
const listedProblems = 20

// problems reports what makes the data impossible or the timetable unusable.
func (c *console) problems(sentences []message.Text) {
	for i, sentence := range sentences {
		c.outcome.Problems, c.outcome.Status = append(c.outcome.Problems, remark{sentence.For(c.reader)}), broken
		if i < listedProblems {
			c.say("  - {problem}", message.With("problem", sentence))
		}
	}
	if more := len(sentences) - listedProblems; more > 0 {
		c.say("  … and {count} more, which --json lists", message.With("count", more))
	}
}

func (c *console) tally(t describe.Tally) {
	if t.Requests > 0 {
		c.outcome.requests = &requests{t.Requests, t.Met, t.Clashing}
	}
	if t.Open > 0 {
		c.outcome.staffing = &staffing{t.Unstaffed}
	}
	if line := t.Say(); !line.IsZero() {
		c.print(message.Capitalised(line))
	}
}

// score reports a timetable's cost, by rule, and what it breaks.
func (c *console) score(index *timetable.Index, t timetable.Timetable) {
	report := index.Score(t)
	c.outcome.setScore(&report)
	c.print(describe.Status(report))
	c.tally(describe.TallyOf(index, t))
	c.say("Cost: {cost}", message.With("cost", costText(report.Cost)))
	kinds := slices.SortedFunc(maps.Keys(report.ByRule), func(a, b timetable.RuleKind) int {
		return cmp.Or(cmp.Compare(report.ByRule[b], report.ByRule[a]), cmp.Compare(a, b))
	})
	for _, kind := range kinds {
		c.print(message.Verbatim(fmt.Sprintf("  %-20s %7d", kind, report.ByRule[kind])))
	}
	var sentences []message.Text
	for _, violation := range report.Violations {
		if violation.Hard {
			sentences = append(sentences, violation.Say())
		}
	}
	for _, id := range report.Unplaced {
		sentences = append(sentences, message.New("{meeting} is not placed.", message.With("meeting", index.SayMeeting(id))))
	}
	if len(sentences) > 0 {
		c.say("Problems:")
		c.problems(sentences)
	}
}
