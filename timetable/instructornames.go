package timetable

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// TitledName returns the name after its title: "Prof. Dr. Ada Byron".
func (i *Instructor) TitledName() string {
	if i.Title == "" || strings.HasPrefix(i.Name, i.Title+" ") {
		return i.Name
	}
	return i.Title + " " + i.Name
}

// ShorterNames returns ever shorter ways to name the instructor, all of which keep the surname or the short name:
// "Ada Byron", "A. Byron" and "Byron".
func (i *Instructor) ShorterNames() [3]string {
	surname, given := splitName(i.Name)
	family := cmp.Or(strings.Join(surname, " "), i.Name)
	plain, initialled := strings.TrimSpace(strings.Join(given, " ")+" "+family), family
	if len(given) > 0 {
		initial, _ := utf8.DecodeRuneInString(given[0])
		initialled = string(initial) + ". " + family
	}
	if strings.Contains(i.Name, ",") {
		plain = i.Name
	}
	if i.ShortName != "" && utf8.RuneCountInString(i.ShortName) <= utf8.RuneCountInString(family) {
		family = i.ShortName
	}
	return [3]string{plain, cmp.Or(i.ShortName, initialled), family}
}
