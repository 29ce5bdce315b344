package solver

import (
	"cmp"
	"context"
	"time"

	"github.com/termweave/termweave/solver/internal/diagnose"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Verdict says whether a timetable can keep every hard rule, with the locked meetings where they are.
type Verdict uint8

// Possible and Impossible are both certain.
const (
	// NothingFound is for a project that passes the instant checks and has not been searched.
	NothingFound Verdict = iota
	Possible
	// NoTimetableFound is for a search that ended with neither a timetable nor a proof.
	NoTimetableFound
	Impossible
)

// Diagnosis is what is known of a project before it is solved.
type Diagnosis struct {
	Verdict  Verdict
	Findings []Finding
	// Loads has every term and instructor with a meeting, and every kind of room, tightest first.
	Loads []Load
}

// Finding is meetings and rules that cannot all hold or, with NoTimetableFound, that the search could not reconcile.
type Finding struct {
	// Message is a sentence in the user's names and numbers.
	Message  string
	Meetings []timetable.MeetingID
	// Rules are the hard rules with a part in it, where they are known one by one.
	Rules []timetable.RuleID
	// Table is where it is most likely mended, and Holder whom it is about, if anyone.
	Table  timetable.Table
	Holder timetable.Holder
	// Sections and Instructors are those of a finding about who teaches, whose Table is that of who can teach. It may have no meetings.
	Sections    []timetable.SectionID
	Instructors []timetable.InstructorID

	text message.Text
}

// Say returns Message as a message.
func (f Finding) Say() message.Text { return cmp.Or(f.text, message.Verbatim(f.Message)) }

func findingOf(f diagnose.Finding) Finding {
	return Finding{f.Text.String(), f.Meetings, f.Rules, f.Table, f.Holder, f.Sections, f.Instructors, f.Text}
}

// Load is the periods that a term, an instructor or some rooms must hold, and the periods that they have.
type Load struct {
	// Holder is the first of several rooms.
	Holder        timetable.Holder
	Name          string
	Periods, Free int

	name, amounts message.Text
}

// SayAmounts words the load of an exam session, which counts exams and sittings, or rooms. Any other has no words of its own.
func (l Load) SayAmounts() message.Text { return l.amounts }

// SayName returns Name as a message.
func (l Load) SayName() message.Text { return cmp.Or(l.name, message.Verbatim(l.Name)) }

// Relaxation is a change that was tried and ends a finding.
type Relaxation struct {
	// Label is a command, such as "Unlock CS101".
	Label string
	// Complete is true when a whole timetable was then found.
	Complete bool
	// Apply makes the change in a copy of the project that was diagnosed.
	Apply func(*timetable.Project)

	text message.Text
}

// Say returns Label as a message.
func (r Relaxation) Say() message.Text { return cmp.Or(r.text, message.Verbatim(r.Label)) }

// Diagnose runs the instant checks, which count and match, on a valid project.
func Diagnose(index *timetable.Index) Diagnosis { return DiagnoseUntil(context.Background(), index) }

// DiagnoseUntil is Diagnose that returns what it has found so far when the context ends.
func DiagnoseUntil(ctx context.Context, index *timetable.Index) Diagnosis {
	var d Diagnosis
	findings, loads := diagnose.Check(ctx, index)
	for _, finding := range findings {
		d.Verdict, d.Findings = Impossible, append(d.Findings, findingOf(finding))
	}
	for _, load := range loads {
		d.Loads = append(d.Loads, Load{load.Holder, load.Name.String(), load.Periods, load.Free, load.Name, load.Amounts})
	}
	return d
}

// Investigate is Diagnose followed, if that finds nothing, by a search of up to
// the limit for a timetable or else for a small part of the project that has none.
func Investigate(ctx context.Context, index *timetable.Index, limit time.Duration) Diagnosis {
	d := DiagnoseUntil(ctx, index)
	if d.Verdict == Impossible {
		return d
	}
	if d.Verdict = Possible; index.Cost(index.Project.Timetable).Hard == 0 {
		return d
	}
	began := time.Now()
	switch answer, finding := diagnose.Investigate(ctx, index, limit); answer {
	case feasible.No:
		d.Verdict, d.Findings = Impossible, []Finding{findingOf(finding)}
	case feasible.Unknown:
		d.Verdict, d.Findings = NoTimetableFound, []Finding{findingOf(finding)}
	case feasible.Yes:
		if len(index.Project.Requests) > 0 {
			if finding, found := seekSections(ctx, index.Project, limit-time.Since(began)); !found {
				d.Verdict, d.Findings = NoTimetableFound, []Finding{finding}
			}
		} else if feasible.AsksForStaff(index.Project) {
			ctx, cancel := context.WithDeadline(ctx, began.Add(limit))
			defer cancel()
			if finding, found := diagnose.InvestigateStaff(ctx, index); !found {
				d.Verdict, d.Findings = NoTimetableFound, []Finding{findingOf(finding)}
			}
		}
	}
	return d
}

// Relax tries small changes on copies of the project, and returns those that end
// the finding, the best first. When the context ends it returns those found so far.
func Relax(ctx context.Context, index *timetable.Index, finding Finding) []Relaxation {
	var offers []Relaxation
	cause := diagnose.Finding{Text: finding.Say(), Meetings: finding.Meetings, Rules: finding.Rules, Table: finding.Table, Holder: finding.Holder}
	cause.Sections, cause.Instructors = finding.Sections, finding.Instructors
	for _, offer := range diagnose.Relax(ctx, index, cause) {
		complete := offer.Complete && isWholeWithStudents(ctx, index, offer.Apply)
		offers = append(offers, Relaxation{offer.Label.String(), complete, offer.Apply, offer.Label})
	}
	return offers
}
