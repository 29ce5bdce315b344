// Package schema says which table and column holds each field of a project and
// of a run. It mirrors the migrations.
package schema

import (
	"database/sql"
	"reflect"
	"slices"

	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Stored is a project as the file holds it. It is never changed, only replaced.
type Stored struct {
	Project *timetable.Project
	// positions has the position column of each of the pieces that is a list.
	positions [len(pieces)][]int64
}

// piece is a part of a project that is compared and loaded by itself.
type piece struct {
	tables  []*rows.Table
	compare func(change rows.Change, old *timetable.Project, positions []int64, current *timetable.Project) []int64
	load    func(from rows.Source, into *timetable.Project) ([]int64, error)
}

// Tables lists the tables of the project and of runs, owners first.
func Tables() []*rows.Table {
	var tables []*rows.Table
	for _, piece := range pieces {
		tables = append(tables, piece.tables...)
	}
	return append(tables, Run.Tables()...)
}

// Compare adds to the change what turns the stored project, which may be the
// zero Stored, into the current one.
func (s *Stored) Compare(change rows.Change, current *timetable.Project) *Stored {
	next := &Stored{Project: current}
	for i, piece := range pieces {
		next.positions[i] = piece.compare(change, s.Project, s.positions[i], current)
	}
	return next
}

// Load reads the whole project.
func Load(conn *sql.Conn) (*Stored, error) {
	return (&Stored{Project: &timetable.Project{}}).load(conn, func([]*rows.Table) bool { return true })
}

// Reload reads again only what an applied change has touched.
func (s *Stored) Reload(conn *sql.Conn, applied rows.Change) (*Stored, error) {
	return s.load(conn, applied.Touches)
}

func (s *Stored) load(conn *sql.Conn, wanted func([]*rows.Table) bool) (*Stored, error) {
	next := &Stored{new(*s.Project), s.positions}
	for i, piece := range pieces {
		if !wanted(piece.tables) {
			continue
		}
		var err error
		if next.positions[i], err = piece.load(rows.Source{Conn: conn}, next.Project); err != nil {
			return nil, err
		}
	}
	return next, nil
}

// list is the piece for one of the project's slices.
func list[T any](table *rows.Table, field func(*timetable.Project) *[]T, fields func(*rows.Record, *T), equal func(a, b *T) bool, parts ...rows.Part[T]) piece {
	return derivedList(table, func(p *timetable.Project) []T { return *field(p) }, func(p *timetable.Project, found []T) { *field(p) = found }, fields, equal, parts...)
}

// derivedList is the piece for a list that is made by get and taken back by set.
func derivedList[T any](table *rows.Table, get func(*timetable.Project) []T, set func(*timetable.Project, []T), fields func(*rows.Record, *T), equal func(a, b *T) bool, parts ...rows.Part[T]) piece {
	l := rows.List[T]{Shape: rows.Shape[T]{Table: table, Fields: fields, Parts: parts}, Equal: equal}
	return piece{
		tables: l.Tables(),
		compare: func(change rows.Change, old *timetable.Project, positions []int64, current *timetable.Project) []int64 {
			if old == nil {
				return l.Compare(change, nil, nil, get(current))
			}
			return l.Compare(change, get(old), positions, get(current))
		},
		load: func(from rows.Source, into *timetable.Project) ([]int64, error) {
			found, positions, err := l.Load(from)
			set(into, found)
			return positions, err
		},
	}
}

func same[T comparable](a, b *T) bool { return *a == *b }

// deeplySame may call equal items different, as for a nil and an empty slice;
// their rows then cancel.
func deeplySame[T any](a, b *T) bool { return reflect.DeepEqual(a, b) }

func headerPiece() piece {
	return piece{
		tables: header.Tables(),
		compare: func(change rows.Change, old *timetable.Project, _ []int64, current *timetable.Project) []int64 {
			if old != nil {
				header.Emit(change.Remove, old)
			}
			header.Emit(change.Add, current)
			return nil
		},
		load: func(from rows.Source, into *timetable.Project) ([]int64, error) {
			found, err := header.LoadOver(from, *into)
			if err != nil {
				return nil, err
			}
			if len(found) != 1 {
				return nil, message.New("its contents do not agree: it holds {count} projects", message.With("count", len(found))).Err(rows.ErrMismatch)
			}
			*into = found[0]
			return nil, nil
		},
	}
}

func timetablePiece() piece {
	shape := placements("placement", "")
	emitChanged := func(to rows.Sink, own, other timetable.Timetable) {
		var changed []placed
		for id, p := range own {
			if q, found := other[id]; !found || p.Locked != q.Locked || !p.Same(q) {
				changed = append(changed, placed{id, p})
			}
		}
		slices.SortFunc(changed, byMeeting)
		for i := range changed {
			shape.Emit(to, &changed[i])
		}
	}
	return piece{
		tables: shape.Tables(),
		compare: func(change rows.Change, old *timetable.Project, _ []int64, current *timetable.Project) []int64 {
			var before timetable.Timetable
			if old != nil {
				before = old.Timetable
			}
			emitChanged(change.Remove, before, current.Timetable)
			emitChanged(change.Add, current.Timetable, before)
			return nil
		},
		load: func(from rows.Source, into *timetable.Project) ([]int64, error) {
			found, err := shape.Load(from)
			into.Timetable = timetableOf(found)
			return nil, err
		},
	}
}
