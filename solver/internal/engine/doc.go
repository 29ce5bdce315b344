// Package engine compiles a project into flat tables and keeps the cost of a changing
// timetable up to date. Every method searches through it.
//
// [Compile] makes a [Problem], which never changes and which threads share. Each thread has a
// [State] of it. Whatever is done to a State, its cost is the one that the plain scorer in package
// timetable would give. Start with problem.go, state.go and price.go; the rules_ files define the rules.
//
// # Glossary
//
// Time and meetings:
//
//   - Slot: a period of a day, numbered day*Periods + period. A meeting's start is its first slot, or [None].
//   - Band: a run of whole days with at most 64 slots, so that a set of its starts is one word.
//   - Lane: a kind of week, such as the odd ones. Meetings that share no lane cannot clash.
//   - Meeting: numbered as in timetable.Index. A fixed one stays as it is, placed or not; the others that have anywhere to go are movable.
//   - Sibling: a meeting of the same section. A twin is a sibling that no rule tells from it.
//   - Neighbour: a meeting with which an overlap is a hard clash. A blocker is a neighbour that is in the way of some start.
//   - Tally: a count of meetings or bookings and the sum of their numbers in one word, so that a lone one can be read back.
//   - Clash-free: no meeting has a blocker where it is. Such a timetable may still leave meetings out, or break other hard rules.
//
// Rooms:
//
//   - Booking: a meeting's need of one room. Its choice is what each room costs it, and which are allowed.
//   - Cell: a slot in a lane. Rooms are taken cell by cell.
//   - Seat: to give bookings rooms, moving others along an augmenting path if need be. Rivals are the meetings that such a path reaches.
//
// A rule is compiled into the first of these that can hold it, which is the cheapest to price:
//
//   - Start cost: what a start costs a meeting, whatever the others do. A start that breaks a hard rule is not allowed.
//   - Track: an attendee's busy periods, as one word a day. The word of a tabled track is also the index of that day's cost in
//     a table, which tracks with the same rules (a profile) share. Other tracks are counted period by period.
//   - Crowd: students with no rule but a hard clash, who need no track.
//   - Pair: two meetings with a proximity cost, and the weight of all who attend both.
//   - Link: a rule over every two of some meetings. A tie is a hard link, which construction keeps by ejecting.
//   - Check: any other rule, as a function that counts its violations afresh. It is stale from when one of its meetings
//     changes until [State.Cost] is asked. An agenda is a list of meetings that a check keeps in order of time.
//
// Search:
//
//   - Cost: hard violations and the soft sum in one integer. An unplaced meeting costs one [HardUnit]. The floor is what no search can save.
//   - Step: a meeting and its new start. A move is steps taken together. A Kempe chain is the move in which blockers change places between two starts.
//   - Limit: the most that a move may cost, drawn before it is priced so that pricing can stop early.
//   - Journal: the changes since the last [State.Commit]. [State.Undo] takes them back to a [State.Mark].
//   - Work: a count of effort, about one for a nanosecond, that is the same in every run.
//   - Hard state: a state that scores only the hard rules, and in which stress makes those that stay broken heavier.
//
// # The life of one move
//
// The annealer's transfer sends one meeting of a clash-free timetable to another start. Each stage costs
// more than the one before, and most moves end early:
//
//  1. [State.Openings] scans the meeting's row of tallies for the allowed starts that have no blocker.
//  2. [State.Estimate] bounds from below what each would cost, from start costs, day tables and pairs. Those above the limit are dropped.
//  3. [State.Price] gives the exact change, rooms aside. It pretends: it takes the step in the tracks and in what checks
//     read, prices the links and the checks touched, and steps back. No tally changes and nothing is journalled.
//  4. [State.Apply] seats the meeting at its new start. Rooms come this late because matching is slow, and before the
//     next stage because they fail more often and cost less to take back.
//  5. Apply shifts the meeting. It leaves and enters its tracks, its neighbours' tallies and its pairs' sums, and its checks go stale.
//     If the cost, now with the rooms, is beyond the limit after all, Apply undoes both stages.
//  6. The caller commits, and offers the timetable to the run if it is the best so far.
//
// Construction and repair do not price moves. They change the state directly, with [State.Place], [State.Seat] and
// [State.Remove], which bear clashes, and then read the cost and undo what they do not want.
//
// # Off the grid
//
// A project whose times are not all whole periods takes the general case, in the exact_ files. It shares the journal, checks, stress,
// choices of room and matching with the grid, and every exported method that does not speak of slots, bands or steps serves both.
// [Problem.When] and [Problem.Placement] say what a start means in either.
//
//   - Moment: one of the project's distinct times. Its span is its days, weeks and minutes.
//   - Menu: a meeting's moments. Off the grid a start is a position in the menu, so two meetings' starts cannot be compared.
//   - Usable start: an allowed one that pruning has left.
//   - Contact: another meeting with what an overlap costs, summed over all who attend both and the links that keep them apart. A bar is a hard one.
//   - Room term: what one other placed meeting asks of a meeting's first room, such as to be near enough. A rush is a pair that may give one.
//   - Witness: the way through a term's alternatives that was last found.
//
// # Students' requests
//
// The engine takes every enrolment for a given one. Package enrol prices the chosen ones beside it, with a [Map] of the rooms and a [Diary].
//
// # Instructors
//
// [CompileToStaff] gives a problem posts, in the staff_ files. Any other problem takes chosen instructors for named ones.
//
//   - Post: a place for one chosen instructor. An opening is a section that has some. A person is a candidate for a post, and its holder has it.
//   - Objection: what a meeting's holders add to its own cost, by their exclusions and by the rules that are drawn to it through them.
//   - Shortfall: the hard violations that consist in a vacancy or in too little teaching.
//   - Anchor: a posting or placement that costs something to give up, in a repair.
//
// # Capabilities
//
// Which fast paths a problem takes depends on its content alone, and is decided in one place: see [Capability].
// [CompileWithout] withholds any of them, and the tests check each against the general path that way.
// The two AVX2 kernels depend on the processor instead; the build tag purego withholds those.
package engine
