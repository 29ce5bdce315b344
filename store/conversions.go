package store

import (
	"context"
	"database/sql"

	"github.com/termweave/termweave/store/internal/rows"
)

// conversion is the part of a migration that is written in Go. Either field may be nil.
type conversion struct {
	// data changes the tables after the migration's SQL, in the same transaction.
	data func(context.Context, *sql.Tx) error
	// history does to each row of an undo step what the migration did to the tables' rows.
	// New tables, and new columns that start at their default, need none.
	history rows.Rewrite
}

// conversions holds them by the format that they lead to.
var conversions = map[int64]conversion{}
