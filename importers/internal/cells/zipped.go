package cells

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// archive finds the parts of a zipped file by name, whatever its case or slashes.
type archive map[string]*zip.File

func readZipped(data []byte) (*Book, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errDamaged
	}
	parts := archive{}
	var size uint64
	for _, file := range reader.File {
		// The zip reader fails on a part that outgrows its stated size.
		if size += min(file.UncompressedSize64, maxUnzippedSize+1); size > maxUnzippedSize {
			return nil, message.Error("unzipped, the file is larger than the limit of {limit} MB; split it", message.With("limit", maxUnzippedSize>>20))
		}
		if file.Flags&1 != 0 {
			return nil, errLocked
		}
		parts[partKey(file.Name)] = file
	}
	switch {
	case parts["xl/workbook.bin"] != nil:
		return nil, message.Error("this is an Excel binary workbook (.xlsb); open it in Excel and save it as .xlsx")
	case parts["xl/workbook.xml"] != nil:
		return readXLSX(parts)
	case parts["encrypted-package"] != nil:
		return nil, errLocked
	case parts["content.xml"] != nil:
		return readZippedODS(parts)
	case parts["index/document.iwa"] != nil:
		return nil, message.Error("this is an Apple Numbers file; in Numbers choose File, Export To, Excel")
	case parts["word/document.xml"] != nil:
		return nil, errWord
	}
	return nil, message.Error("this is a zip archive, not a spreadsheet; unzip it and import the files inside")
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// text returns the part's content, or "" when there is no such part.
func (a archive) text(name string) (string, error) {
	file := a[partKey(name)]
	if file == nil {
		return "", nil
	}
	part, err := file.Open()
	if err != nil {
		return "", errDamaged
	}
	defer part.Close()
	var content strings.Builder
	content.Grow(int(min(file.UncompressedSize64, 1100*file.CompressedSize64, maxUnzippedSize)))
	if _, err := io.Copy(&content, part); err != nil {
		return "", errDamaged
	}
	return content.String(), nil
}

const stretchSize = 256 << 10

// eachStretch hands over a sheet a few whole rows at a time, until take returns
// false. Its XML is many times the size of its cells, and so is never held whole.
func (a archive) eachStretch(name string, take func(string) bool) error {
	file := a[partKey(name)]
	if file == nil {
		return nil
	}
	part, err := file.Open()
	if err != nil {
		return errDamaged
	}
	defer part.Close()
	var pending bytes.Buffer
	for {
		// Doubling what is pending keeps the work linear when no row ends.
		_, err := io.CopyN(&pending, part, int64(max(stretchSize, pending.Len())))
		if err != nil && !errors.Is(err, io.EOF) {
			return errDamaged
		}
		end := pending.Len()
		if err == nil {
			end = endOfRows(pending.Bytes())
		}
		if !take(string(pending.Next(end))) || err != nil {
			return nil
		}
	}
}

// endOfRows finds where the last whole row ends, or gives 0. A comment or a
// CDATA section may hold anything, so no end is trusted after one.
func endOfRows(xml []byte) int {
	// Looking for the rare sign first is much the quicker.
	if mark := bytes.IndexByte(xml, '!'); mark >= 0 {
		from := max(mark-1, 0)
		if special := bytes.Index(xml[from:], []byte("<!")); special >= 0 {
			xml = xml[:from+special]
		}
	}
	for {
		end := bytes.LastIndex(xml, []byte("row>"))
		start := bytes.LastIndexByte(xml[:max(end, 0)], '<')
		if start < 0 {
			return 0
		}
		if tag := xml[start:end]; string(tag) == "</" || tag[len(tag)-1] == ':' && tag[1] == '/' && !bytes.ContainsRune(tag, '>') {
			return end + len("row>")
		}
		xml = xml[:start]
	}
}
