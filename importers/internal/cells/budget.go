package cells

import (
	"sync/atomic"

	"github.com/termweave/termweave/timetable/message"
)

// budget counts the cells of a whole file, whose sheets are read side by side.
type budget struct{ cells atomic.Int64 }

func (b *budget) spend(cells int) error {
	if b.cells.Add(int64(cells)) > maxCells {
		return message.Error("there are more cells than the limit of {limit}; split the file", message.With("limit", maxCells))
	}
	return nil
}

func (b *budget) refund(cells int) { b.cells.Add(-int64(cells)) }
