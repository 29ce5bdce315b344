// Package itc2019 reads the problems and solutions of the 2019 International Timetabling Competition.
package itc2019

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable/message"
)

// The limits keep a damaged file from exhausting memory. The format nests seven deep.
const (
	maxElements = 4_000_000
	maxDepth    = 16
)

// IsProblem reports whether the data is XML with the root of a problem.
func IsProblem(data []byte) bool { return rootName(data) == "problem" }

// IsSolution reports whether the data is XML with the root of a solution.
func IsSolution(data []byte) bool { return rootName(data) == "solution" }

func rootName(data []byte) string {
	for decoder := fetfile.NewDecoder(bytes.NewReader(data)); ; {
		token, err := decoder.Token()
		if err != nil {
			return ""
		}
		if start, found := token.(xml.StartElement); found {
			return start.Name.Local
		}
	}
}

type element struct {
	name       string
	line       int
	attributes []xml.Attr
	children   []*element
}

// parse reads the file's elements. It passes over the document type, and so fetches nothing.
func parse(data []byte) (*element, error) {
	decoder, file := fetfile.NewDecoder(bytes.NewReader(data)), &element{}
	open := []*element{file}
	for count := 0; ; {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		place := message.With("line", line)
		switch whole := len(open) == 1 && len(file.children) == 1; {
		case err != nil && whole:
			return file.children[0], nil
		case err != nil && len(bytes.TrimSpace(data)) <= int(decoder.InputOffset()), errors.Is(err, io.EOF):
			return nil, message.Error("line {line}: the file is cut short; copy or save it again", place)
		case err != nil:
			return nil, message.Error("line {line}: this is not well-formed XML ({cause}); mend the line", place, message.With("cause", syntaxFault(err)))
		}
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) == 1 && count > 0 {
				return nil, message.Error("line {line}: more data follows the end of the document; keep each file by itself", place)
			}
			if count++; count > maxElements || len(open) > maxDepth {
				return nil, message.Error("line {line}: the file has more than {most, number} elements, or nests them more than {depth} deep",
					place, message.With("most", maxElements), message.With("depth", maxDepth))
			}
			e, parent := &element{name: token.Name.Local, line: line, attributes: token.Attr}, open[len(open)-1]
			parent.children, open = append(parent.children, e), append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		}
	}
}

func syntaxFault(err error) message.Text {
	var syntax *xml.SyntaxError
	if errors.As(err, &syntax) {
		return message.Verbatim(syntax.Msg)
	}
	return message.Of(err)
}

// all yields the elements at a path of names below this one.
func (e *element) all(path ...string) iter.Seq[*element] {
	return func(yield func(*element) bool) { e.walk(path, yield) }
}

func (e *element) walk(path []string, yield func(*element) bool) bool {
	if len(path) == 0 {
		return yield(e)
	}
	for _, child := range e.children {
		if child.name == path[0] && !child.walk(path[1:], yield) {
			return false
		}
	}
	return true
}

func (e *element) get(name string) string {
	for _, attribute := range e.attributes {
		if attribute.Name.Local == name {
			return strings.TrimSpace(attribute.Value)
		}
	}
	return ""
}

// values reads attributes, and keeps the first fault.
type values struct{ err error }

func (v *values) fail(e *element, pattern message.Pattern, named ...message.Value) {
	if v.err == nil {
		v.err = message.Error("line {line}, {element}: {fault}",
			message.With("line", e.line), message.With("element", "<"+e.name+">"), message.With("fault", message.New(pattern, named...)))
	}
}

func (v *values) text(e *element, name string) string {
	text := e.get(name)
	if text == "" {
		v.fail(e, "it lacks {attribute, quoted}; add that attribute", message.With("attribute", name))
	}
	return text
}

func (v *values) whole(e *element, name string, least, most int) int {
	text := v.text(e, name)
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		v.fail(e, "{attribute} is {text, quoted}; write a whole number from {least} to {most}",
			message.With("attribute", name), message.With("text", text), message.With("least", least), message.With("most", most))
		return least
	}
	return n
}

// flag reads an attribute that has its usual value when it is absent.
func (v *values) flag(e *element, name string, usual bool) bool {
	text := e.get(name)
	if text != "" && text != "true" && text != "false" {
		v.fail(e, "{attribute} is {text, quoted}; write true or false", message.With("attribute", name), message.With("text", text))
	}
	return text == "true" || text == "" && usual
}

// bits reads a digit for each of count days or weeks, the first into the lowest bit.
func (v *values) bits(e *element, name string, count int) (set uint64) {
	text := v.text(e, name)
	if len(text) != count || strings.Trim(text, "01") != "" {
		v.fail(e, "{attribute} is {text, quoted}; write {count, plural, one {# digit} other {# digits}}, each 0 or 1",
			message.With("attribute", name), message.With("text", text), message.With("count", count))
		return 0
	}
	for i := range text {
		set |= uint64(text[i]-'0') << i
	}
	return set
}

// known returns what an attribute refers to.
func known[T any](v *values, e *element, name string, things map[string]T) T {
	id := v.text(e, name)
	thing, found := things[id]
	if !found {
		v.fail(e, "the problem has nothing of this kind with the id {id, quoted}; correct the id", message.With("id", id))
	}
	return thing
}

// fresh returns the element's id, which must not be among those seen.
func fresh[T any](v *values, e *element, seen map[string]T) string {
	id := v.text(e, "id")
	if _, twice := seen[id]; twice {
		v.fail(e, "the id {id, quoted} is listed twice; remove or correct one", message.With("id", id))
	}
	return id
}
