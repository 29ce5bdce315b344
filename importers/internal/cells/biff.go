package cells

import (
	"encoding/binary"
	"math"
	"unicode/utf16"
)

// recordKind is the number of a record of the binary format of old Excel, BIFF, which [MS-XLS] describes.
type recordKind uint16

const (
	formulaRecord      recordKind = 0x0006
	endRecord          recordKind = 0x000A
	dateModeRecord     recordKind = 0x0022
	passwordRecord     recordKind = 0x002F
	continueRecord     recordKind = 0x003C
	codePageRecord     recordKind = 0x0042
	writerRecord       recordKind = 0x005C
	uncalcedRecord     recordKind = 0x005E
	columnsRecord      recordKind = 0x007D
	sheetRecord        recordKind = 0x0085
	shortNumbersRecord recordKind = 0x00BD
	richLabelRecord    recordKind = 0x00D6
	styleRecord        recordKind = 0x00E0
	mergedRecord       recordKind = 0x00E5
	stringsRecord      recordKind = 0x00FC
	sharedLabelRecord  recordKind = 0x00FD
	numberRecord       recordKind = 0x0203
	labelRecord        recordKind = 0x0204
	truthRecord        recordKind = 0x0205
	resultRecord       recordKind = 0x0207
	rowRecord          recordKind = 0x0208
	shortNumberRecord  recordKind = 0x027E
	formatRecord       recordKind = 0x041E
	beginRecord        recordKind = 0x0809
)

// record is read from its start. Reading beyond its end gives zeros, and sets short.
type record struct {
	kind recordKind
	data []byte
	// further holds the records that continue it, since one holds at most 8,224 bytes.
	further [][]byte
	short   bool
}

// nextBIFF takes a record and its continuations off the stream. It fails when the stream ends within one.
func nextBIFF(stream []byte) (r record, rest []byte, ok bool) {
	for first := true; len(stream) >= 4; first = false {
		kind, size := recordKind(binary.LittleEndian.Uint16(stream)), int(binary.LittleEndian.Uint16(stream[2:]))
		switch {
		case !first && kind != continueRecord:
			return r, stream, true
		case len(stream) < 4+size:
			return r, nil, false
		case first:
			r, ok = record{kind: kind, data: stream[4 : 4+size]}, true
		default:
			r.further = append(r.further, stream[4:4+size])
		}
		stream = stream[4+size:]
	}
	return r, stream, ok
}

func (r *record) atEnd() bool { return len(r.data) == 0 && len(r.further) == 0 }

func (r *record) goOn() bool {
	if r.short = r.short || len(r.further) == 0; !r.short {
		r.data, r.further = r.further[0], r.further[1:]
	}
	return !r.short
}

func (r *record) skip(size int) {
	for size > len(r.data) {
		if size -= len(r.data); !r.goOn() {
			r.data = nil
			return
		}
	}
	r.data = r.data[size:]
}

// bits reads a number of that many bytes.
func (r *record) bits(size int) (n uint64) {
	for i := range size {
		for len(r.data) == 0 {
			if !r.goOn() {
				return 0
			}
		}
		n, r.data = n|uint64(r.data[0])<<(8*i), r.data[1:]
	}
	return n
}

func (r *record) whole(size int) int { return int(min(r.bits(size), math.MaxInt32)) }

// unicode reads the flags and the characters of a text of that length, and passes its fonts and phonetic guide.
func (r *record) unicode(length int) string {
	const wide, phonetic, rich = 1, 4, 8
	if length == 0 && r.atEnd() {
		return ""
	}
	flags, runs, guide := r.whole(1), 0, 0
	if flags&rich != 0 {
		runs = r.whole(2)
	}
	if flags&phonetic != 0 {
		guide = r.whole(4)
	}
	units := make([]uint16, 0, min(length, 64))
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			// Where a text goes on in the next record, that says anew how wide its characters are.
			flags = r.whole(1)
		} else {
			units = append(units, uint16(r.bits(1+flags&wide)))
		}
	}
	r.skip(4 * runs)
	r.skip(guide)
	return string(utf16.Decode(units))
}

func (r *record) bytes(length int) []byte {
	text := make([]byte, 0, min(length, len(r.data)))
	for len(text) < length && !r.short {
		text = append(text, byte(r.bits(1)))
	}
	return text
}

// shortNumber unpacks the 30 bits of a whole number or of the top of a float, which may be in hundredths.
func shortNumber(packed uint64) float64 {
	value := math.Float64frombits(packed &^ 3 << 32)
	if packed&2 != 0 {
		value = float64(int32(uint32(packed)) >> 2)
	}
	if packed&1 != 0 {
		value /= 100
	}
	return value
}
