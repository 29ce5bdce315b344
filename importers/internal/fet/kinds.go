package fet

import "github.com/termweave/termweave/timetable/message"

// kind is what one of the file's lists holds.
type kind struct {
	// word is part of the name that the project gives to one that has none.
	word  string
	named message.Pattern
}

func (k kind) called(name string) message.Text {
	return message.New(k.named, message.With("name", shortened(name)))
}

//wording:fixed The words become the project's data.
var (
	subjectKind  = kind{"subject", "the subject {name, quoted}"}
	tagKind      = kind{"activity tag", "the activity tag {name, quoted}"}
	teacherKind  = kind{"teacher", "the teacher {name, quoted}"}
	buildingKind = kind{"building", "the building {name, quoted}"}
	roomKind     = kind{"room", "the room {name, quoted}"}
	studentsKind = kind{"students set", "the students set {name, quoted}"}
	dayKind      = kind{"day", "the day {name, quoted}"}
	hourKind     = kind{"hour", "the hour {name, quoted}"}
)
