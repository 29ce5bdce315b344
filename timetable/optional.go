package timetable

// Optional is a number that may be left empty, which differs from zero.
type Optional[T ~int] struct {
	Value T
	IsSet bool
}

// Some returns the value as given.
func Some[T ~int](value T) Optional[T] { return Optional[T]{value, true} }

// Or returns the value, or the other when it is empty.
func (o Optional[T]) Or(other T) T {
	if o.IsSet {
		return o.Value
	}
	return other
}
