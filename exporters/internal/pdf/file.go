//wording:fixed PDF's own syntax.

package pdf

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"
)

// object is the number of one of a file's objects, from 1.
type object int

// String gives a reference to the object.
func (o object) String() string { return strconv.Itoa(int(o)) + " 0 R" }

// file writes objects as they come, and remembers only where each lies. Its
// buffer keeps the first error, which end returns.
type file struct {
	out     *bufio.Writer
	written int
	offsets []int

	packer *zlib.Writer
	packed bytes.Buffer
}

func newFile(w io.Writer) *file {
	f := &file{out: bufio.NewWriter(w)}
	f.packer, _ = zlib.NewWriterLevel(&f.packed, zlib.BestSpeed) // Only an unknown level fails.
	// The second line tells programs that carry files that this one is not text.
	f.printf("%%PDF-1.5\n%%\xE2\xE3\xCF\xD3\n")
	return f
}

func (f *file) printf(format string, values ...any) {
	n, _ := fmt.Fprintf(f.out, format, values...)
	f.written += n
}

// reserve numbers an object, so that others can refer to it before it is put.
func (f *file) reserve() object {
	f.offsets = append(f.offsets, 0)
	return object(len(f.offsets))
}

// put writes a reserved object, which is a dictionary with those entries.
func (f *file) put(o object, entries string) {
	f.offsets[o-1] = f.written
	f.printf("%d 0 obj\n<<%s>>\nendobj\n", int(o), entries)
}

func (f *file) add(entries string) object {
	o := f.reserve()
	f.put(o, entries)
	return o
}

// addStream compresses the data into an object, whose dictionary also has those entries.
func (f *file) addStream(entries string, data []byte) object {
	f.packed.Reset()
	f.packer.Reset(&f.packed)
	// Writing to memory cannot fail.
	_, _ = f.packer.Write(data)
	_ = f.packer.Close()
	o := f.reserve()
	f.offsets[o-1] = f.written
	f.printf("%d 0 obj\n<</Filter /FlateDecode /Length %d %s>>\nstream\n%s\nendstream\nendobj\n", int(o), f.packed.Len(), entries, f.packed.Bytes())
	return o
}

// end writes the table of the objects' places.
func (f *file) end(catalogue, info object) error {
	start, size := f.written, len(f.offsets)+1
	f.printf("xref\n0 %d\n0000000000 65535 f \n", size)
	for _, offset := range f.offsets {
		f.printf("%010d 00000 n \n", offset)
	}
	f.printf("trailer\n<</Size %d /Root %s /Info %s>>\nstartxref\n%d\n%%%%EOF\n", size, catalogue, info, start)
	return f.out.Flush()
}

// textString writes text that a viewer shows itself, such as a title.
func textString(text string) string {
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		fmt.Fprintf(&out, "%04X", unit)
	}
	return "<FEFF" + out.String() + ">"
}
