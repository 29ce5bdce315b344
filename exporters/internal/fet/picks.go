//wording:fixed FET's tags, and the names that its files give things.

package fet

import (
	"fmt"
	"maps"
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// pick is one way in which FET's constraints name activities: by id, or else by subject or by tag.
type pick struct {
	id           int
	subject, tag string
}

// picks names exactly the meetings, by whole tags and subjects where it can.
func (w *writer) picks(meetings []int) []pick {
	if w.pickSizes == nil {
		w.pickSizes = map[pick]int{}
		for m := range w.Meetings {
			for _, p := range w.picksOf(w.Meetings[m].Section) {
				w.pickSizes[p]++
			}
		}
	}
	members := map[pick][]int{}
	for _, m := range meetings {
		for _, p := range w.picksOf(w.Meetings[m].Section) {
			members[p] = append(members[p], m)
		}
	}
	maps.DeleteFunc(members, func(p pick, own []int) bool { return len(own) < max(2, w.pickSizes[p]) })
	var picks []pick
	covered := map[int]bool{}
	for _, m := range meetings {
		if covered[m] {
			continue
		}
		widest := pick{id: w.ids[m]}
		for _, p := range w.picksOf(w.Meetings[m].Section) {
			if len(members[p]) > len(members[widest]) && !slices.ContainsFunc(members[p], func(other int) bool { return covered[other] }) {
				widest = p
			}
		}
		for _, other := range members[widest] {
			covered[other] = true
		}
		picks = append(picks, widest)
	}
	return picks
}

// mostRepeats is how many names of rooms may be written again before a tag is made to spare them.
const mostRepeats = 200

// roomPicks is picks for a list of so many rooms. FET repeats the list for each pick, which
// would make the file grow with meetings times rooms, so many picks become one new tag.
func (w *writer) roomPicks(meetings []int, rooms int) []pick {
	picks := w.picks(meetings)
	if rooms == 1 || (len(picks)-1)*rooms <= mostRepeats {
		return picks
	}
	w.roomListTags++
	tag := w.tagNames.take(fmt.Sprint("Room list ", w.roomListTags))
	w.tags.Add(named("Activity_Tag", tag, fetfile.Flag("Printable", false), fetfile.Text("Comments", fetfile.RoomListComment)))
	field := fetfile.Text("Activity_Tag", tag)
	for _, m := range meetings {
		activity := w.activities.Children[m]
		afterTags := slices.IndexFunc(activity.Children, func(e *element) bool { return e.Name == "Students" || e.Name == "Duration" })
		activity.Children = slices.Insert(activity.Children, afterTags, field)
	}
	return []pick{{tag: tag}}
}

func (w *writer) picksOf(section *timetable.Section) []pick {
	picks := []pick{{subject: w.Course(section.Course).Code}}
	for _, tag := range section.Tags {
		if p := (pick{tag: tag}); isWritten(tag) && !slices.Contains(picks, p) {
			picks = append(picks, p)
		}
	}
	return picks
}
