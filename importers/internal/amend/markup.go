//wording:fixed The markup of a workbook.

package amend

import (
	"encoding/xml"
	"errors"
	"html"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// element is a stretch of a document. Only what changes is written anew, so the rest keeps its bytes, prefixes and extensions.
type element struct {
	prefix, name string
	attributes   []xml.Attr
	// from and to bound it, and inFrom and inTo what it holds.
	from, inFrom, inTo, to int
	children               []*element
}

// parse returns the root.
func parse(document string) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(document))
	decoder.Strict = false
	open := []*element{{}}
	for {
		from := int(decoder.InputOffset())
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && len(open) == 1 && len(open[0].children) > 0 {
			return open[0].children[0], nil
		}
		last := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{name: token.Name.Local, attributes: token.Attr, from: from, inFrom: int(decoder.InputOffset())}
			if token.Name.Space != "" {
				e.prefix = token.Name.Space + ":"
			}
			last.children, open = append(last.children, e), append(open, e)
		case xml.EndElement:
			last.inTo, last.to, open = from, int(decoder.InputOffset()), open[:len(open)-1]
		}
		if err != nil || len(open) == 0 {
			return nil, message.Error("the file is damaged or cut short; save or download it again")
		}
	}
}

// child returns the first of that name, or nil.
func (e *element) child(name string) *element {
	if e == nil {
		return nil
	}
	if at := slices.IndexFunc(e.children, func(c *element) bool { return c.name == name }); at >= 0 {
		return e.children[at]
	}
	return nil
}

func (e *element) get(name string) string {
	if at := slices.IndexFunc(e.attributes, func(a xml.Attr) bool { return a.Name.Local == name }); at >= 0 {
		return e.attributes[at].Value
	}
	return ""
}

// with returns a copy with another value for an attribute, or without it if that is empty.
func (e *element) with(name, value string) *element {
	changed := *e
	changed.attributes = slices.Clone(e.attributes)
	switch at := slices.IndexFunc(e.attributes, func(a xml.Attr) bool { return a.Name == xml.Name{Local: name} }); {
	case at >= 0 && value == "":
		changed.attributes = slices.Delete(changed.attributes, at, at+1)
	case at >= 0:
		changed.attributes[at].Value = value
	case value != "":
		changed.attributes = append(changed.attributes, xml.Attr{Name: xml.Name{Local: name}, Value: value})
	}
	return &changed
}

func (e *element) inner(document string) string { return document[e.inFrom:e.inTo] }

func (e *element) text(document string) string { return html.UnescapeString(e.inner(document)) }

// around writes the element with that markup in it.
func (e *element) around(inner string) string {
	var tag strings.Builder
	tag.WriteString("<" + e.prefix + e.name)
	for _, a := range e.attributes {
		if tag.WriteByte(' '); a.Name.Space != "" {
			tag.WriteString(a.Name.Space + ":")
		}
		tag.WriteString(a.Name.Local + `="` + escape(a.Value) + `"`)
	}
	if inner == "" {
		return tag.String() + "/>"
	}
	return tag.String() + ">" + inner + "</" + e.prefix + e.name + ">"
}

// rewrite writes what the element holds, with each descendant replaced for which replace says so.
func (e *element) rewrite(document string, replace func(*element) (string, bool)) string {
	var out strings.Builder
	done := e.inFrom
	for _, child := range e.children {
		out.WriteString(document[done:child.from])
		if markup, replaced := replace(child); replaced {
			out.WriteString(markup)
		} else {
			out.WriteString(document[child.from:child.inFrom] + child.rewrite(document, replace) + document[child.inTo:child.to])
		}
		done = child.to
	}
	return out.String() + document[done:e.inTo]
}

// rewriteAll is rewrite for a whole document.
func rewriteAll(document string, root *element, replace func(*element) (string, bool)) string {
	whole := element{inTo: len(document), children: []*element{root}}
	return whole.rewrite(document, replace)
}

func escape(text string) string {
	var escaped strings.Builder
	// A builder takes whatever is written.
	_ = xml.EscapeText(&escaped, []byte(text))
	return escaped.String()
}

// excelEscape is what Excel would read as a character's code.
var excelEscape = regexp.MustCompile(`_(x[0-9A-Fa-f]{4}_)`)

func inlineText(prefix, text string) string {
	return "<" + prefix + "is><" + prefix + `t xml:space="preserve">` + escape(excelEscape.ReplaceAllString(text, "_x005F_$1")) + "</" + prefix + "t></" + prefix + "is>"
}
