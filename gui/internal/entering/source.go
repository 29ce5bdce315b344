package entering

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// source is a kind of thing that a field refers to by name.
type source[ID comparable] struct {
	// unknown is the fault of a {name} that none has, and creation words one that will be made instead.
	unknown  message.Pattern
	creation *form.Creation
	ids      func(*timetable.Index) []ID
	name     func(*timetable.Index, ID) string
	// aliases are further names. One that several things share finds none of them.
	aliases func(*timetable.Index, ID) []string
	// in is where a change keeps this source's directory.
	in func(*change) *directory[ID]
	// create, when set, makes the thing that an unknown name asks for.
	create func(c *change, name string) (ID, error)
}

// directory finds things by name for the length of one change, so that changing many rows takes linear time.
type directory[ID comparable] struct {
	exact map[string]ID
	// folded is built only once a name is not spelt exactly.
	folded map[string][]ID
}

// orNew returns the source that also creates.
func (s source[ID]) orNew(offer, note message.Pattern, create func(*change, string) (ID, error)) source[ID] {
	s.creation, s.create = &form.Creation{Offer: offer, Note: note}, create
	return s
}

func (s source[ID]) names(v *snapshot) []string {
	return each(s.ids(v.Index), func(id ID) string { return s.name(v.Index, id) })
}

func (s source[ID]) directory(c *change) *directory[ID] {
	d := s.in(c)
	if d.exact == nil {
		ids := s.ids(c.before)
		d.exact = make(map[string]ID, len(ids))
		for _, id := range ids {
			d.exact[s.name(c.before, id)] = id
		}
	}
	return d
}

// candidates returns the thing spelt so, or else those that match whatever the case and accents.
func (s source[ID]) candidates(c *change, name string) []ID {
	d := s.directory(c)
	if id, found := d.exact[name]; found {
		return []ID{id}
	}
	if d.folded == nil {
		d.folded = make(map[string][]ID, len(d.exact))
		for _, id := range s.ids(c.before) {
			d.note(s.name(c.before, id), id)
			if s.aliases != nil {
				for _, alias := range s.aliases(c.before, id) {
					d.note(alias, id)
				}
			}
		}
	}
	return d.folded[timetable.Fold(name)]
}

func (d *directory[ID]) note(name string, id ID) {
	key := timetable.Fold(name)
	if known := d.folded[key]; len(known) == 0 || known[len(known)-1] != id {
		d.folded[key] = append(known, id)
	}
}

func (s source[ID]) find(c *change, name string) (id ID, err error) {
	switch found := s.candidates(c, name); {
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		names := message.Names(each(found, func(id ID) string { return s.name(c.before, id) }))
		return id, message.Error("“{name}” could be any of {names}; choose one.", message.With("name", name), message.With("names", message.And(names...)))
	case s.create == nil:
		return id, message.Error(s.unknown, message.With("name", name))
	}
	if id, err = s.create(c, name); err == nil {
		s.in(c).exact[name] = id
		s.in(c).note(name, id)
	}
	return id, err
}

// findAll reads a list of names, each once. An imported name may itself hold the separator.
func (s source[ID]) findAll(c *change, text string) ([]ID, error) {
	var ids []ID
	for parts := strings.Split(text, ";"); len(parts) > 0; {
		taken := min(len(parts), 4)
		name := func() string { return strings.TrimSpace(strings.Join(parts[:taken], ";")) }
		for ; taken > 1; taken-- {
			if _, known := s.directory(c).exact[name()]; known {
				break
			}
		}
		if name() != "" {
			id, err := s.find(c, name())
			if err != nil {
				return nil, err
			}
			if !slices.Contains(ids, id) {
				ids = append(ids, id)
			}
		}
		parts = parts[taken:]
	}
	return ids, nil
}

// refer makes the field complete the source's names.
func refer[R any, ID comparable](f *field[R], s source[ID]) *field[R] {
	f.choices, f.Creates = s.names, s.creation
	return f
}

// one is a field that names one thing, or none.
func one[R any, ID comparable](label message.Pattern, s source[ID], at func(*R) *ID) *field[R] {
	var none ID
	return refer(newField(label,
		func(v *snapshot, r *R) string {
			if *at(r) == none {
				return ""
			}
			return s.name(v.Index, *at(r))
		},
		func(c *change, r *R, text string) (err error) {
			if *at(r) = none; text != "" {
				*at(r), err = s.find(c, text)
			}
			return err
		}), s)
}

// many is a field that lists things.
func many[R any, ID comparable](label message.Pattern, s source[ID], at func(*R) *[]ID) *field[R] {
	f := newField(label,
		func(v *snapshot, r *R) string {
			return form.Join(each(*at(r), func(id ID) string { return s.name(v.Index, id) }))
		},
		func(c *change, r *R, text string) (err error) {
			*at(r), err = s.findAll(c, text)
			return err
		})
	f.List = true
	return refer(f, s)
}
