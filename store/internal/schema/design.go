//wording:fixed The names of tables and columns, and stored words.

package schema

import (
	"encoding/base64"
	"reflect"

	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

var (
	pageStatuses = []string{"", "draft", "approved"}
	dayLayouts   = []string{"", "columns", "rows"}
	facts        = []string{"code", "title", "kind", "groups", "instructors", "terms", "rooms", "times"}
)

var design = rows.Shape[timetable.PageDesign]{
	Table: rows.NewTable("page_design", "id", "footnote status date legend days twelve_hour paper"),
	Fields: func(r *rows.Record, d *timetable.PageDesign) {
		rows.Number(r, new(1))
		rows.Text(r, &d.Footnote)
		rows.Choice(r, &d.Status, pageStatuses)
		date(r, &d.Date)
		rows.Flag(r, &d.Legend)
		rows.Choice(r, &d.Days, dayLayouts)
		rows.Flag(r, &d.TwelveHour)
		rows.Text(r, &d.Paper)
	},
	Parts: []rows.Part[timetable.PageDesign]{
		rows.Slice(rows.NewTable("page_titles", "design position", "line"),
			func(d *timetable.PageDesign) *[]string { return &d.Titles }, rows.Text),
		rows.Slice(rows.NewTable("page_signatures", "design position", "name office"),
			func(d *timetable.PageDesign) *[]timetable.Signature { return &d.Signatures },
			func(r *rows.Record, s *timetable.Signature) {
				rows.Text(r, &s.Name)
				rows.Text(r, &s.Office)
			}),
		rows.Slice(rows.NewTable("page_facts", "design position", "fact"),
			func(d *timetable.PageDesign) *[]timetable.Fact { return &d.Facts },
			func(r *rows.Record, f *timetable.Fact) { rows.Choice(r, f, facts) }),
		// The logo has its own row, so that the history does not copy it whenever a word changes.
		rows.Owned(rows.Shape[picture]{Table: rows.NewTable("page_logo", "design", "png"), Fields: pictureFields}, 1,
			func(d *timetable.PageDesign) []picture {
				if d.Logo == "" {
					return nil
				}
				return []picture{picture(d.Logo)}
			},
			func(d *timetable.PageDesign, found []picture) {
				if len(found) > 0 {
					d.Logo = string(found[0])
				}
			}),
	},
}

// picture is a file's bytes, which a row holds in base 64.
type picture string

func (p picture) IsZero() bool { return p == "" }

func pictureFields(r *rows.Record, p *picture) {
	rows.Formatted(r, p,
		func(p picture) string { return base64.StdEncoding.EncodeToString([]byte(p)) },
		func(text string) (picture, error) {
			file, err := base64.StdEncoding.DecodeString(text)
			return picture(file), err
		})
}

// designPiece keeps no row for a project without a design.
func designPiece() piece {
	emit := func(to rows.Sink, p *timetable.Project) {
		if p != nil && !reflect.ValueOf(p.Design).IsZero() {
			design.Emit(to, &p.Design)
		}
	}
	return piece{
		tables: design.Tables(),
		compare: func(change rows.Change, old *timetable.Project, _ []int64, current *timetable.Project) []int64 {
			if old == nil || !deeplySame(&old.Design, &current.Design) {
				emit(change.Remove, old)
				emit(change.Add, current)
			}
			return nil
		},
		load: func(from rows.Source, into *timetable.Project) ([]int64, error) {
			found, err := design.Load(from)
			if into.Design = (timetable.PageDesign{}); len(found) > 0 {
				into.Design = found[0]
			}
			return nil, err
		},
	}
}
