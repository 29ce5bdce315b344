// Package exam solves a session with sittings. An exam takes one sitting and as many rooms as it needs, which is
// so much simpler than a week, and its rooms so different, that it has a search of its own beside the engine.
//
// [Compile] makes a [Problem], which threads share. Each has a [State], whose cost is the plain scorer's
// for every rule but those about duties. For these it counts what no choice of invigilators could avoid.
//
// A rule is compiled into the first of these that can hold it:
//
//   - Own cost: what a sitting or a room costs an exam, whatever the others do.
//   - Contact: another exam, and a kernel that prices the two by their sittings. A state sums each exam's contacts
//     for every sitting, so a move is priced by two look-ups. The crowd is the largest body of people who may
//     not clash; its contacts are called neighbours, and a chain is priced without visiting them.
//   - Hall: a room in a sitting, which counts its free seats, its exams and their lengths.
//   - Sitting cost: what a sitting's exams cost together, such as invigilators that it lacks.
//   - Check: any other rule, counted afresh when one of its exams moves, the rare ones by the plain scorer.
//
// The search never makes a hard violation of the first three kinds; it leaves an exam out instead. Exams that a hard
// rule keeps in one sitting are a group, and move as one.
//
// A move lifts and puts exams, which changes only the halls and a journal. If its price is within its limit it
// is committed, and only then are the sums of the contacts brought up to date.
package exam
