package pseudo

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestOnlyWhatSkipsTheCatalogueEscapes(t *testing.T) {
	p := &timetable.Project{Rooms: []timetable.Room{{Name: "Aula Magna"}}}
	text := message.New("verb|Open ''{room}'', which isn't '{big}', for {n, plural, one {# day} other {# days}} {rest}",
		message.With("room", p.Rooms[0].Name), message.With("n", 2), message.With("rest", "or so"))
	output := text.For(Reader())
	if got := Escapes(output, Names(p)...); !slices.Equal(got, []string{"or", "so"}) {
		t.Errorf("%q escaped from %q", got, output)
	}
	if got := Escapes(text.String(), Names(p)...); len(got) != 8 {
		t.Errorf("%q escaped from the English", got)
	}
}
