package solver

import (
	"github.com/termweave/termweave/solver/internal/memetic"
	"github.com/termweave/termweave/solver/internal/search"
)

// registry lists every method, the default first.
func registry() []search.Method {
	return []search.Method{
		memetic.Method(),
	}
}
