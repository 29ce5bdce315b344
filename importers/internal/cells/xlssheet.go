package cells

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// xlsSheet gathers a sheet's cells, which some writers give in any order.
type xlsSheet struct {
	*xls
	cells         []xlsCell
	merged        []area
	hiddenRows    map[int]bool
	hiddenColumns [][2]int
	// uncalculated is set when the sheet asks to be calculated as it is opened.
	uncalculated bool
}

// xlsCell counts its row and column from 0.
type xlsCell struct {
	value              string
	row, column, style uint16
	holds              xlsContent
	isFormula          bool
}

type xlsContent uint8

const (
	xlsText xlsContent = iota
	xlsNumber
	// xlsSign is a truth or an error, which no format changes.
	xlsSign
)

// readSheet also tells how many bytes the sheet takes.
func (x *xls) readSheet(sheet *Sheet, stream []byte) (size int, err error) {
	s := xlsSheet{xls: x, hiddenRows: map[int]bool{}}
	rest := stream
	// A chart in the sheet has records of its own, between a beginning and an end.
	for depth := 0; depth > 0 || len(rest) == len(stream); {
		r, after, ok := nextBIFF(rest)
		switch rest = after; {
		case !ok, depth == 0 && r.kind != beginRecord:
			return 0, errDamaged
		case r.kind == beginRecord:
			depth++
		case r.kind == endRecord:
			depth--
		case r.kind == passwordRecord:
			return 0, errLocked
		case depth == 1:
			if s.take(&r); r.short {
				return 0, errDamaged
			}
		}
	}
	slices.SortStableFunc(s.cells, func(a, b xlsCell) int { return cmp.Compare(a.row, b.row) })
	return len(stream) - len(rest), readJudgingFormulas(sheet, &x.budget, x.stale || s.uncalculated, s.fill)
}

func (s *xlsSheet) take(r *record) {
	switch r.kind {
	case rowRecord:
		const hidden = 0x20
		row := r.whole(2)
		r.skip(10)
		s.hiddenRows[row] = r.whole(1)&hidden != 0
	case columnsRecord:
		from, to, width := r.whole(2), r.whole(2), r.whole(2)
		if r.skip(2); r.whole(1)&1 != 0 || width == 0 {
			s.hiddenColumns = append(s.hiddenColumns, [2]int{from, to})
		}
	case mergedRecord:
		for n := r.whole(2); n > 0 && !r.short; n-- {
			top, bottom, left, right := r.whole(2), r.whole(2), r.whole(2), r.whole(2)
			s.merged = append(s.merged, area{top + 1, left, bottom + 1, right})
		}
	case codePageRecord:
		s.encoding = cmp.Or(s.encoding, encodingOfPage(r.whole(2)))
	case uncalcedRecord:
		s.uncalculated = true
	case resultRecord:
		if last := len(s.cells) - 1; last >= 0 && s.cells[last].value == Uncalculated {
			s.cells[last].value, s.cells[last].holds = s.text(r, 2), xlsText
		}
	case shortNumbersRecord:
		const each = 6
		for cell := (xlsCell{row: uint16(r.bits(2)), column: uint16(r.bits(2))}); len(r.data) >= each; cell.column++ {
			cell.style = uint16(r.bits(2))
			cell.setNumber(shortNumber(r.bits(4)))
			s.cells = append(s.cells, cell)
		}
	case sharedLabelRecord, labelRecord, richLabelRecord, numberRecord, shortNumberRecord, truthRecord, formulaRecord:
		s.cells = append(s.cells, s.readCell(r))
	default:
	}
}

func (s *xlsSheet) readCell(r *record) xlsCell {
	cell := xlsCell{row: uint16(r.bits(2)), column: uint16(r.bits(2)), style: uint16(r.bits(2))}
	switch r.kind {
	case sharedLabelRecord:
		if at := r.whole(4); at < len(s.strings) {
			cell.value = s.strings[at]
		} else {
			cell.value, cell.holds = "#REF!", xlsSign
		}
	case numberRecord:
		cell.setNumber(math.Float64frombits(r.bits(8)))
	case shortNumberRecord:
		cell.setNumber(shortNumber(r.bits(4)))
	case truthRecord:
		cell.setSign(byte(r.bits(1)), r.bits(1) != 0)
	case formulaRecord:
		const calculateOnLoad = 2
		cell.setResult(r.bits(8))
		s.uncalculated = s.uncalculated || r.whole(2)&calculateOnLoad != 0
	default:
		cell.value = s.text(r, 2)
	}
	return cell
}

func (c *xlsCell) setNumber(value float64) {
	c.value, c.holds = strconv.FormatFloat(value, 'f', -1, 64), xlsNumber
	if math.IsNaN(value) || math.IsInf(value, 0) {
		c.value, c.holds = "#NUM!", xlsSign
	}
}

var xlsErrors = map[byte]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!"}

func (c *xlsCell) setSign(code byte, isError bool) {
	if c.value, c.holds = strings.ToUpper(strconv.FormatBool(code != 0)), xlsSign; isError {
		c.value = cmp.Or(xlsErrors[code], "#N/A")
	}
}

// setResult reads what a formula gave: a number, unless its top bytes are full.
func (c *xlsCell) setResult(result uint64) {
	const text, truth, failure = 0, 1, 2
	switch c.isFormula = true; {
	case result>>48 != 0xFFFF:
		c.setNumber(math.Float64frombits(result))
	case byte(result) == text:
		// The text has a record of its own, which is yet to come.
		c.value, c.holds = Uncalculated, xlsSign
	case byte(result) == truth || byte(result) == failure:
		c.setSign(byte(result>>16), byte(result) == failure)
	}
}

func (s *xlsSheet) fill(b *builder) {
	b.merged = s.merged
	for _, columns := range s.hiddenColumns {
		b.marks.hideColumns(columns[0], columns[1])
	}
	for i, cell := range s.cells {
		number, column, format, text := int(cell.row)+1, int(cell.column), s.format(int(cell.style)), cell.value
		switch {
		case cell.isFormula && !b.accepts(number, column, cell.value):
			text = Uncalculated
		case cell.holds == xlsNumber:
			text = b.numberText(column, format, cell.value, s.from1904)
		case cell.holds == xlsText:
			b.repeats.lasting, text = text, format.decorated(text)
		}
		if b.set(number, column, text); i+1 == len(s.cells) || s.cells[i+1].row != cell.row {
			b.hidden = s.hiddenRows[int(cell.row)]
			b.endRow(number)
		}
	}
}
