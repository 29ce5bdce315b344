// Package fetfile holds what the reader and the writer of FET's files share:
// their XML, and the constraints that correspond to rules one for one.
package fetfile

import (
	"bufio"
	"encoding/xml"
	"io"
	"iter"
	"slices"
	"strconv"
)

// Element is an XML element with either text or children. The nil Element has neither.
type Element struct {
	Name     string
	Text     string
	Children []*Element
	// Line is where the element starts in the file that it was read from.
	Line int
}

// File is a .fet file.
type File struct {
	Version string
	Root    *Element
}

// New returns an element with the children.
func New(name string, children ...*Element) *Element { return &Element{Name: name, Children: children} }

// Text returns an element that holds text.
func Text(name, text string) *Element { return &Element{Name: name, Text: text} }

// Number returns an element that holds a whole number.
func Number(name string, n int) *Element { return Text(name, strconv.Itoa(n)) }

// Flag returns an element that holds true or false.
func Flag(name string, on bool) *Element { return Text(name, strconv.FormatBool(on)) }

// Add appends children and returns the element.
func (e *Element) Add(children ...*Element) *Element {
	e.Children = append(e.Children, children...)
	return e
}

// All yields the children that have one of the names, or every child when no name is given.
func (e *Element) All(names ...string) iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		if e == nil {
			return
		}
		for _, child := range e.Children {
			if (len(names) == 0 || slices.Contains(names, child.Name)) && !yield(child) {
				return
			}
		}
	}
}

// Child returns the first child that has one of the names, or nil.
func (e *Element) Child(names ...string) *Element {
	for child := range e.All(names...) {
		return child
	}
	return nil
}

// Value returns the text of the first child that has one of the names, or "".
func (e *Element) Value(names ...string) string {
	if child := e.Child(names...); child != nil {
		return child.Text
	}
	return ""
}

// Write writes the file as UTF-8, an element to a line.
func (f File) Write(w io.Writer) error {
	out := bufio.NewWriter(w)
	_, _ = out.WriteString(xml.Header + `<fet version="` + f.Version + "\">\n")
	for _, child := range f.Root.Children {
		child.write(out, "")
	}
	_, _ = out.WriteString("</fet>\n")
	return out.Flush()
}

// write leaves errors to the writer, which keeps the first for Flush.
func (e *Element) write(out *bufio.Writer, indent string) {
	_, _ = out.WriteString(indent + "<" + e.Name + ">")
	if len(e.Children) == 0 {
		_ = xml.EscapeText(out, []byte(e.Text))
	} else {
		_, _ = out.WriteString("\n")
		for _, child := range e.Children {
			child.write(out, indent+"\t")
		}
		_, _ = out.WriteString(indent)
	}
	_, _ = out.WriteString("</" + e.Name + ">\n")
}
