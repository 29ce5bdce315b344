package core

// Owned is a name, with the term or course that it belongs to, if any.
type Owned struct {
	owner int32
	name  string
}

// Named is the name of a thing that belongs to no other.
func Named(name string) Owned { return Owned{name: name} }

// Within is the name of a term's group or a course's section.
func Within[ID ~int32](owner ID, name string) Owned { return Owned{owner: int32(owner), name: name} }

// Register finds the position of a thing by its name, or by another spelling that only it has.
type Register struct {
	m     *State
	key   func(string) string
	Names []Owned
	Exact map[Owned]int
	// loose holds the keys of the first few names; it is filled only when a name is not found exactly.
	loose map[Owned]int
	keyed int
	// sought is the last name looked for loosely, and its key, which is needed again if the name is then added.
	sought, soughtKey string
	// Old counts the things that were there before the import.
	Old int
	// Claimed holds the old things that some row names exactly.
	Claimed map[int]bool
}

const Ambiguous = -1

func newRegister[T any](m *State, things []T, key func(string) string, name func(*T) Owned) *Register {
	r := &Register{m: m, key: key, Exact: make(map[Owned]int, len(things)), Claimed: map[int]bool{}, Old: len(things)}
	for i := range things {
		r.add(name(&things[i]))
	}
	return r
}

// Reserve makes room for the things that so many rows may add, since growing a map hashes all its names again.
func (r *Register) Reserve(rows int) {
	if len(r.Names) == 0 {
		r.Exact, r.Names = make(map[Owned]int, rows), make([]Owned, 0, rows)
	}
}

func (r *Register) add(name Owned) int {
	r.Exact[name], r.Names = len(r.Names), append(r.Names, name)
	return len(r.Names) - 1
}

// Find returns the position of the thing of that name, with a warning if it is spelt otherwise.
func (r *Register) Find(name Owned) (int, bool) {
	if at, found := r.Exact[name]; found {
		return at, true
	}
	at, found := r.Similar(name)
	if found {
		r.m.Notice("Other spellings were matched", name.name+" = "+r.Names[at].name)
	}
	return at, found
}

// Similar looks for the only thing whose name has the same key.
func (r *Register) Similar(name Owned) (int, bool) {
	if r.loose == nil {
		r.loose = make(map[Owned]int, cap(r.Names))
	}
	for ; r.keyed < len(r.Names); r.keyed++ {
		key := Owned{r.Names[r.keyed].owner, r.keyOf(r.Names[r.keyed].name)}
		if _, taken := r.loose[key]; taken {
			r.loose[key] = Ambiguous
		} else {
			r.loose[key] = r.keyed
		}
	}
	at, found := r.loose[Owned{name.owner, r.keyOf(name.name)}]
	return at, found && at != Ambiguous
}

func (r *Register) keyOf(name string) string {
	if name != r.sought {
		r.sought, r.soughtKey = name, r.key(name)
	}
	return r.soughtKey
}

// Claim keeps a thing that is named exactly from being taken for a similar name.
func (r *Register) Claim(name Owned) {
	if at, found := r.Exact[name]; found {
		r.Claimed[at] = true
	}
}

// Declare is find for a row that defines a thing: two such rows spelt differently are two things.
func (r *Register) Declare(name Owned) (int, bool) {
	if at, found := r.Exact[name]; found || r.Old == 0 {
		return at, found
	}
	if at, found := r.Similar(name); !found || at >= r.Old || r.Claimed[at] {
		return 0, false
	}
	at, _ := r.Find(name)
	r.Claimed[at], r.Exact[name] = true, at
	return at, true
}

// obtain returns the position of the named thing, which it creates if need be.
func obtain[T any](r *Register, lookUp func(Owned) (int, bool), name Owned, things *[]T, create func() T) (at int, added bool) {
	if at, found := lookUp(name); found {
		return at, false
	}
	*things = append(*things, create())
	return r.add(name), true
}
