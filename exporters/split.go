package exporters

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Part is one file of an export that gives each holder their own.
type Part struct {
	// FileName is made from the holder's name. It is valid on every system, and unlike the other parts'.
	FileName string
	Options  Options
}

// Split divides an export into a file for each term, group, instructor, room,
// student or department that its views show.
func Split(format Format, p *timetable.Project, options Options) ([]Part, error) {
	j, err := newJob(format, page.NewSource(p), options)
	if err != nil {
		return nil, err
	}
	views := slices.DeleteFunc(slices.Clone(j.Views), func(v View) bool { return v.Holders() == timetable.Everyone })
	if len(views) == 0 || len(options.Views) > len(views) {
		return nil, misuse("to write a file for each, choose the view {choices}", message.With("choices", anyOf(slices.DeleteFunc(append(slices.Clip(ownViews), Review), func(v View) bool {
			return !slices.Contains(format.Views(), v)
		}))))
	}
	if j.terms != nil && slices.Contains(views, Departments) {
		return nil, misuse("picked terms share one overview: for a file for each, choose the view {view}", message.With("view", string(Terms)))
	}
	var parts []Part
	namer := newFileNamer()
	namer.Reader = options.Reader
	for _, view := range views {
		for _, holder := range j.holders(view) {
			own := j.Options
			own.Views, own.Only, own.For, own.Terms = []View{view}, "", holder, nil
			parts = append(parts, Part{fileName(namer, j.source.Name(holder), format), own})
		}
	}
	if parts == nil {
		return nil, misuse("no file was written: {reason}", message.With("reason", j.lacking()))
	}
	return parts, nil
}

// FileName makes of any name one for a file of this format that is valid on every system.
func (f Format) FileName(name string) string { return fileName(newFileNamer(), name, f) }

func newFileNamer() *page.Namer {
	return &page.Namer{Longest: 120, Length: func(name string) int { return len(name) }, Forbidden: `<>:"/\|?*`, Trimmed: ". -~"}
}

func fileName(namer *page.Namer, name string, format Format) string {
	name = namer.Clean(name)
	// Windows takes these for devices, whatever follows a dot.
	stem, _, _ := strings.Cut(strings.ToUpper(name), ".")
	if stem = strings.TrimSpace(stem); slices.Contains([]string{"CON", "PRN", "AUX", "NUL", "COM", "LPT"}, strings.TrimRight(stem, "0123456789¹²³")) {
		name = "_" + name
	}
	return namer.Name(name) + string(format)
}
