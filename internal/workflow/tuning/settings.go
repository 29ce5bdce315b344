package tuning

import (
	"regexp"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ParseSetting reads KEY=VALUE.
func ParseSetting(text string) (setting timetable.Setting, ok bool) {
	setting.Key, setting.Value, ok = strings.Cut(text, "=")
	return setting, ok
}

// looseSign is a sign within a setting, with the spaces that people type around it.
var looseSign = regexp.MustCompile(`\s*([=,])\s*`)

// ParseSettings reads KEY=VALUE pairs between spaces or semicolons.
func ParseSettings(text string) (settings []timetable.Setting, err error) {
	for word := range strings.FieldsSeq(looseSign.ReplaceAllString(strings.ReplaceAll(text, ";", " "), "$1")) {
		setting, ok := ParseSetting(word)
		if !ok || strings.Contains(setting.Value, "=") {
			return nil, message.Error("{word, quoted} is not a setting. Write KEY=VALUE, with a space before the next.", message.With("word", word))
		}
		settings = append(settings, setting)
	}
	return settings, nil
}
