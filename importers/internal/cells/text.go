package cells

import (
	"bytes"
	"cmp"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/termweave/termweave/timetable/message"
)

func readText(data []byte, encoding string) (*Book, error) {
	book := &Book{Encoding: cmp.Or(encoding, declaredEncoding(data))}
	if book.Encoding == "" {
		book.Encoding, book.Guessed = detectEncoding(data)
	}
	text, err := decode(data, book.Encoding)
	if err != nil {
		return nil, err
	}
	text = strings.TrimPrefix(text, "\ufeff")
	head := text[:min(len(text), 4096)]
	if controls(head) > 2+len(head)/50 {
		return nil, message.Error("this is neither a spreadsheet nor text; save it as .xlsx or .csv")
	}
	head = strings.ToLower(strings.TrimSpace(head))
	isMarkup := strings.HasPrefix(head, "<")
	switch {
	case isMarkup && strings.Contains(head, "<office:document"):
		return readODS(text, text)
	case isMarkup && isXML2003(head):
		book.Sheets, err = readXML2003(text)
		return book, err
	case strings.HasPrefix(head, "mime-version:"):
		return nil, message.Error("this is a web archive; open it in Excel and save it as .xlsx")
	case isMarkup && (strings.Contains(head, "<html") || strings.Contains(head, "<table") || strings.Contains(head, "<meta") || strings.Contains(head, "<style")):
		book.Sheets, err = readHTML(text)
		return book, err
	}
	rows, err := readDelimited(text)
	book.Sheets, book.Delimited = []Sheet{{Rows: rows}}, true
	return book, err
}

// controls counts the bytes that text does not hold. Fixed-width exports pad with zeros.
func controls(text string) int {
	n := 0
	for _, c := range []byte(text) {
		if c > 0 && c < '\t' || c > '\r' && c < ' ' {
			n++
		}
	}
	return n
}

const utf8Name = "UTF-8"

// Encodings lists the usual encodings. Any other that web browsers know is read too.
func Encodings() []string {
	return []string{utf8Name, "UTF-16LE", "UTF-16BE", "Windows-1252", "Windows-1254", "Windows-1251", "Windows-1250", "Windows-1253", "GBK", "Shift_JIS", "EUC-KR"}
}

func decode(data []byte, name string) (string, error) {
	if strings.EqualFold(name, utf8Name) {
		return mendUTF8(data), nil
	}
	encoding, err := htmlindex.Get(name)
	if err != nil {
		return "", message.Error("{name, quoted} is not an encoding; use one such as {encodings}", message.With("name", name), message.With("encodings", strings.Join(Encodings()[:6], ", ")))
	}
	text, err := encoding.NewDecoder().Bytes(data)
	return string(text), err
}

// mendUTF8 reads any stray byte, as left by editing on two systems, as Windows-1252.
func mendUTF8(data []byte) string {
	if utf8.Valid(data) {
		// The bytes never change, and every cell is copied out of them.
		return unsafe.String(unsafe.SliceData(data), len(data))
	}
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

func detectEncoding(data []byte) (name string, guessed bool) {
	var zeros [2]int
	head := data[:min(len(data), 4096)]
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/8 && zeros[0] < zeros[1]/4:
		return "UTF-16LE", false
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/8 && zeros[1] < zeros[0]/4:
		return "UTF-16BE", false
	case utf8.Valid(data):
		return utf8Name, false
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return utf8Name, true
	}
	return guessCodePage(data), true
}

// guessCodePage relies on Cyrillic words being wholly of high bytes, where
// Latin ones have few, and on Turkish ğ, ı and ş standing where Western Europe
// keeps only Icelandic letters.
func guessCodePage(data []byte) string {
	var wellFormed, stray, besideLatin, turkish int
	isLatin := func(i int) bool { return i >= 0 && i < len(data) && data[i]|0x20 >= 'a' && data[i]|0x20 <= 'z' }
	for i := 0; i < len(data); i++ {
		if data[i] < utf8.RuneSelf {
			continue
		}
		if _, size := utf8.DecodeRune(data[i:]); size > 1 {
			wellFormed, i = wellFormed+1, i+size-1
			continue
		}
		stray++
		if isLatin(i-1) || isLatin(i+1) || data[i] < 0xc0 {
			besideLatin++
		}
		if strings.IndexByte("\xd0\xdd\xde\xf0\xfd\xfe", data[i]) >= 0 {
			turkish++
		}
	}
	switch {
	case wellFormed >= stray:
		return utf8Name
	case stray >= 3 && besideLatin*3 < stray:
		return "Windows-1251"
	case turkish > 0:
		return "Windows-1254"
	}
	return "Windows-1252"
}

// IsEncoding reports whether text in the named encoding can be read.
func IsEncoding(name string) bool {
	_, err := htmlindex.Get(name)
	return err == nil
}
