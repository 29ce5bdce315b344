package solver

import (
	"github.com/termweave/termweave/solver/internal/gsga"
	"github.com/termweave/termweave/solver/internal/gsnsga"
	"github.com/termweave/termweave/solver/internal/lateaccept"
	"github.com/termweave/termweave/solver/internal/memetic"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/solver/internal/tabumemetic"
	"github.com/termweave/termweave/solver/internal/tedi"
)

// registry lists every method, the default first.
func registry() []search.Method {
	return []search.Method{
		memetic.Method(),
		tedi.Method(),
		gsga.Method(),
		gsnsga.Method(),
		gsnsga.Baseline(),
		tabumemetic.Method(),
		lateaccept.ARDA(),
		lateaccept.ALARD(),
		lateaccept.LAHC(),
	}
}
