package workflow

import (
	"github.com/termweave/termweave/importers"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// ErrNothingToPaste is the fault of a clipboard that has no cell filled.
var ErrNothingToPaste = importers.ErrNothingToPaste

// Paste is the importer given a clipboard.
type Paste struct {
	// Headed is set when the first row holds headings, and Fields has one, or "", for each column.
	// Both start as guesses, which the user may correct.
	Headed bool
	Fields []wb.Field

	clipboard *importers.Clipboard
}

// NewPaste reads the clipboard's text as rows of the table. Columns that have no headings get the usual fields, in order.
func NewPaste(text string, table wb.Table, usual []wb.Field) (*Paste, error) {
	clipboard, err := importers.Paste(text, importers.Table(table), retyped[importers.Field](usual))
	if err != nil {
		return nil, err
	}
	return &Paste{clipboard.Headed, retyped[wb.Field](clipboard.Fields), clipboard}, nil
}

// Rows returns the rows that are not empty, with that of the headings.
func (p *Paste) Rows() []ImportRow { return p.clipboard.Rows() }

// Plan works out what pasting into the project would give, and leaves the project alone.
func (p *Paste) Plan(base *timetable.Project) (*ImportPlan, error) {
	p.clipboard.Headed, p.clipboard.Fields = p.Headed, retyped[importers.Field](p.Fields)
	return p.clipboard.Plan(base)
}

// Apply pastes into the project that Session.Edit hands out.
func (p *Paste) Apply(project *timetable.Project) (*ImportPlan, error) {
	plan, err := p.Plan(project)
	if err == nil {
		*project = *plan.Project.Clone()
	}
	return plan, err
}

func retyped[To, From ~string](items []From) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = To(item)
	}
	return converted
}
