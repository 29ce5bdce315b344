package timetable

import (
	"encoding/binary"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// MeetingKind says what a meeting is to its section.
type MeetingKind uint8

// The kinds of meeting. Most projects leave them unsaid.
const (
	UnsaidKind MeetingKind = iota
	Theory
	Practice
	Lab
)

func (k MeetingKind) String() string { return k.Say().String() }

// Say returns String for any reader.
func (k MeetingKind) Say() message.Text {
	return message.New([...]message.Pattern{"", "theory", "practice", "lab"}[k])
}

// FeatureSet is some room features, in a form that leaves Meeting comparable. The zero set is empty.
type FeatureSet struct{ packed string }

// NewFeatureSet returns the set of the features.
func NewFeatureSet(features ...string) FeatureSet {
	var packed []byte
	for _, feature := range slices.Compact(slices.Sorted(slices.Values(features))) {
		packed = append(binary.AppendUvarint(packed, uint64(len(feature))), feature...)
	}
	return FeatureSet{string(packed)}
}

// Names lists the features in alphabetical order.
func (s FeatureSet) Names() (names []string) {
	for rest := []byte(s.packed); len(rest) > 0; {
		length, size := binary.Uvarint(rest)
		end := size + int(length)
		names, rest = append(names, string(rest[size:end])), rest[end:]
	}
	return names
}

// Needs lists what the meeting's rooms must have: its section's features, then its own. The caller must not change the slice.
func (m *MeetingInfo) Needs() []string {
	if m.Features == (FeatureSet{}) {
		return m.Section.Features
	}
	own := filter(m.Features.Names(), func(feature string) bool { return !slices.Contains(m.Section.Features, feature) })
	return slices.Concat(m.Section.Features, own)
}

// MayOverlap reports whether a term can have both at once: they belong to two different electives.
func (m *MeetingInfo) MayOverlap(other *MeetingInfo) bool {
	return m.Section.Elective && other.Section.Elective && m.Section != other.Section
}

// SharesTerm reports whether one term attends both, in whichever of its groups. The rule terms-apart leaves such a pair alone.
func (m *MeetingInfo) SharesTerm(other *MeetingInfo) bool {
	return slices.ContainsFunc(m.Section.Terms, func(own TermGroup) bool {
		return slices.ContainsFunc(other.Section.Terms, func(theirs TermGroup) bool { return theirs.Term == own.Term })
	})
}
