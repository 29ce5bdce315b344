package main

import (
	"context"
	"time"

	"github.com/termweave/termweave/internal/workflow/interrupt"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// explained is what check adds to the JSON of a project with requests.
type explained struct {
	Unmet    []unmetRequest `json:"unmet"`
	Seats    []courseSeats  `json:"seats"`
	Pairs    []coursePair   `json:"clashing_courses"`
	Remedies []triedRemedy  `json:"remedies"`
}

type unmetRequest struct {
	// Student is empty for a stand-in.
	Student string           `json:"student"`
	Course  string           `json:"course"`
	Cause   sectioning.Cause `json:"cause"`
	Clashes []string         `json:"clashes_with,omitempty"`
	Message string           `json:"message"`
}

type courseSeats struct {
	Course string `json:"course"`
	// Seats is null when there is room for any number.
	Seats    *int `json:"seats"`
	Wanted   int  `json:"wanted"`
	Enrolled int  `json:"enrolled"`
	Unmet    int  `json:"unmet"`
}

type coursePair struct {
	Courses  [2]string `json:"courses"`
	Clashing int       `json:"students_with_a_clash"`
	Without  int       `json:"students_without_one"`
}

type triedRemedy struct {
	Kind    sectioning.RemedyKind `json:"kind"`
	Course  string                `json:"course,omitempty"`
	Frees   int                   `json:"frees"`
	Message string                `json:"message"`
}

// listedCourses is the most lines of each list about requests that the text shows.
const listedCourses = 10

// explainRequests says which requests fail and why, and tries remedies for up to the limit.
func (c *console) explainRequests(index *timetable.Index, limit time.Duration) {
	if !sectioning.Wanted(index.Project) {
		return
	}
	ctx, stop := interrupt.Claim()
	defer stop()
	report := sectioning.NewReport(index)
	c.outcome.explained = &explained{[]unmetRequest{}, []courseSeats{}, []coursePair{}, []triedRemedy{}}
	c.listUnmet(report)
	c.listSeats(report)
	c.listPairs(report)
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	c.listRemedies(report, report.Remedies(ctx))
	if ctx.Err() != nil && !c.json {
		c.note("There was no time to try every remedy. A longer --time may find more.")
	}
}

func (c *console) listSome(heading message.Pattern, lines []message.Text) {
	if len(lines) > 0 {
		c.say(heading)
	}
	for _, line := range lines[:min(len(lines), listedCourses)] {
		c.say("  {line}", message.With("line", line))
	}
	if more := len(lines) - listedCourses; more > 0 {
		c.say("  … and {count} more, which --json lists", message.With("count", more))
	}
}

func (c *console) listUnmet(r *sectioning.Report) {
	for _, u := range r.Unmet {
		entry := unmetRequest{Course: r.Course(u.Course).Code, Cause: u.Own.Cause, Message: r.SayWhy(u).For(c.reader)}
		if student := r.Student(u.Student); !student.StandIn {
			entry.Student = student.Code
		}
		for i := 0; u.Own.Cause == sectioning.Clash && i < len(u.Own.Sections); i++ {
			entry.Clashes = append(entry.Clashes, r.SectionName(u.Own.Sections[i].ID))
		}
		c.outcome.Unmet = append(c.outcome.Unmet, entry)
	}
	var lines []message.Text
	for _, group := range r.Groups() {
		lines = append(lines, message.New("{count, plural, one {# student} other {# students}}: {why}", message.With("count", group.Students), message.With("why", group.Why)))
	}
	c.listSome("Unmet requests:", lines)
}

func (c *console) listSeats(r *sectioning.Report) {
	var lines []message.Text
	for _, d := range r.Demands {
		entry := courseSeats{r.Course(d.Course).Code, nil, d.Wanted, d.Enrolled, d.Unmet}
		if d.Seats.IsSet {
			entry.Seats = &d.Seats.Value
		}
		if c.outcome.Seats = append(c.outcome.Seats, entry); d.Short() > 0 {
			lines = append(lines, message.New("{course}: {seats, plural, one {# seat} other {# seats}} for {wanted, plural, one {# student} other {# students}}, {short, number} short",
				message.With("course", entry.Course), message.With("seats", d.Seats.Value), message.With("wanted", d.Wanted), message.With("short", d.Short())))
		}
	}
	c.listSome("Seats against demand:", lines)
}

func (c *console) listPairs(r *sectioning.Report) {
	var lines []message.Text
	for _, pair := range r.Pairs {
		c.outcome.Pairs = append(c.outcome.Pairs, coursePair{[2]string{r.Course(pair.First).Code, r.Course(pair.Second).Code}, pair.Clashing, pair.Without})
		lines = append(lines, message.New("{courses}: {count, plural, one {# student} other {# students}}", message.With("courses", r.SayPair(pair)), message.With("count", pair.Students())))
	}
	c.listSome("Courses that clash for most students:", lines)
}

func (c *console) listRemedies(r *sectioning.Report, remedies []sectioning.Remedy) {
	var lines []message.Text
	for _, remedy := range remedies {
		entry := triedRemedy{Kind: remedy.Kind, Frees: remedy.Freed(), Message: remedy.Label.For(c.reader)}
		if remedy.Course != 0 {
			entry.Course = r.Course(remedy.Course).Code
		}
		c.outcome.Remedies = append(c.outcome.Remedies, entry)
		lines = append(lines, message.New("* {change} ({gain})", message.With("change", remedy.Label), message.With("gain", remedy.SayGain())))
	}
	c.listSome("Remedies, each tried by itself on this timetable:", lines)
}
