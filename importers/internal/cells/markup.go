package cells

import (
	"html"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// markup walks the tags of machine-written XML, ignoring namespaces, so that
// Strict and Transitional Open XML read alike. It allocates nothing: excelize
// and encoding/xml spend longer reading a faculty's workbook than solving it takes.
type markup struct {
	rest string
	// name has no prefix. An empty element is both opens and closes.
	name          string
	opens, closes bool
	attributes    string
	// text lies between the previous tag and this one, still escaped.
	text  string
	depth int
	seen  bool
}

var errDamaged = message.Error("the file is damaged or cut short; save or download it again")

func (m *markup) next() bool {
	m.text = ""
	for {
		start := 0
		if m.rest == "" || m.rest[0] != '<' {
			if start = strings.IndexByte(m.rest, '<'); start < 0 {
				return false
			}
			m.text += m.rest[:start]
		}
		tag := m.rest[start+1:]
		if tag == "" {
			return false
		}
		if tag[0] != '!' && tag[0] != '?' {
			return m.readTag(tag)
		}
		switch {
		case strings.HasPrefix(tag, "![CDATA["):
			var literal string
			literal, m.rest, _ = strings.Cut(tag[len("![CDATA["):], "]]>")
			m.text += html.EscapeString(literal)
		case strings.HasPrefix(tag, "!--"):
			_, m.rest, _ = strings.Cut(tag, "-->")
		default:
			_, m.rest, _ = strings.Cut(tag, ">")
		}
		if len(m.text) > maxCellLength {
			return false
		}
	}
}

func (m *markup) readTag(tag string) bool {
	m.opens = tag[0] != '/'
	from := 0
	if !m.opens {
		from = 1
	}
	end := from
	for ; end < len(tag) && tag[end] > ' ' && tag[end] != '>' && tag[end] != '/'; end++ {
		if tag[end] == ':' {
			from = end + 1
		}
	}
	m.name = tag[from:end]
	from = end
	for quote := byte(0); end < len(tag) && (quote != 0 || tag[end] != '>'); end++ {
		if c := tag[end]; c == quote {
			quote = 0
		} else if quote == 0 && (c == '"' || c == '\'') {
			quote = c
		}
	}
	if end == len(tag) {
		return false
	}
	m.attributes, m.rest, m.seen = tag[from:end], tag[end+1:], true
	m.closes = !m.opens || strings.HasSuffix(m.attributes, "/")
	if m.opens {
		m.depth++
	}
	if m.closes {
		m.depth--
	}
	return true
}

// takeWhole passes the rest of the open element in one step, if that is just a
// text between the given tags. Nearly every cell is, and need not be walked.
func (m *markup) takeWhole(before, after string) (text string, ok bool) {
	rest, ok := strings.CutPrefix(m.rest, before)
	if !ok {
		return "", false
	}
	end := strings.IndexByte(rest, '<')
	if end < 0 || !strings.HasPrefix(rest[end:], after) {
		return "", false
	}
	m.rest, m.depth = rest[end+len(after):], m.depth-1
	return rest[:end], true
}

// starts reports whether the tag opens an element of that name.
func (m *markup) starts(name string) bool { return m.opens && m.name == name }

// skip moves to the end of the element that has just opened.
func (m *markup) skip() {
	if m.closes {
		return
	}
	for outside := m.depth - 1; m.depth > outside; {
		if !m.next() {
			return
		}
	}
}

// err reports a document that ended before its elements did.
func (m *markup) err() error {
	if m.depth != 0 || !m.seen {
		return errDamaged
	}
	return nil
}

// nextAttribute takes the first attribute off the list.
func nextAttribute(list string) (name, value, rest string) {
	from, i := 0, 0
	for ; i < len(list) && list[i] != '='; i++ {
		if list[i] == ':' || list[i] <= ' ' && i == from {
			from = i + 1
		}
	}
	name = strings.TrimSpace(list[from:i])
	for i < len(list) && list[i] != '"' && list[i] != '\'' {
		i++
	}
	if i == len(list) {
		return "", "", ""
	}
	value, rest, _ = strings.Cut(list[i+1:], list[i:i+1])
	return name, value, rest
}

func (m *markup) attribute(wanted string) string {
	for rest := m.attributes; rest != ""; {
		var name, value string
		if name, value, rest = nextAttribute(rest); name == wanted {
			return html.UnescapeString(value)
		}
	}
	return ""
}
