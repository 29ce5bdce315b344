//wording:fixed PDF's own syntax.

package pdf

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"github.com/go-text/typesetting/font"

	"github.com/termweave/termweave/exporters/internal/typeface"
)

// embeddedFont is one weight of the typeface. Its codes are the characters' own numbers.
type embeddedFont struct {
	resource, name string
	file           []byte
	bold           bool
	used           map[rune]bool
}

func embeddedFonts() [2]*embeddedFont {
	return [2]*embeddedFont{
		{"/Regular", "NotoSans-Regular", typeface.Regular, false, map[rune]bool{' ': true}},
		{"/Bold", "NotoSans-Bold", typeface.Bold, true, map[rune]bool{' ': true}},
	}
}

// addFont embeds the characters that the pages have used.
func (w *writer) addFont(f *embeddedFont) (object, error) {
	characters := slices.Sorted(maps.Keys(f.used))
	// fpdf writes into the font's bytes as it cuts the font down.
	subset := fpdf.UTF8CutFont(slices.Clone(f.file), string(characters))
	face, err := font.ParseTTF(bytes.NewReader(subset))
	if err != nil {
		return 0, fmt.Errorf("embedding %s: %w", f.name, err)
	}
	glyphs := make([]byte, 2*(characters[len(characters)-1]+1))
	var widths strings.Builder
	for _, r := range characters {
		glyph, _ := face.NominalGlyph(r)
		binary.BigEndian.PutUint16(glyphs[2*r:], uint16(glyph))
		fmt.Fprintf(&widths, "%d [%.0f] ", r, 1000*w.book.Faces.Width(string(r), f.bold))
	}
	name := subsetTag(subset) + "+" + f.name
	descriptor := w.add(fmt.Sprintf("/Type /FontDescriptor /FontName /%s %s /FontFile2 %s",
		name, notoSansMetrics, w.addStream(fmt.Sprint("/Length1 ", len(subset)), subset)))
	descendant := w.add(fmt.Sprintf("/Type /Font /Subtype /CIDFontType2 /BaseFont /%s /FontDescriptor %s /W [%s] /CIDToGIDMap %s"+
		" /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>", name, descriptor, &widths, w.addStream("", glyphs)))
	return w.add(fmt.Sprintf("/Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H /DescendantFonts [%s] /ToUnicode %s",
		name, descendant, w.addStream("", toUnicode(characters)))), nil
}

// notoSansMetrics serve both weights. A viewer uses them to select text, not to draw it.
const notoSansMetrics = "/Flags 4 /ItalicAngle 0 /Ascent 1069 /Descent -293 /CapHeight 714 /StemV 90 /FontBBox [-700 -400 2900 1100]"

// subsetTag is the six capitals that tell one part of a font from another, when files are merged.
func subsetTag(subset []byte) string {
	tag, sum := make([]byte, 6), crc32.ChecksumIEEE(subset)
	for i := range tag {
		tag[i], sum = 'A'+byte(sum%26), sum/26
	}
	return string(tag)
}

// toUnicode says that each code is its own character, for searching and copying.
func toUnicode(characters []rune) []byte {
	const mostInABlock = 100
	text := []byte("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def /CMapName /Adobe-Identity-UCS def /CMapType 2 def\n" +
		"1 begincodespacerange <0000> <FFFF> endcodespacerange\n")
	for block := range slices.Chunk(characters, mostInABlock) {
		text = fmt.Appendf(text, "%d beginbfchar\n", len(block))
		for _, r := range block {
			text = fmt.Appendf(text, "<%04[1]X> <%04[1]X>\n", r)
		}
		text = append(text, "endbfchar\n"...)
	}
	return append(text, "endcmap CMapName currentdict /CMap defineresource pop end end\n"...)
}
