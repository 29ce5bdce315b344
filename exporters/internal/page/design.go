package page

import (
	"image"
	"image/png"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Frame is what a design puts around every page.
type Frame struct {
	// Logo is nil when there is none.
	Logo *Logo
	// Footnote has a paragraph for each of its lines.
	Titles, Footnote []string
	Signatures       []timetable.Signature
	// Stamp says draft or approved. When it has a date, the pages do not also give that of the export.
	Stamp        string
	stampIsDated bool
}

// Logo is a picture and its PNG file.
type Logo struct {
	image.Image
	File string
}

// Size returns the logo's size in a heading, in points.
func (l *Logo) Size() (width, height float64) {
	const widest, tallest = 130, 42
	across, down := float64(l.Bounds().Dx()), float64(l.Bounds().Dy())
	scale := min(widest/across, tallest/down)
	return across * scale, down * scale
}

// Designed returns the same source for pages that follow the project's design.
// Lists follow it only when they are for reading: a workbook's are data, which is imported again.
func (s *Source) Designed(listsToo bool) *Source {
	designed := *s
	designed.design, designed.listsForReading = s.Project.Design, listsToo
	return &designed
}

// Frame returns the design's frame. A logo that cannot be decoded is an error.
func (s *Source) Frame() (Frame, error) {
	d := &s.design
	if err := timetable.Invalid(d.Validate()); err != nil {
		return Frame{}, err
	}
	frame := Frame{Titles: filledLines(d.Titles), Footnote: filledLines(strings.Split(d.Footnote, "\n"))}
	for _, signature := range d.Signatures {
		frame.Signatures = append(frame.Signatures, timetable.Signature{Name: OneLine(signature.Name), Office: OneLine(signature.Office)})
	}
	if d.Status != timetable.UnsaidStatus {
		undated, dated := message.Pattern("status|Draft"), message.Pattern("Draft of {date}")
		if d.Status == timetable.ApprovedStatus {
			undated, dated = "Approved", "Approved on {date}"
		}
		if frame.Stamp, frame.stampIsDated = s.Say(undated), !d.Date.IsZero(); frame.stampIsDated {
			frame.Stamp = s.Say(dated, message.With("date", describe.Date(d.Date.Time(), "{day} {month} {year}")))
		}
	}
	if d.Logo != "" {
		picture, err := s.logo()
		if err != nil {
			return Frame{}, message.Error("the page design's logo is damaged: choose it again in the window, under Page design")
		}
		frame.Logo = &Logo{picture, d.Logo}
	}
	return frame, nil
}

func (s *Source) decodeLogo() (image.Image, error) {
	return png.Decode(strings.NewReader(s.Project.Design.Logo))
}

func filledLines(lines []string) (filled []string) {
	for _, line := range lines {
		if line = strings.TrimSpace(OneLine(line)); line != "" {
			filled = append(filled, line)
		}
	}
	return filled
}

// HasLetterhead reports whether a page has a logo, title lines or a stamp above its own title.
func (f *Frame) HasLetterhead() bool { return f.Logo != nil || f.Titles != nil || f.Stamp != "" }

// Entry is a line of a legend.
type Entry struct {
	Code, Title, Instructors string
}

// Lines gives the entry's parts their styles.
func (e Entry) Lines() []Line {
	return withText([]Line{{e.Code, Strong}, {e.Title, Plain}, {e.Instructors, Detail}})
}

// legend lists the sections that the grids show, by code, if the design asks for that.
func (s *Source) legend(grids ...*timetable.Grid) (entries []Entry) {
	if !s.design.Legend {
		return nil
	}
	listed := map[timetable.SectionID]bool{}
	for _, grid := range grids {
		for i := range grid.Blocks {
			if section := s.Meeting(grid.Blocks[i].Meeting).Section; !listed[section.ID] {
				entry := Entry{OneLine(s.codes(section)), OneLine(s.Title(section)), OneLine(s.instructorNames(section.Instructors, (*timetable.Instructor).TitledName))}
				if entry.Title == s.Course(section.Course).Code {
					entry.Title = ""
				}
				listed[section.ID], entries = true, append(entries, entry)
			}
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return strings.Compare(timetable.SortKey(a.Code), timetable.SortKey(b.Code)) })
	return entries
}

// LegendRows deals the legend into rows of so many entries, to be read down each column.
func (p *Page) LegendRows(columns int) [][]Entry {
	rows := make([][]Entry, (len(p.Legend)+columns-1)/columns)
	for i, entry := range p.Legend {
		rows[i%len(rows)] = append(rows[i%len(rows)], entry)
	}
	return rows
}
