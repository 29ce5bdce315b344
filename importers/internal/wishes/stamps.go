package wishes

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

var (
	stampPattern  = regexp.MustCompile(`(?i)^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[ T,]+(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)? ?([ap]\.? ?m)?)?`)
	serialPattern = regexp.MustCompile(`^[4-6]\d{4}[.,]\d+$`)
	plainDate     = regexp.MustCompile(`^\d+[-/.]\d+[-/.]\d+$`)
	noStamp       [2]time.Time
)

// readStamp reads when an answer was given, month first and day first. A reading that cannot be is zero.
func readStamp(text string) (readings [2]time.Time) {
	if serialPattern.MatchString(text) {
		days, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
		when := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC).Add(time.Duration(days * 24 * float64(time.Hour)))
		return [2]time.Time{when, when}
	}
	parts := stampPattern.FindStringSubmatch(text)
	if parts == nil {
		return noStamp
	}
	var n [7]int
	for i := range n {
		n[i], _ = strconv.Atoi(parts[i])
	}
	if half := strings.ToLower(parts[7]); half != "" {
		n[4] = n[4]%12 + map[byte]int{'p': 12}[half[0]]
	}
	dates := [2][3]int{{n[3], n[1], n[2]}, {n[3], n[2], n[1]}}
	if len(parts[1]) == len("2027") {
		dates = [2][3]int{{n[1], n[2], n[3]}, {n[1], n[2], n[3]}}
	}
	for i, date := range dates {
		if date[1] <= 12 {
			readings[i] = time.Date(2000+date[0]%100, time.Month(date[1]), date[2], n[4], n[5], n[6], 0, time.UTC)
		}
	}
	return readings
}

// agreeOnOrder drops the reading that some reply's date rules out.
func agreeOnOrder(replies []*Reply) {
	for order := range noStamp {
		ruledOut := false
		for _, r := range replies {
			ruledOut = ruledOut || r.when != noStamp && r.when[order].IsZero()
		}
		for i := 0; ruledOut && i < len(replies); i++ {
			replies[i].when[order] = time.Time{}
		}
	}
}
