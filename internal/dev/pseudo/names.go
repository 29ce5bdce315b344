package pseudo

import (
	"reflect"

	"github.com/termweave/termweave/timetable"
)

// Names lists every string in the project, which outputs may show as they are.
func Names(p *timetable.Project) []string { return stringsIn(nil, reflect.ValueOf(*p)) }

func stringsIn(found []string, value reflect.Value) []string {
	switch value.Kind() {
	case reflect.String:
		// A named type, such as a rule's kind, is ours and not the user's.
		if value.Type() == reflect.TypeFor[string]() {
			found = append(found, value.String())
		}
	case reflect.Struct:
		for _, field := range value.Fields() {
			found = stringsIn(found, field)
		}
	case reflect.Slice, reflect.Map:
		for _, item := range value.Seq2() {
			found = stringsIn(found, item)
		}
	}
	return found
}
