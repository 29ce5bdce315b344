package words

import (
	"regexp"
	"strings"
)

var (
	legendEntry = regexp.MustCompile(`([\pL\d]{1,2}) ?[=:→] ?(\pL{2,}(?: \pL{2,})*)`)
	legendKey   = regexp.MustCompile(`(?:^|[\s(\[,;:?/-])[\pL\d]{1,2} ?[=:→] ?\pL{2}`)
	// reversedEntry is "yes=1".
	reversedEntry = regexp.MustCompile(`(\pL{2,}) ?= ?(\d)\b`)
	answers       = regexp.MustCompile(`[\s?:-]+([\pL\d]+) ?/ ?([\pL\d]+)\W*$`)
)

// Legend is what a heading says that its column's codes stand for, by squashed code.
type Legend map[string]string

// CutLegend divides a heading such as "Available (1=yes, 0=no)" or "Available? Y/N" into its name and its legend.
func CutLegend(heading string) (name string, legend Legend) {
	if at := answers.FindStringSubmatchIndex(heading); at != nil && at[0] > 0 && areYesAndNo(heading[at[2]:at[3]], heading[at[4]:at[5]]) {
		return heading[:at[0]], nil
	}
	heading = reversedEntry.ReplaceAllString(heading, "$2=$1")
	at := legendKey.FindStringIndex(heading)
	if at == nil || at[0] == 0 {
		return heading, nil
	}
	legend = Legend{}
	// An entry ends where the next one's code begins.
	starts := legendKey.FindAllStringIndex(heading, -1)
	for i, start := range starts {
		end := len(heading)
		if i+1 < len(starts) {
			end = starts[i+1][0]
		}
		if entry := legendEntry.FindStringSubmatch(heading[start[0]:end]); entry != nil {
			legend[Squash(entry[1])] = entry[2]
		}
	}
	return strings.TrimRight(heading[:at[0]], " ([:?-\n"), legend
}

func areYesAndNo(a, b string) bool { return yes.has(a) && no.has(b) || no.has(a) && yes.has(b) }
