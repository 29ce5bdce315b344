package cells

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/richardlehane/mscfb"

	"github.com/termweave/termweave/timetable/message"
)

// xls holds what the sheets of a workbook of Excel 5 to 2003 share. mscfb opens its container. The records are read here,
// because the libraries for them either crash on long lists of texts, or tell no formats, merged cells and hidden rows.
type xls struct {
	// isUnicode is set from Excel 97 on. Before that, texts are in the encoding, which may be unknown.
	isUnicode bool
	encoding  string
	strings   []string
	formats   []numberFormat
	from1904  bool
	stale     bool
	budget    budget
}

func readCompound(data []byte, encoding string) (*Book, error) {
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, errDamaged
	}
	streams := map[string]*mscfb.File{}
	for _, file := range container.File {
		if len(file.Path) == 0 {
			streams[strings.ToLower(file.Name)] = file
		}
	}
	// A file for both Excel 95 and 97 has both.
	file := cmp.Or(streams["workbook"], streams["book"])
	switch {
	case streams["worddocument"] != nil:
		return nil, errWord
	case file == nil:
		return nil, message.Error("this is an Office file, but no spreadsheet; copy its table into one and save that as .xlsx")
	case file.Size > int64(len(data)):
		return nil, errDamaged
	}
	stream := make([]byte, file.Size)
	if _, err := io.ReadFull(file, stream); err != nil {
		return nil, errDamaged
	}
	return readXLS(stream, encoding)
}

// startsBIFF recognises records with no container around them, as the earliest Excel and many reporting scripts write them.
func startsBIFF(data []byte) bool {
	return len(data) > 8 && data[0] == 9 && slices.Contains([]byte{0, 2, 4, 8}, data[1]) && data[2] >= 4 && data[2] <= 20 && data[3] == 0 &&
		slices.Contains([]byte{5, 0x10}, data[6]) && data[7] == 0
}

// placedSheet is a sheet, and where its records start.
type placedSheet struct {
	Sheet
	offset int
}

func readXLS(stream []byte, encoding string) (*Book, error) {
	const excel97, loneSheet = 0x0600, 0x0010
	begin, rest, ok := nextBIFF(stream)
	if !ok || !startsBIFF(stream) {
		return nil, errDamaged
	} else if begin.kind != beginRecord {
		return nil, message.Error("this is a file of Excel 4 or earlier; open it in Excel or LibreOffice and save it as .xlsx")
	}
	x := &xls{isUnicode: begin.whole(2) == excel97, encoding: encoding}
	sheets := []placedSheet{{}}
	if begin.whole(2) != loneSheet {
		var err error
		if sheets, err = x.readShared(rest); err != nil {
			return nil, err
		}
	}
	book, unread := &Book{}, len(stream)
	for _, sheet := range sheets {
		if sheet.offset >= len(stream) {
			return nil, errDamaged
		}
		size, err := x.readSheet(&sheet.Sheet, stream[sheet.offset:])
		// No records are read twice, which would escape the limit of the file's size.
		if unread -= size; err == nil && unread < 0 {
			err = errDamaged
		}
		if err != nil && sheet.Name == "" {
			return nil, err
		} else if err != nil {
			return nil, message.Error("sheet {sheet}: {cause}", message.With("sheet", sheet.Name), message.Cause("cause", err))
		}
		book.Sheets = append(book.Sheets, sheet.Sheet)
	}
	if !x.isUnicode {
		book.Encoding = cmp.Or(x.encoding, utf8Name)
	}
	return book, nil
}

// readShared reads the records that come before the sheets, and lists those sheets that have cells.
func (x *xls) readShared(stream []byte) (sheets []placedSheet, err error) {
	own := map[int]numberFormat{}
	var styles []int
	for {
		r, rest, ok := nextBIFF(stream)
		if stream = rest; !ok {
			return nil, errDamaged
		}
		switch r.kind {
		case passwordRecord:
			return nil, errLocked
		case codePageRecord:
			x.encoding = cmp.Or(x.encoding, encodingOfPage(r.whole(2)))
		case writerRecord:
			// So sign xlwt, which saves every formula as giving nothing, and LibreOffice, which may save 0 for one that gives a text.
			x.stale = bytes.HasPrefix(r.data, []byte("None ")) || bytes.HasPrefix(r.data, []byte("\x04\x00\x00Calc")) //wording:fixed What they write.
		case dateModeRecord:
			x.from1904 = r.whole(2) == 1
		case formatRecord:
			id, lengthSize := r.whole(2), 1
			if x.isUnicode {
				lengthSize = 2
			}
			own[id] = parseNumberFormat(x.text(&r, lengthSize))
		case styleRecord:
			r.skip(2)
			styles = append(styles, r.whole(2))
		case sheetRecord:
			offset, hidden, hasCells := r.whole(4), r.whole(1)&3 != 0, r.whole(1) == 0
			if name := x.text(&r, 1); hasCells {
				sheets = append(sheets, placedSheet{Sheet{Name: name, Hidden: hidden}, offset})
			}
		case stringsRecord:
			err = x.readStrings(&r)
		case endRecord:
			x.setFormats(styles, own)
			return sheets, nil
		default:
		}
		if r.short {
			return nil, errDamaged
		} else if err != nil {
			return nil, err
		}
	}
}

func (x *xls) setFormats(styles []int, own map[int]numberFormat) {
	// A cell gives its style in two bytes.
	for _, id := range styles[:min(len(styles), 1<<16)] {
		if _, known := own[id]; !known {
			own[id] = builtInFormat(strconv.Itoa(id))
		}
		x.formats = append(x.formats, own[id])
	}
}

func (x *xls) readStrings(r *record) error {
	r.skip(4)
	// Some writers state more texts than they have.
	for stated := r.whole(4); stated > 0 && !r.atEnd() && !r.short; stated-- {
		x.strings = append(x.strings, r.unicode(r.whole(2)))
		if err := x.budget.spend(1); err != nil {
			return err
		}
	}
	return nil
}

// text reads a text whose length takes that many bytes.
func (x *xls) text(r *record, lengthSize int) string {
	length := r.whole(lengthSize)
	if x.isUnicode {
		return r.unicode(length)
	}
	text, _ := decode(r.bytes(length), cmp.Or(x.encoding, utf8Name))
	return text
}

// encodingOfPage names a Windows code page, or gives "".
//
//wording:fixed The names of encodings.
func encodingOfPage(page int) string {
	if name := "Windows-" + strconv.Itoa(page); IsEncoding(name) {
		return name
	}
	return map[int]string{866: "IBM866", 932: "Shift_JIS", 936: "GBK", 949: "EUC-KR", 950: "Big5", 10000: "macintosh", 32768: "macintosh", 32769: "Windows-1252"}[page]
}

func (x *xls) format(style int) *numberFormat {
	if style < len(x.formats) {
		return &x.formats[style]
	}
	return &general
}
