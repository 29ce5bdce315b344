package combine

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func each[T, U any](items []T, convert func(T) U) (converted []U) {
	for _, item := range items {
		converted = append(converted, convert(item))
	}
	return converted
}

func only[T any](items []T, keep func(T) bool) (kept []T) {
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// distinctBy keeps the first item of each key.
func distinctBy[T any, Key comparable](items []T, key func(T) Key) []T {
	seen := make(map[Key]bool, len(items))
	return only(items, func(item T) bool {
		repeated := seen[key(item)]
		seen[key(item)] = true
		return !repeated
	})
}

func distinct[T comparable](lists ...[]T) []T {
	return distinctBy(slices.Concat(lists...), func(item T) T { return item })
}

func without[T comparable](items, gone []T) []T {
	return only(items, func(item T) bool { return !slices.Contains(gone, item) })
}

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

// replace gives a list the items of another in place of those that are stale. What both have keeps its position.
func replace[T any, Key comparable](list, given []T, key func(T) Key, stale func(T) bool) (merged []T) {
	fresh := make(map[Key]T, len(given))
	for _, item := range given {
		fresh[key(item)] = item
	}
	for _, item := range list {
		if newer, again := fresh[key(item)]; !stale(item) {
			merged = append(merged, item)
		} else if again {
			merged = append(merged, newer)
		}
	}
	return distinctBy(append(merged, given...), key)
}

func itself[T any](item T) T { return item }

func some(names []string) message.Text { return message.And(message.Names(names)...) }

// overlaps reports whether at least half of the shorter list is in the other.
func overlaps(a, b []string) bool {
	a, b = distinct(a), distinct(b)
	inB := setOf(b)
	common := len(only(a, func(key string) bool { return inB[key] }))
	return common > 0 && 2*common >= min(len(a), len(b))
}

// freeName returns the name, or else the first of "name (owner)" and "name (owner 2)" that is not taken.
func freeName(name, owner string, taken func(string) bool) string {
	free := name
	for n := 1; taken(free); n++ {
		switch {
		case owner == "":
			free = fmt.Sprint(name, " ", n+1)
		case n == 1:
			free = fmt.Sprint(name, " (", owner, ")")
		default:
			free = fmt.Sprint(name, " (", owner, " ", n, ")")
		}
	}
	return free
}

func departmentNamed(p *timetable.Project, name string) timetable.DepartmentID {
	for _, d := range p.Departments {
		if timetable.Fold(d.Name) == timetable.Fold(name) {
			return d.ID
		}
	}
	return 0
}

// Teaching lists the departments that have sections, the largest first.
func Teaching(p *timetable.Project) []timetable.Department {
	of, sizes := map[timetable.CourseID]timetable.DepartmentID{}, map[timetable.DepartmentID]int{}
	for _, course := range p.Courses {
		of[course.ID] = course.Department
	}
	for i := range p.Sections {
		sizes[of[p.Sections[i].Course]]++
	}
	teaching := only(p.Departments, func(d timetable.Department) bool { return sizes[d.ID] > 0 })
	slices.SortStableFunc(teaching, func(a, b timetable.Department) int { return sizes[b.ID] - sizes[a.ID] })
	return teaching
}

func teachingIDs(p *timetable.Project) []timetable.DepartmentID {
	return each(Teaching(p), func(d timetable.Department) timetable.DepartmentID { return d.ID })
}
