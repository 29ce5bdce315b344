package displace

import (
	"cmp"
	"container/heap"
)

// liftOffenders unplaces meetings, the one with a part in most violations first, until the rest break nothing that lasts.
func (r *repairer) liftOffenders() {
	var queue offenders
	for m := int32(0); int(m) < len(r.Meetings) && !r.Stopped(); m++ {
		if offences := r.offences(m); offences > 0 && !r.Meetings[m].Fixed {
			queue = append(queue, offender{m, offences})
		}
	}
	for heap.Init(&queue); len(queue) > 0 && !r.Stopped(); {
		worst := queue[0].meeting
		now := r.offences(worst)
		if now > 0 && now < queue[0].offences {
			queue[0].offences = now
			heap.Fix(&queue, 0)
			continue
		}
		if heap.Pop(&queue); now > 0 {
			r.lift(worst)
		}
	}
	r.Commit()
}

func (r *repairer) offences(m int32) (n int) {
	for meetings := range r.Violations(m) {
		// One that is at fault by itself must move whatever the others do.
		n += 1 + len(r.Meetings)*max(0, 2-len(meetings))
	}
	return n
}

// lift unplaces a meeting if it clashes or that mends something. Being unplaced is a violation too, so no more of them means that it mended one.
func (r *repairer) lift(m int32) {
	hard, mark := r.Cost().Hard(), r.Mark()
	clashing := !r.Complete(m) || r.Blocked(m, r.Start(m)) || r.BreaksAnyTie(m)
	if r.Remove(m); r.Cost().Hard() > hard && !clashing {
		r.Undo(mark)
	}
}

type offender struct {
	meeting  int32
	offences int
}

// offenders is a heap with the most offences on top, and among equals the first meeting.
type offenders []offender

func (o *offenders) Len() int { return len(*o) }

func (o *offenders) Less(i, j int) bool {
	a, b := (*o)[i], (*o)[j]
	return cmp.Or(b.offences-a.offences, int(a.meeting-b.meeting)) < 0
}

func (o *offenders) Swap(i, j int) { (*o)[i], (*o)[j] = (*o)[j], (*o)[i] }

func (o *offenders) Push(item any) { *o = append(*o, item.(offender)) }

func (o *offenders) Pop() any {
	last := (*o)[len(*o)-1]
	*o = (*o)[:len(*o)-1]
	return last
}
