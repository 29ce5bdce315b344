package fetfile

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/termweave/termweave/timetable/message"
)

// The limits keep a damaged or hostile file from exhausting memory. FET nests
// six deep, and its largest example is 6 MB.
const (
	maxBytes    = 128 << 20
	maxElements = 4_000_000
	maxDepth    = 16
)

// Parse reads a .fet file's XML.
func Parse(r io.Reader) (File, error) {
	source := &io.LimitedReader{R: r, N: maxBytes + 1}
	file, err := parse(NewDecoder(source))
	if source.N == 0 {
		return File{}, message.Error("the file is larger than the limit of {limit} MB", message.With("limit", maxBytes>>20))
	}
	var syntax *xml.SyntaxError
	switch {
	case !errors.As(err, &syntax):
		return file, err
	case syntax.Msg == "unexpected EOF": //wording:fixed The XML library has no other sign of it.
		return File{}, message.Error("line {line}: the file is cut short; copy or save it again", message.With("line", syntax.Line))
	case syntax.Msg == "invalid UTF-8": //wording:fixed Likewise.
		return File{}, message.Error("line {line}: this is not UTF-8 text; save the file as UTF-8", message.With("line", syntax.Line))
	}
	return File{}, message.Error("line {line}: this is not well-formed XML ({cause}); mend the line, or save the file again from FET",
		message.With("line", syntax.Line), message.With("cause", syntax.Msg))
}

// NewDecoder trusts a file's first bytes over its declaration, which editors
// leave as it was when they change the encoding.
func NewDecoder(r io.Reader) *xml.Decoder {
	buffered := bufio.NewReader(r)
	start, _ := buffered.Peek(3)
	var unmarked transform.Transformer = transform.Nop
	switch {
	case bytes.HasPrefix(start, []byte("<\x00")):
		unmarked = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	case bytes.HasPrefix(start, []byte("\x00<")):
		unmarked = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	}
	marked := bytes.Equal(start, []byte("\xef\xbb\xbf")) || bytes.IndexByte(start, 0) >= 0 || bytes.IndexByte(start, 0xff) >= 0
	decoder := xml.NewDecoder(transform.NewReader(buffered, unicode.BOMOverride(unmarked)))
	decoder.CharsetReader = func(label string, rest io.Reader) (io.Reader, error) {
		if marked || strings.HasPrefix(strings.ToLower(label), "utf-16") {
			return rest, nil
		}
		encoding, err := htmlindex.Get(label)
		if err != nil {
			return nil, message.Error("this encoding is unknown; save the file as UTF-8")
		}
		return encoding.NewDecoder().Reader(rest), nil
	}
	return decoder
}

func parse(decoder *xml.Decoder) (File, error) {
	var file File
	var open []*Element
	var text []byte
	for elements := 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return File{}, message.Error("this is not a FET file: it has no <fet> element")
		}
		if err != nil {
			return File{}, err
		}
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			e := &Element{Name: token.Name.Local}
			e.Line, _ = decoder.InputPos()
			switch elements++; {
			case elements > maxElements:
				return File{}, message.Error("the file has more than the limit of {limit} XML elements", message.With("limit", maxElements))
			case len(open) == maxDepth:
				return File{}, message.Error("line {line}: elements are nested more than {limit} deep, which FET never writes", message.With("line", e.Line), message.With("limit", maxDepth))
			case len(open) > 0:
				open[len(open)-1].Add(e)
			case !strings.EqualFold(e.Name, "fet"):
				return File{}, message.Error("this is not a FET file: it starts with <{element}>, not <fet>", message.With("element", e.Name))
			default:
				file = File{Version: version(token), Root: e}
			}
			open, text = append(open, e), text[:0]
		case xml.EndElement:
			if e := open[len(open)-1]; len(e.Children) == 0 {
				e.Text = string(text)
			}
			if open = open[:len(open)-1]; len(open) == 0 {
				return file, nothingFollows(decoder)
			}
		}
	}
}

func version(root xml.StartElement) string {
	for _, attribute := range root.Attr {
		if attribute.Name.Local == "version" {
			return strings.TrimSpace(attribute.Value)
		}
	}
	return ""
}

// nothingFollows refuses two files joined into one, and lets stray bytes at the end pass.
func nothingFollows(decoder *xml.Decoder) error {
	for {
		token, err := decoder.Token()
		if err != nil {
			return nil
		}
		if _, another := token.(xml.StartElement); another {
			line, _ := decoder.InputPos()
			return message.Error("line {line}: more data follows </fet>; keep each FET file by itself", message.With("line", line))
		}
	}
}
