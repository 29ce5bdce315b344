//wording:fixed The markup of a workbook.

package amend

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
)

const bookPart = "xl/workbook.xml"

// workbook is an Open XML file, Strict or Transitional, that is being amended.
type workbook struct {
	files map[string]*zip.File
	// written holds the parts that have changed. An empty one is removed.
	written  map[string]string
	shifts   []*shift
	from1904 bool
	styles   *styles
	// replaced names the cells whose formulas gave way to values.
	replaced    []string
	hasFormulas bool
	err         error
}

// IsWorkbook reports whether Workbook can amend the file.
func IsWorkbook(data []byte) bool {
	_, w := openWorkbook(data)
	return w.files[bookPart] != nil
}

func openWorkbook(data []byte) (*zip.Reader, *workbook) {
	w := &workbook{files: map[string]*zip.File{}, written: map[string]string{}}
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		w.err = err
		return nil, w
	}
	for _, file := range reader.File {
		w.files[keyOf(file.Name)] = file
	}
	return reader, w
}

func keyOf(part string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(part, `\`, "/"), "/"))
}

// Workbook amends an xlsx file. Formulas, ranges and anchors follow the rows that move, and the parts that need
// no change keep their bytes. It names the cells whose formulas it replaced by values.
func Workbook(data []byte, all []*Changes, highlight bool) (amended []byte, replaced []string, err error) {
	if all = slices.DeleteFunc(slices.Clone(all), (*Changes).IsEmpty); len(all) == 0 {
		return data, nil, nil
	}
	reader, w := openWorkbook(data)
	for _, c := range all {
		w.shifts = append(w.shifts, newShift(c))
	}
	book, root := w.read(bookPart)
	if w.err != nil {
		return nil, nil, w.err
	}
	if settings := root.child("workbookPr"); settings != nil {
		w.from1904 = settings.get("date1904") == "1" || settings.get("date1904") == "true"
	}
	related := w.related(bookPart)
	w.styles = w.readStyles(related, highlight)
	moves := slices.ContainsFunc(all, (*Changes).movesRows)
	for _, sheet := range root.child("sheets").children {
		if at := slices.IndexFunc(related, func(r relation) bool { return r.id == sheet.get("id") && r.kind == "worksheet" }); at >= 0 {
			w.amendSheet(related[at].part, sheet.get("name"), moves)
		}
	}
	for key := range w.files {
		if moves && (strings.HasPrefix(key, "xl/charts/chart") || strings.HasPrefix(key, "xl/pivotcache/pivotcachedefinition")) {
			w.followIn(key, "")
		}
	}
	follow := w.follow(book, "")
	w.write(bookPart, book, rewriteAll(book, root, func(e *element) (string, bool) {
		// Excel calculates afresh a file that an earlier version calculated.
		if e.name == "calcPr" && w.hasFormulas {
			return e.with("calcId", "0").around(""), true
		}
		return follow(e)
	}))
	if moves || w.replaced != nil {
		w.dropCalculationOrder(related)
	}
	w.styles.write(w)
	if w.err != nil {
		return nil, nil, w.err
	}
	amended, err = w.zip(reader)
	return amended, w.replaced, err
}

func (w *workbook) shiftOf(sheet string) *shift {
	if at := slices.IndexFunc(w.shifts, func(s *shift) bool { return strings.EqualFold(s.Sheet.Name, sheet) }); at >= 0 {
		return w.shifts[at]
	}
	return nil
}

// text is empty for a part that is missing. The file's size has been checked when it was read.
func (w *workbook) text(part string) string {
	file := w.files[keyOf(part)]
	if file == nil {
		return ""
	}
	content, err := file.Open()
	var text []byte
	if err == nil {
		defer content.Close()
		text, err = io.ReadAll(content)
	}
	w.err = errors.Join(w.err, err)
	return string(text)
}

// read gives an empty root after a fault.
func (w *workbook) read(part string) (string, *element) {
	document := w.text(part)
	root, err := parse(document)
	if err != nil {
		w.err = err
		return "", &element{}
	}
	return document, root
}

func (w *workbook) write(part, old, document string) {
	if document != old {
		w.written[keyOf(part)] = document
	}
}

// relation is a part that another refers to.
type relation struct{ id, kind, part string }

func relationsOf(part string) string {
	return path.Join(path.Dir(part), "_rels", path.Base(part)+".rels")
}

func (w *workbook) related(part string) (all []relation) {
	if w.files[keyOf(relationsOf(part))] == nil {
		return nil
	}
	_, root := w.read(relationsOf(part))
	for _, e := range root.children {
		target := e.get("Target")
		if !strings.HasPrefix(target, "/") && w.files[keyOf(target)] == nil {
			target = path.Join(path.Dir(part), target)
		}
		if w.files[keyOf(target)] != nil {
			all = append(all, relation{e.get("Id"), path.Base(e.get("Type")), target})
		}
	}
	return all
}

// followIn leaves alone a part that is not sound XML, as old drawings of notes may not be.
func (w *workbook) followIn(part, sheet string) {
	document := w.text(part)
	if root, err := parse(document); err == nil {
		w.write(part, document, rewriteAll(document, root, w.follow(document, sheet)))
	}
}

// dropCalculationOrder removes the list of the cells with formulas, which Excel makes again, and would refuse if it were wrong.
func (w *workbook) dropCalculationOrder(related []relation) {
	at := slices.IndexFunc(related, func(r relation) bool { return r.kind == "calcChain" })
	if at < 0 {
		return
	}
	w.written[keyOf(related[at].part)] = ""
	for _, part := range []string{relationsOf(bookPart), "[Content_Types].xml"} {
		document, root := w.read(part)
		w.write(part, document, rewriteAll(document, root, func(e *element) (string, bool) {
			return "", e.get("Id") == related[at].id || keyOf(e.get("PartName")) == keyOf(related[at].part)
		}))
	}
}

func (w *workbook) zip(reader *zip.Reader) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, file := range reader.File {
		var err error
		if document, changed := w.written[keyOf(file.Name)]; !changed {
			err = archive.Copy(file)
		} else if document != "" {
			err = addPart(archive, file.Name, document)
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}

func addPart(archive *zip.Writer, name, document string) error {
	part, err := archive.Create(name)
	if err == nil {
		_, err = io.WriteString(part, document)
	}
	return err
}

// styles is the workbook's formats of cells, and the highlighted copies that it gains.
type styles struct {
	part, document string
	root           *element
	formats        []*element
	highlight      bool
	// copied lists the formats that have a highlighted copy, in the copies' order.
	copied []int
}

func (w *workbook) readStyles(related []relation, highlight bool) *styles {
	s := &styles{}
	if at := slices.IndexFunc(related, func(r relation) bool { return r.kind == "styles" }); at >= 0 {
		s.part = related[at].part
		s.document, s.root = w.read(s.part)
	}
	if formats := s.root.child("cellXfs"); formats != nil {
		s.formats, s.highlight = formats.children, highlight && s.root.child("fills") != nil
	}
	return s
}

// formatsNumbers reports whether the style shows a number otherwise than plainly.
func (s *styles) formatsNumbers(style string) bool {
	at, _ := strconv.Atoi(style)
	return at >= 0 && at < len(s.formats) && !slices.Contains([]string{"", "0", "1"}, s.formats[at].get("numFmtId"))
}

// ofChanged returns the style for a cell that has changed.
func (s *styles) ofChanged(style string) string {
	at, _ := strconv.Atoi(style)
	if !s.highlight || at < 0 || at >= len(s.formats) {
		return style
	}
	if !slices.Contains(s.copied, at) {
		s.copied = append(s.copied, at)
	}
	return strconv.Itoa(len(s.formats) + slices.Index(s.copied, at))
}

func (s *styles) write(w *workbook) {
	if s.copied == nil {
		return
	}
	fills, formats := s.root.child("fills"), s.root.child("cellXfs")
	w.write(s.part, s.document, rewriteAll(s.document, s.root, func(e *element) (string, bool) {
		var more []string
		switch e {
		case fills:
			more = append(more, strings.ReplaceAll(`<~fill><~patternFill patternType="solid"><~fgColor rgb="FFFFEB84"/></~patternFill></~fill>`, "~", e.prefix))
		case formats:
			for _, at := range s.copied {
				more = append(more, s.formats[at].with("fillId", strconv.Itoa(len(fills.children))).with("applyFill", "1").around(s.formats[at].inner(s.document)))
			}
		default:
			return "", false
		}
		return e.with("count", strconv.Itoa(len(e.children)+len(more))).around(e.inner(s.document) + strings.Join(more, "")), true
	}))
}
