//wording:fixed The parts of an Office Open XML file.

package excel

import (
	"archive/zip"
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	declaration   = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	mainSpace     = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	officeType    = "application/vnd.openxmlformats-officedocument."
)

// archive is the workbook's file. Its sheets are written here, one after
// another, because each of excelize's calls on a sheet searches all the sheets.
type archive struct {
	zip *zip.Writer
	// out fills the present part, and keeps the first error.
	out *bufio.Writer
	// names are those of the sheets so far, and definedNames their filters and printed titles.
	names        []string
	definedNames strings.Builder
	// drawings are the numbers of the sheets that show the logo.
	drawings []int
}

func newArchive(w io.Writer) *archive {
	return &archive{zip: zip.NewWriter(w), out: bufio.NewWriterSize(io.Discard, 64<<10)}
}

func (a *archive) printf(format string, values ...any) { fmt.Fprintf(a.out, format, values...) }

// beginPart ends the present part and starts another.
func (a *archive) beginPart(path string) error {
	if err := a.out.Flush(); err != nil {
		return err
	}
	part, err := a.zip.Create(path)
	if err == nil {
		a.out.Reset(part)
		a.printf(declaration)
	}
	return err
}

func (a *archive) beginSheet(name string) error {
	a.names = append(a.names, name)
	return a.beginPart(fmt.Sprintf("xl/worksheets/sheet%d.xml", len(a.names)))
}

// defineName names cells of the latest sheet.
func (a *archive) defineName(name, cells string, hidden bool) {
	fmt.Fprintf(&a.definedNames, `<definedName name="%s" localSheetId="%d" hidden="%t">%s</definedName>`, name, len(a.names)-1, hidden, escaped(cells))
}

// close lists the sheets, and takes the styles and the properties from a workbook that has nothing else.
func (a *archive) close(styled *excelize.File) error {
	listings := []struct {
		path  string
		write func()
	}{{"[Content_Types].xml", a.contentTypes}, {"xl/workbook.xml", a.workbook}, {"xl/_rels/workbook.xml.rels", a.relationships}}
	for _, part := range listings {
		if err := a.beginPart(part.path); err != nil {
			return err
		}
		part.write()
	}
	if err := a.out.Flush(); err != nil {
		return err
	}
	file, err := styled.WriteToBuffer()
	if err != nil {
		return err
	}
	parts, err := zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))
	if err != nil {
		return err
	}
	for _, part := range parts.File {
		if slices.Contains(borrowedParts, part.Name) {
			if err := a.zip.Copy(part); err != nil {
				return err
			}
		}
	}
	return a.zip.Close()
}

var borrowedParts = []string{"_rels/.rels", "docProps/app.xml", "docProps/core.xml", "xl/styles.xml", "xl/theme/theme1.xml"}

func (a *archive) contentTypes() {
	a.printf(`<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`)
	if a.drawings != nil {
		a.printf(`<Default Extension="png" ContentType="image/png"/>`)
	}
	declare := func(path, kind string) { a.printf(`<Override PartName="/%s" ContentType="%s+xml"/>`, path, kind) }
	declare("docProps/app.xml", officeType+"extended-properties")
	declare("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties")
	declare("xl/theme/theme1.xml", officeType+"theme")
	declare("xl/styles.xml", officeType+"spreadsheetml.styles")
	declare("xl/workbook.xml", officeType+"spreadsheetml.sheet.main")
	for i := range a.names {
		declare(fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1), officeType+"spreadsheetml.worksheet")
	}
	for _, number := range a.drawings {
		declare(fmt.Sprintf("xl/drawings/drawing%d.xml", number), officeType+"drawing")
	}
	a.printf("</Types>")
}

func (a *archive) workbook() {
	a.printf(`<workbook xmlns="%s" xmlns:r="%s"><workbookPr/><bookViews><workbookView/></bookViews><sheets>`, mainSpace, relationSpace)
	for i, name := range a.names {
		a.printf(`<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, escaped(name), i+1)
	}
	a.printf("</sheets>")
	if a.definedNames.Len() > 0 {
		a.printf("<definedNames>%s</definedNames>", &a.definedNames)
	}
	a.printf("</workbook>")
}

func (a *archive) relationships() {
	a.printf(`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`)
	relate := func(id int, kind, path string) {
		a.printf(`<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`, id, relationSpace, kind, path)
	}
	for i := range a.names {
		relate(i+1, "worksheet", fmt.Sprintf("worksheets/sheet%d.xml", i+1))
	}
	relate(len(a.names)+1, "styles", "styles.xml")
	relate(len(a.names)+2, "theme", "theme/theme1.xml")
	a.printf("</Relationships>")
}
