// Package benchmark reads the timetabling literature's problem files as
// ordinary projects, and their solution files as timetables.
package benchmark

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The limits lie far beyond every published file, and keep a damaged one from exhausting memory.
const (
	maxBytes    = 256 << 20
	maxMeetings = timetable.MaxMeetings
	maxCount    = 1_000_000
)

// lines reads a text file a line of words at a time, passing over blank lines.
// Its first error sticks, so a reader may check once after several steps.
type lines struct {
	scanner *bufio.Scanner
	source  *io.LimitedReader
	number  int
	words   []string
	err     error
}

func newLines(r io.Reader) *lines {
	source := &io.LimitedReader{R: r, N: maxBytes + 1}
	scanner := bufio.NewScanner(transform.NewReader(source, unicode.BOMOverride(transform.Nop)))
	scanner.Buffer(nil, 2*maxBytes)
	scanner.Split(splitLines)
	return &lines{scanner: scanner, source: source}
}

// splitLines ends a line at LF, CRLF or a lone CR.
func splitLines(data []byte, atEOF bool) (int, []byte, error) {
	end := bytes.IndexAny(data, "\r\n")
	switch {
	case end < 0 && atEOF && len(data) > 0:
		return len(data), data, nil
	case end < 0, data[end] == '\r' && end == len(data)-1 && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	}
	return end + 1, data[:end], nil
}

// next moves to the next line that has words, and reports whether there is one.
func (l *lines) next() bool {
	l.words = nil
	for l.err == nil && l.scanner.Scan() {
		l.number++
		// DOS programs end a file with Ctrl-Z.
		text := strings.TrimRight(l.scanner.Text(), "\x1a")
		if l.words = strings.Fields(text); len(l.words) > 0 {
			if strings.ContainsRune(text, 0) || strings.ToValidUTF8(text, "") != text {
				l.fail("this is not UTF-8 text; save the file as UTF-8")
			}
			return l.err == nil
		}
	}
	if l.err == nil {
		l.err = l.scanner.Err()
	}
	if l.err == nil && l.source.N == 0 {
		l.err = message.Error("the file is larger than the limit of {limit} MB", message.With("limit", maxBytes>>20))
	}
	return false
}

// fail records an error at the current line, unless there is one already.
func (l *lines) fail(pattern message.Pattern, values ...message.Value) {
	switch {
	case l.err != nil:
	case l.number == 0:
		l.err = message.Error("the file is empty")
	default:
		l.err = message.Error("line {line}: {fault}", message.With("line", l.number), message.With("fault", message.New(pattern, values...)))
	}
}

// has reports whether the line has a word for each of the names, and fails if not.
func (l *lines) has(names ...string) bool {
	if len(l.words) != len(names) {
		l.fail("expected {expected, quoted} but found {found, quoted}",
			message.With("expected", strings.Join(names, " ")), message.With("found", shortened(strings.Join(l.words, " "))))
	}
	return l.err == nil
}

// whole reads a whole number from least to most. After an error it returns least.
func (l *lines) whole(word string, what message.Text, least, most int) int {
	n, err := strconv.Atoi(word)
	if err != nil || n < least || n > most {
		l.fail("{what} is {found, quoted}; it must be a whole number from {least} to {most}",
			message.With("what", what), message.With("found", shortened(word)), message.With("least", least), message.With("most", most))
	}
	if l.err != nil {
		return least
	}
	return n
}

func shortened(text string) string {
	if runes := []rune(text); len(runes) > 60 {
		text = string(runes[:60]) + "…"
	}
	return text
}

// numbered names the ith of count things, padded so that names sort in the file's order.
func numbered(prefix string, i, count int) string {
	return fmt.Sprintf("%s%0*d", prefix, len(strconv.Itoa(max(0, count-1))), i)
}
