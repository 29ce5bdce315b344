package store

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// examine checks the database's structure and returns its format's version. It must run in a transaction.
func (d *database) examine(current format) (version int64, err error) {
	// Projects arrive by mail, and these could make a query do anything or last for ever.
	var code, inVersions int
	if err := d.row(`SELECT count(*), count(*) FILTER (WHERE name = ? COLLATE NOCASE) FROM sqlite_schema
		WHERE type IN ('trigger', 'view') OR type = 'table' AND rootpage = 0`, versionTable).Scan(&code, &inVersions); err != nil {
		return 0, err
	}
	if inVersions == 0 {
		if version, err = d.number("SELECT coalesce(max(version_id), 0) FROM " + versionTable); err != nil {
			return 0, err
		}
	}
	switch {
	case version > current.version():
		return 0, ErrNewer
	case code > 0:
		return 0, damaged(message.New("it holds triggers or views, which Termweave never writes"))
	case version < 1:
		return 0, damaged(message.New("it does not say which format it has"))
	}
	if err := d.checkLength(); err != nil {
		return 0, err
	}
	var verdict string
	if err := d.row("PRAGMA quick_check(1)").Scan(&verdict); err != nil || verdict == "ok" {
		return version, err
	}
	return 0, errUnreadable
}

// checkLimits refuses a project that is too large before any of it is in memory.
func (d *database) checkLimits() error {
	for _, limit := range []struct {
		table  string
		most   int64
		excess message.Pattern
	}{
		{"days", timetable.MaxDays, "it has {count} days, and a project can have at most {most}"},
		{"periods", timetable.MaxPeriods, "it has {count} periods, and a project can have at most {most}"},
		{"meetings", timetable.MaxMeetings, "it has {count} meetings, and a project can have at most {most}"},
		{"rooms", timetable.MaxRooms, "it has {count} rooms, and a project can have at most {most}"},
		{"enrolments", timetable.MaxEnrolments, "it has {count} enrolments, and a project can have at most {most}"},
		{"requests", timetable.MaxEnrolments, "it has {count} requests, and a project can have at most {most}"},
		{"rules", timetable.MaxRules, "it has {count} rules, and a project can have at most {most}"},
	} {
		if n, err := d.number("SELECT count(*) FROM " + limit.table); err != nil {
			return err
		} else if n > limit.most {
			return damaged(message.New(limit.excess, message.With("count", n), message.With("most", limit.most)))
		}
	}
	return nil
}

// checkValid keeps a file that was edited by other means from reaching code that trusts a project.
func checkValid(p *timetable.Project) error {
	for _, problem := range p.Validate() {
		if !problem.Warning {
			return damaged(message.New("{problem, clause}", message.With("problem", problem.Say())))
		}
	}
	return nil
}
