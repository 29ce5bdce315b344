package words

import (
	"slices"
	"strings"
	"unicode"
)

var (
	requestWords, rankWords, priorityWords = listed("requests"), listed("ranks"), listed("priorities")
	alternativeWords, ableWords, costWords = listed("alternatives"), listed("able"), listed("costs")

	partWords = []set{
		listed("part-lecture"), listed("part-lab"), listed("part-recitation"), listed("part-practice"),
		listed("part-discussion"), listed("part-tutorial"), listed("part-seminar"), listed("part-workshop"),
	}
)

// inRun reports whether a run of up to three of the text's words is listed. Numbers divide words.
func (s set) inRun(text string) bool {
	parts := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
	for i := range parts {
		for n := 1; n <= 3 && i+n <= len(parts); n++ {
			if s.has(strings.Join(parts[i:i+n], "")) {
				return true
			}
		}
	}
	return false
}

// SpeaksOfRequests reports whether a name or heading says that courses are asked for.
func SpeaksOfRequests(text string) bool { return requestWords.inRun(text) }

// IsRanked reports whether a heading such as "2nd choice" puts its courses in order.
func IsRanked(heading string) bool { return rankWords.inRun(heading) }

// HeadsPriority reports whether the heading is that of requests' priorities.
func HeadsPriority(heading string) bool { return priorityWords.inRun(heading) }

// HeadsAlternative reports whether the heading is that of courses that will do instead.
func HeadsAlternative(heading string) bool { return alternativeWords.inRun(heading) }

// SpeaksOfAbility reports whether a name or heading says who can teach something.
func SpeaksOfAbility(text string) bool { return ableWords.inRun(text) }

// HeadsCost reports whether the heading is that of how much someone wants a course.
func HeadsCost(heading string) bool { return costWords.inRun(heading) }

// PartOf numbers the part of a course that a type such as LEC or TD names, from 0 for a lecture.
func PartOf(kind string) (part int, found bool) {
	part = slices.IndexFunc(partWords, func(s set) bool { return s.has(kind) })
	if part < 0 {
		part = slices.IndexFunc(partWords, func(s set) bool { return s.inRun(kind) })
	}
	return part, part >= 0
}
