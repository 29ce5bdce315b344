package timetable

import (
	"encoding/binary"
	"slices"
)

// InstructorSet is some instructors, in a form that leaves Meeting comparable. The zero set is empty.
type InstructorSet struct{ packed string }

// NewInstructorSet returns the set of the instructors.
func NewInstructorSet(ids ...InstructorID) InstructorSet {
	var packed []byte
	for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
		packed = binary.BigEndian.AppendUint32(packed, uint32(id))
	}
	return InstructorSet{string(packed)}
}

// IDs lists the instructors, rising.
func (s InstructorSet) IDs() (ids []InstructorID) {
	for id := range slices.Chunk([]byte(s.packed), 4) {
		ids = append(ids, InstructorID(binary.BigEndian.Uint32(id)))
	}
	return ids
}

// IsEmpty reports whether the set has nobody.
func (s InstructorSet) IsEmpty() bool { return s.packed == "" }

// TaughtBy lists who teaches the meeting, in the section's order. The caller must not change the slice.
func (m *MeetingInfo) TaughtBy() []InstructorID {
	if m.Instructors.IsEmpty() {
		return m.Section.Instructors
	}
	own := m.Instructors.IDs()
	return filter(m.Section.Instructors, func(id InstructorID) bool { return slices.Contains(own, id) })
}
