package timetable

import (
	"image/png"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/termweave/termweave/timetable/message"
)

// PageDesign says how the project's pages look in PDF, Excel and on the web. The zero design is the plain page.
type PageDesign struct {
	// Logo holds the bytes of a PNG file.
	Logo string
	// Titles head every page, in place of the institution's name.
	Titles     []string
	Footnote   string
	Signatures []Signature
	// Date is that of the draft or of the approval. It may be zero.
	Status PageStatus
	Date   Date
	// Facts are what a block says, in order. With none it says the UsualFacts.
	Facts []Fact
	// Legend lists the codes under a week, with their titles and instructors.
	Legend     bool
	Days       DayLayout
	TwelveHour bool
	// Paper is "A4", "Letter", "A3" or empty.
	Paper string
}

// Signature is a line to sign on.
type Signature struct {
	Name, Office string
}

// PageStatus is what the pages say of their own standing.
type PageStatus uint8

// The statuses.
const (
	UnsaidStatus PageStatus = iota
	DraftStatus
	ApprovedStatus
)

// Fact is something that a block can say of its meeting.
type Fact uint8

// The facts. KindFact marks practice, labs and electives, and GroupsFact gives the groups and the weeks.
const (
	CodeFact Fact = iota
	TitleFact
	KindFact
	GroupsFact
	InstructorsFact
	TermsFact
	RoomsFact
	TimesFact
)

// UsualFacts lists what a block says when the design does not choose.
func UsualFacts() []Fact {
	return []Fact{CodeFact, TitleFact, KindFact, GroupsFact, InstructorsFact, TermsFact, RoomsFact}
}

// DayLayout says which way a page's days run.
type DayLayout uint8

// The layouts. With DaysAsFit a week has them as columns, and a department's sheet whichever way takes less room.
const (
	DaysAsFit DayLayout = iota
	DaysAsColumns
	DaysAsRows
)

// What a design may hold, so that it leaves the page to the timetable.
const (
	MaxTitleLines = 5
	MaxSignatures = 5
	// MaxLogoSide is in pixels.
	MaxLogoSide = 800

	maxLogoBytes                                    = 3 << 20
	longestTitle, longestFootnote, longestSignatory = 150, 600, 80
	maxFootnoteLines                                = 6
)

// DesignTable is the place of a design's problems.
const DesignTable Table = "page-design"

// Clone returns a deep copy.
func (d PageDesign) Clone() PageDesign {
	d.Titles, d.Signatures, d.Facts = slices.Clone(d.Titles), slices.Clone(d.Signatures), slices.Clone(d.Facts)
	return d
}

// IsPlain reports whether the pages look as they do without a design.
func (d PageDesign) IsPlain() bool {
	return d.Logo == "" && d.Footnote == "" && len(d.Titles)+len(d.Signatures)+len(d.Facts) == 0 && d.Status == UnsaidStatus &&
		!d.Legend && d.Days == DaysAsFit && !d.TwelveHour && (d.Paper == "" || d.Paper == "A4")
}

// Validate lists what Project.Validate would say of the design.
func (d PageDesign) Validate() []Problem {
	v := &validator{Project: &Project{Design: d}}
	v.design()
	return v.problems
}

func (v *validator) design() {
	d, r := &v.Design, v.whole(DesignTable)
	r.atMost(len(d.Titles), MaxTitleLines, "{count, number} title lines")
	for _, title := range d.Titles {
		r.atMost(utf8.RuneCountInString(title), longestTitle, "a title line of {count, number} characters")
	}
	r.atMost(utf8.RuneCountInString(d.Footnote), longestFootnote, "a footnote of {count, number} characters")
	r.atMost(strings.Count(d.Footnote, "\n")+1, maxFootnoteLines, "a footnote of {count, number} lines")
	r.atMost(len(d.Signatures), MaxSignatures, "{count, number} signatures")
	for _, s := range d.Signatures {
		r.atMost(max(utf8.RuneCountInString(s.Name), utf8.RuneCountInString(s.Office)), longestSignatory, "a name or office of {count, number} characters")
	}
	r.within("", "a status", int(d.Status), 0, int(ApprovedStatus))
	r.within("", "a layout of days", int(d.Days), 0, int(DaysAsRows))
	if !d.Date.IsZero() && DateOf(d.Date.Time()) != d.Date {
		r.fault("", "{row} has a date that does not exist; correct it.")
	}
	for i, fact := range d.Facts {
		if r.within("", "a fact", int(fact), 0, int(TimesFact)); slices.Contains(d.Facts[:i], fact) {
			r.fault("", "{row} shows a fact twice; remove one.")
		}
	}
	if !slices.Contains([]string{"", "A4", "Letter", "A3"}, d.Paper) { //wording:fixed The sizes' names.
		r.fault("", "{row} has the paper {name, quoted}; choose A4, Letter or A3.", message.With("name", d.Paper))
	}
	if d.Logo == "" {
		return
	}
	if size, err := png.DecodeConfig(strings.NewReader(d.Logo)); err != nil {
		r.fault("", "{row} has a logo that is not a PNG picture; choose another.")
	} else {
		r.atMost(max(size.Width, size.Height), MaxLogoSide, "a logo {count, number} pixels across")
		r.atMost(len(d.Logo), maxLogoBytes, "a logo of {count, number} bytes")
	}
}
