package exporters_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"path"
	"strconv"
	"strings"
	"testing"
)

// worksheet is a sheet as read from its XML, with no help from the library that wrote it.
type worksheet struct {
	name string
	Rows []struct {
		Height float64     `xml:"ht,attr"`
		Cells  []sheetCell `xml:"c"`
	} `xml:"sheetData>row"`
	Cells  []sheetCell `xml:"-"`
	Merges []cellRange `xml:"mergeCells>mergeCell"`
	Filter cellRange   `xml:"autoFilter"`
	Links  []struct {
		cellRange
		Location string `xml:"location,attr"`
	} `xml:"hyperlinks>hyperlink"`
	Fit struct {
		ToPage bool `xml:"fitToPage,attr"`
	} `xml:"sheetPr>pageSetUpPr"`
	Page struct {
		Orientation string `xml:"orientation,attr"`
		Paper       int    `xml:"paperSize,attr"`
		Wide        string `xml:"fitToWidth,attr"`
		Tall        string `xml:"fitToHeight,attr"`
		Scale       int    `xml:"scale,attr"`
	} `xml:"pageSetup"`
	ColumnBreaks []struct {
		After int `xml:"id,attr"`
	} `xml:"colBreaks>brk"`
	Header string `xml:"headerFooter>oddHeader"`
	Footer string `xml:"headerFooter>oddFooter"`

	text map[position]string
	// fill is each cell's colour, or empty.
	fill map[position]string
}

type sheetCell struct {
	At      string   `xml:"r,attr"`
	Type    string   `xml:"t,attr"`
	Style   int      `xml:"s,attr"`
	Formula *string  `xml:"f"`
	Value   string   `xml:"v"`
	Text    string   `xml:"is>t"`
	Runs    []string `xml:"is>r>t"`
}

type cellRange struct {
	Ref string `xml:"ref,attr"`
}

// position counts from 1.
type position struct{ column, row int }

func positionOf(name string) (p position) {
	digits := strings.IndexAny(name, "0123456789")
	for _, letter := range strings.ReplaceAll(name[:digits], "$", "") {
		p.column = p.column*26 + int(letter-'A') + 1
	}
	p.row, _ = strconv.Atoi(name[digits:])
	return p
}

func (r cellRange) corners() (from, to position) {
	first, last, _ := strings.Cut(r.Ref, ":")
	return positionOf(first), positionOf(last)
}

// end returns the last cell of the merged block that starts at the position.
func (s *worksheet) end(at position) position {
	for _, merge := range s.Merges {
		if from, to := merge.corners(); from == at {
			return to
		}
	}
	return at
}

func (s *worksheet) row(row int) string {
	var cells []string
	for column := 1; column < 40; column++ {
		cells = append(cells, s.text[position{column, row}])
	}
	return strings.TrimRight(strings.Join(cells, "|"), "|")
}

func (s *worksheet) all() string {
	var rows []string
	for row := 1; row <= positionOf(s.Cells[len(s.Cells)-1].At).row; row++ {
		rows = append(rows, s.row(row))
	}
	return strings.Join(rows, "\n")
}

func readWorkbook(t *testing.T, file []byte) []*worksheet {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
		Parts []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:",attr"`
		} `xml:"Relationship"`
		Styles []struct {
			Fill int `xml:"fillId,attr"`
		} `xml:"cellXfs>xf"`
		Fills []struct {
			Colour struct {
				RGB string `xml:"rgb,attr"`
			} `xml:"patternFill>fgColor"`
		} `xml:"fills>fill"`
	}
	for _, part := range []string{"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"} {
		readPart(t, archive, part, &book)
	}
	var sheets []*worksheet
	for _, listed := range book.Sheets {
		s := &worksheet{name: listed.Name, text: map[position]string{}, fill: map[position]string{}}
		for _, part := range book.Parts {
			if part.ID == listed.ID {
				readPart(t, archive, "xl/worksheets/"+path.Base(part.Target), s)
			}
		}
		for _, row := range s.Rows {
			s.Cells = append(s.Cells, row.Cells...)
		}
		for _, c := range s.Cells {
			if c.Formula != nil {
				t.Errorf("%s!%s is a formula", s.name, c.At)
			}
			s.text[positionOf(c.At)] = c.Value + c.Text + strings.Join(c.Runs, "")
			s.fill[positionOf(c.At)] = book.Fills[book.Styles[c.Style].Fill].Colour.RGB
		}
		sheets = append(sheets, s)
	}
	return sheets
}

func readPart[T any](t *testing.T, archive *zip.Reader, name string, into *T) {
	t.Helper()
	content, err := fs.ReadFile(archive, name)
	if err == nil {
		err = xml.Unmarshal(content, into)
	}
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
}
