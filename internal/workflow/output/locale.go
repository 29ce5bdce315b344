package output

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/timetable"
)

//wording:fixed The codes of regions.
const (
	letterRegions     = "BZ CA CL CO CR GT MX NI PA PH PR SV US VE"
	twelveHourRegions = "AU BD CA CO EG IN JO MX MY NZ PH PK PR SA SV US"
)

func localeParts(locale string) []string {
	return strings.FieldsFunc(locale, func(r rune) bool { return strings.ContainsRune("-_.@", r) })
}

func inRegions(locale, regions string) bool {
	return slices.ContainsFunc(localeParts(locale), func(part string) bool { return slices.Contains(strings.Fields(regions), part) })
}

// LocalPaper is Letter where that is the custom, and otherwise A4. The locale is a tag such as "en-US".
func LocalPaper(locale string) Paper {
	if inRegions(locale, letterRegions) {
		return exporters.Letter
	}
	return exporters.A4
}

// NewProject returns an empty project whose pages have the locale's paper and clock.
func NewProject(locale string) *timetable.Project {
	p := timetable.New()
	p.Design.Paper = string(LocalPaper(locale))
	// French Canada counts to 24.
	p.Design.TwelveHour = inRegions(locale, twelveHourRegions) && localeParts(locale)[0] != "fr"
	return p
}
