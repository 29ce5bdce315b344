// Package message holds what a user reads as data: a pattern and its named
// values, which become a string only for a Reader, in that reader's language.
//
//	message.New("{room} has {seats, plural, one {# seat} other {# seats}}.",
//		message.With("room", room.Name), message.With("seats", room.Capacity))
package message

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"
)

// Text is a message with its values, a list of texts, or a user's own words.
// Texts that say the same in the same way are equal. The zero Text is empty.
type Text struct {
	// packed is a user's words as they are, or else a mark, a form and the form's parts.
	// One string, rather than a tree, keeps the structs that hold a Text comparable.
	packed string
}

// mark is a byte that UTF-8 never has.
const mark = 0xFF

type form byte

const (
	verbatim  form = iota // the words
	patterned             // the pattern, then each value's name and text
	numeric               // the digits
	allOf                 // the items
	oneOf                 // the items
	joined                // the separator, then the items
	placed                // the command line's text, then the window's
	remedial              // the option, then its value
)

// New returns a message. Its pattern must be a constant, so that the catalogue can list it.
func New(pattern Pattern, values ...Value) Text {
	if pattern == "" {
		return Text{}
	}
	parts := append(make([]string, 0, 16), string(pattern))
	for _, value := range values {
		parts = append(parts, value.name, value.text.packed)
	}
	return pack(patterned, parts...)
}

// Verbatim returns words that no language changes: a name, a cell, a path.
func Verbatim(words string) Text {
	if words != "" && words[0] == mark {
		return pack(verbatim, words)
	}
	return Text{words}
}

// Names returns each name verbatim.
func Names(names []string) []Text {
	texts := make([]Text, len(names))
	for i, name := range names {
		texts[i] = Verbatim(name)
	}
	return texts
}

// And lists the items: "A, B and C". More than six end in "and 12 more".
func And(items ...Text) Text { return packList(allOf, nil, items) }

// Or lists the items as And does, with "or".
func Or(items ...Text) Text { return packList(oneOf, nil, items) }

// Join sets punctuation between texts that each stand alone, leaving out the empty ones.
func Join(separator string, items ...Text) Text {
	return packList(joined, []string{separator}, slices.DeleteFunc(slices.Clone(items), Text.IsZero))
}

// Capitalised returns the text with a capital first letter.
func Capitalised(text Text) Text { return New("{text, capitalised}", With("text", text)) }

// IsZero reports whether there is no text.
func (t Text) IsZero() bool { return t.packed == "" }

// String renders the text in English, for the command line.
func (t Text) String() string { return t.For(Reader{}) }

// Value is what a pattern's placeholder of the same name stands for.
type Value struct {
	name  string
	text  Text
	cause error
}

// With names a value. A string is taken verbatim, and a number is written as the reader writes numbers.
func With[T string | int | int64 | float64 | Text | Remedy](name string, value T) Value {
	var text Text
	switch value := any(value).(type) {
	case string:
		text = Verbatim(value)
	case int:
		text = pack(numeric, strconv.Itoa(value))
	case int64:
		text = pack(numeric, strconv.FormatInt(value, 10))
	case float64:
		text = pack(numeric, strconv.FormatFloat(value, 'f', -1, 64))
	case Text:
		text = value
	case Remedy:
		text = pack(remedial, value.Option, value.Value)
	}
	return Value{name: name, text: text}
}

func packList(f form, parts []string, items []Text) Text {
	switch len(items) {
	case 0:
		return Text{}
	case 1:
		return items[0]
	}
	for _, item := range items {
		parts = append(parts, item.packed)
	}
	return pack(f, parts...)
}

func pack(f form, parts ...string) Text {
	size := 2
	for _, part := range parts {
		size += 2 + len(part)
	}
	var packed strings.Builder
	packed.Grow(size)
	packed.WriteByte(mark)
	packed.WriteByte(byte(f))
	var length [binary.MaxVarintLen64]byte
	for _, part := range parts {
		packed.Write(binary.AppendUvarint(length[:0], uint64(len(part))))
		packed.WriteString(part)
	}
	return Text{packed.String()}
}

// unpack appends the text's parts to a buffer, which lets a caller keep them on its stack.
func (t Text) unpack(parts []string) (form, []string) {
	if t.packed == "" || t.packed[0] != mark {
		return verbatim, append(parts, t.packed)
	}
	for rest := t.packed[2:]; rest != ""; {
		length, size := binary.Uvarint([]byte(rest[:min(len(rest), binary.MaxVarintLen64)]))
		end := size + int(length)
		parts, rest = append(parts, rest[size:end]), rest[end:]
	}
	return form(t.packed[1]), parts
}
