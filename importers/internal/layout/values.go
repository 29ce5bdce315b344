package layout

import (
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// sample is some of a column's distinct values.
type sample []string

const sampleSize = 40

// sampleOf looks at rows from all over the list, since exports are sorted.
func sampleOf(rows []Row, column int) sample {
	return sampleBy(rows, func(row *Row) string { return row.Cell(column) })
}

func sampleBy(rows []Row, value func(*Row) string) sample {
	var s sample
	for i := 0; i < len(rows) && len(s) < sampleSize; i += 1 + i/100 {
		if text := value(&rows[i]); text != "" && len(rows[i].Cells) > 0 && !slices.Contains(s, text) {
			s = append(s, text)
		}
	}
	return s
}

// mostly reports whether over half of the decided values pass the test, or none is decided.
func (s sample) mostly(test func(string) bool) bool {
	passed, decided := 0, 0
	for _, text := range s {
		if line, _, _ := strings.Cut(text, "\n"); !words.Undecided(line) && !wb.IsError(line) {
			if decided++; test(line) {
				passed++
			}
		}
	}
	return 2*passed >= decided
}

// plainly reports whether three quarters of the values pass the test, not counting those such as TBA and Online, and there are some.
func (s sample) plainly(test func(string) bool) bool {
	passed, decided := 0, 0
	for _, text := range s {
		if words.Undecided(text) || wb.IsError(text) || words.IsDitto(text) {
			continue
		}
		line, _, _ := strings.Cut(text, "\n")
		if test(text) || line != text && test(line) {
			passed, decided = passed+1, decided+1
		} else if !words.NoTime(line) {
			decided++
		}
		if decided-passed > len(s)/4 {
			return false
		}
	}
	return passed > 0 && 4*passed >= 3*decided
}

// timed leaves out the values that say that there is no time.
func (s sample) timed() sample { return slices.DeleteFunc(slices.Clone(s), words.NoTime) }

func (s sample) all(test func(string) bool) bool {
	return !slices.ContainsFunc(s, func(text string) bool { return !test(text) })
}

func hasDigit(text string) bool  { return strings.ContainsFunc(text, unicode.IsDigit) }
func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func startsWithDigit(text string) bool { return hasDigit(text[:min(1, len(text))]) }

func saysFree(text string) bool {
	_, ok := words.Free(text)
	return ok
}

// areStandings reports whether the values are plainly statuses or roles, whatever their header.
func (s sample) areStandings() bool {
	return s.all(func(text string) bool { return strings.Count(text, " ") < 3 && words.StandingOf(text) != words.Unclear }) &&
		slices.ContainsFunc(s, func(text string) bool { return len(text) > 3 && words.StandingOf(text) == words.Current })
}

// areElectiveOrNot reports whether the values plainly say so, whatever their header.
func (s sample) areElectiveOrNot() bool {
	return slices.ContainsFunc(s, words.IsElective) &&
		s.all(func(text string) bool {
			return strings.Count(text, " ") < 2 && words.IsElective(text) != words.IsCompulsory(text)
		})
}

func isMark(text string) bool {
	_, ok := words.Mark(text)
	return ok
}

func isCount(text string) bool {
	_, ok := words.Count(text)
	return ok
}

// isHeadCount tells a number of students from a student's number.
func isHeadCount(text string) bool {
	n, ok := words.Count(text)
	return ok && n < 3000 && (n == 0 || text[0] != '0')
}

func isHours(text string) bool {
	first, _, _ := strings.Cut(text, "+")
	_, _, ok := words.Hours(first)
	return ok
}

func isClock(text string) bool {
	_, ok := words.Clock(text)
	return ok
}

func isSmallNumber(text string) bool {
	n, ok := words.Count(strings.TrimRight(text, ".ºª°"))
	return ok && n <= 12
}

func looksLikeCode(text string) bool {
	return hasDigit(text) && hasLetter(text) && len(text) <= 14 || words.IsCode(text)
}

func looksLikeCohort(text string) bool {
	return isSmallNumber(text) || words.IsCohort(text) || words.IsYearOfStudy(text) || words.IsClassYear(text)
}

// counts reports whether the values are 1, 2, 3…, as in a column that numbers the rows.
func (s sample) counts() bool {
	for i, text := range s {
		if n, _ := words.Count(text); n != i+1 || text[0] == '0' {
			return false
		}
	}
	return len(s) > 1
}

func isDate(field wb.Field) bool {
	return field == wb.StartDate || field == wb.EndDate || field == wb.Date
}

// nameWeeks reports whether the values say which weeks, rather than how many, as a column of 14 and 7 does.
func (s sample) nameWeeks() bool {
	isWeeks := func(text string) bool {
		_, ok := words.AnyWeeks(text)
		return ok || words.Undecided(text) || words.IsAlternateWeeks(text) || words.GoesByDates(text)
	}
	countsUp := slices.Contains(s, "1") && slices.Contains(s, "2")
	areLengths := s.all(func(text string) bool { return isCount(text) && len(text) < 9 && (len(text) < 3 || hasLetter(text)) }) && !countsUp
	return !areLengths && s.all(func(cell string) bool { return sample(wb.Split(cell, wb.ListSeparators)).all(isWeeks) })
}

// fit says how much the values add to a header's guess, and whether they allow it at all.
func (s sample) fit(m meaning, field wb.Field) (bonus int, allowed bool) {
	if isDate(field) {
		return 0, len(s) > 0 && s.mostly(words.AreDates) && slices.ContainsFunc(s, words.AreDates)
	}
	if len(s) == 0 {
		return -25, field != wb.Active && field != wb.Unavailable && (field != wb.Available || m.notions == "free")
	}
	switch field {
	case wb.Course:
		if m.notions == "curso" && (s.mostly(looksLikeCohort) || s.mostly(words.IsAcademicYear)) {
			return 0, false
		}
		// A school's class, such as 10A, is not what it studies.
		if m.notions == "class" && s.mostly(startsWithDigit) {
			return -20, true
		}
		if s.mostly(looksLikeCode) || s.plainly(isCodeWithTitle) {
			return 15, true
		}
		if !s.mostly(hasDigit) && m.notions != "code" {
			return -15, true
		}
		return 0, m.notions != "code" || !s.counts()
	case wb.Student:
		if (m.notions == "number" || m.notions == "code") && s.counts() {
			return -30, true
		}
		if m.notions == "student" && !s.mostly(hasDigit) && s.mostly(func(text string) bool { return strings.Contains(text, " ") }) {
			return -9, true
		}
		return 0, true
	case wb.Section:
		if m.notions == "shift" {
			return 0, !s.mostly(words.IsPartOfDay) && slices.ContainsFunc(s, hasDigit)
		}
		return 0, m.notions != "class" || !s.mostly(words.IsSemester) && !s.mostly(words.IsClassYear)
	case wb.Room:
		switch {
		case s.all(isMark) && !s.counts() && !s.all(isCount):
			return 0, false
		case s.counts() && m.notions != "room":
			return -20, true
		case m.notions == "name room" && s.mostly(hasDigit): //wording:fixed The vocabulary's notions.
			return 5, true
		}
		return 0, true
	case wb.Title, wb.Name:
		if strings.Contains(m.notions, "about") && s.plainly(words.IsKindOfMeeting) {
			return 0, false
		}
		return 0, s.mostly(hasLetter) && (m.notions == "title" || !s.all(looksLikeCode))
	case wb.Subject:
		return 0, s.mostly(func(text string) bool {
			return !hasDigit(text) && (len(text) <= 4 || len(text) <= 8 && text == strings.ToUpper(text))
		})
	case wb.Number:
		return 0, s.mostly(func(text string) bool { return hasDigit(text[:min(2, len(text))]) })
	case wb.InstructorList, wb.Instructor:
		return 0, m.notions != "faculty" || s.mostly(func(text string) bool { return hasLetter(text) && !isPrefix(text) && !words.IsInstitution(text) })
	case wb.InstructorID:
		return 0, m.notions != "number" || !s.counts()
	case wb.MeetingNumber:
		return 0, s.all(isSmallNumber)
	case wb.Semester:
		if m.notions == "curso" {
			return 0, s.mostly(words.IsAcademicYear)
		}
		// A lone F, W or S is a season.
		return 0, s.mostly(words.IsSemester) || s.all(func(text string) bool { return len(text) == 1 && strings.Contains("FWS", text) })
	case wb.TermList, wb.Term:
		if m.notions == "curso" || m.notions == "year" {
			return 0, s.mostly(looksLikeCohort)
		}
		return 0, m.notions == "cohort" || m.notions == "sinif" || !s.mostly(words.IsSemester)
	case wb.Size, wb.Capacity, wb.RoomSeats:
		if m.notions == "students" || m.notions == "student" {
			return 0, s.mostly(isHeadCount) && !slices.ContainsFunc(s, func(text string) bool { return strings.ContainsAny(text, ";\n") })
		}
		if m.notions == "enrolled number" { //wording:fixed The vocabulary's notions.
			return 0, s.mostly(isHeadCount)
		}
		return 0, s.mostly(isCount) || len(m.guesses) == 1 || m.notions == "enrolled" && !s.all(isMark)
	case wb.Type:
		// "Activity id" numbers the activities.
		return 0, !strings.Contains(m.notions, "code") || !s.all(isCount)
	case wb.Elective:
		return 0, s.mostly(func(text string) bool { _, ok := words.Elective(text); return ok })
	case wb.AcademicTitle:
		return 0, m.notions != "title" || s.mostly(words.IsHonorific)
	case wb.PerWeek:
		return 0, s.mostly(isSmallNumber)
	case wb.Period:
		return 0, s.timed().mostly(func(text string) bool { _, ok := words.PeriodRuns(text); return ok && !words.IsSemester(text) }) && !s.areMeetings(true)
	case wb.Hours, wb.Theory, wb.Practice, wb.Lab, wb.Credits, wb.Duration:
		return 0, s.mostly(isHours)
	case wb.Meetings:
		return 0, s.mostly(func(text string) bool { _, err := timetable.ParseMeetings(text); return err == nil })
	case wb.Start, wb.End, wb.From, wb.To:
		return 0, s.timed().mostly(func(text string) bool {
			return isClock(text) || hasDigit(text) && sample(itemsOf(text)).all(func(item string) bool { return isClock(item) && words.HasClock(item) })
		})
	case wb.Day:
		language := words.DayLanguage(s)
		return 0, len(m.guesses) == 1 || m.notions == "tag" && s.all(isSmallNumber) || !strings.Contains(strings.Join(s, ""), "|") && s.mostly(func(text string) bool { slots, ok := language.Slots(text); return ok && slots[0].List != nil })
	case wb.Time:
		language := words.DayLanguage(s)
		return 0, len(m.guesses) == 1 || s.areMeetings(false) || s.mostly(func(text string) bool {
			if _, err := timetable.ParseMeetings(text); err == nil && strings.Contains(text, "+") {
				return false
			}
			slots, ok := language.Slots(text)
			hours, isRange, isHours := words.Hours(text)
			// "3" and "1-4" are weekly hours, "0900" and "9-11" times of day.
			return ok && (!isHours || hours >= 7 && (isRange || len(text) > 2) || isRange && slots[0].From%60 != 0)
		})
	case wb.Weeks:
		return 0, s.nameWeeks()
	case wb.PartOfTerm:
		return 0, s.all(func(text string) bool { _, ok := words.PartOfTerm(text); return ok })
	case wb.CrossListing:
		return 0, !s.all(isMark) || s.all(isCount)
	case wb.Available, wb.Unavailable:
		return 0, s.all(func(text string) bool {
			return saysFree(text) || isMark(text) && !strings.Contains(m.notions, "status")
		})
	case wb.Active:
		return 0, s.all(isMark) && (m.notions == "active" || !s.mostly(isCount))
	case wb.Dropped, wb.Cancelled:
		return 0, s.all(func(text string) bool { return isMark(text) || !isCount(text) || len(text) > 4 })
	case wb.Role:
		return 0, m.notions != "type" || m.numbered && s.all(isSmallNumber) || s.all(func(text string) bool { return words.StandingOf(text) != words.Unclear })
	default:
		return 0, true
	}
}
