package benchmark

import (
	"encoding/xml"
	"io"

	"github.com/termweave/termweave/internal/ground/itcfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

//wording:fixed The format's own header.
const documentType = `<!DOCTYPE solution PUBLIC "-//ITC 2019//DTD Problem Format/EN" "http://www.itc2019.org/competition-format.dtd">` + "\n"

type solution struct {
	Name      string  `xml:"name,attr"`
	Technique string  `xml:"technique,attr"`
	Classes   []class `xml:"class"`
}

type class struct {
	ID    string `xml:"id,attr"`
	Days  string `xml:"days,attr"`
	Start int    `xml:"start,attr"`
	Weeks string `xml:"weeks,attr"`
	Room  string `xml:"room,attr,omitempty"`

	Students []student `xml:"student"`
}

type student struct {
	ID string `xml:"id,attr"`
}

// CheckXML reports why the project has no solution in the 2019 competition's format, if it has none.
func CheckXML(p *timetable.Project) error {
	if !itcfile.Fits(p) {
		return message.Error("an .xml file holds a solution of the 2019 competition, where every section has a name of its own and one meeting at a standard time; export a .csv file instead")
	}
	return nil
}

// WriteXML writes the placed classes, with their students, as a solution of the 2019 competition.
func WriteXML(w io.Writer, x *timetable.Index) (warnings []message.Text, err error) {
	p := x.Project
	if err := CheckXML(p); err != nil {
		return nil, err
	}
	file, weeks := solution{Name: p.Semester.Name, Technique: "Termweave"}, p.TeachingWeeks().Last() //wording:fixed A name.
	students := map[timetable.SectionID][]student{}
	for _, enrolment := range p.Enrolments {
		students[enrolment.Section] = append(students[enrolment.Section], student{x.Student(enrolment.Student).Code})
	}
	for i := range x.Meetings {
		meeting := &x.Meetings[i]
		at, placed := p.Timetable[meeting.ID]
		if !placed {
			continue
		}
		taken := x.Extent(meeting, at)
		meant, listed := itcfile.Meaning(x, meeting, itcfile.When{Days: taken.Days, Start: taken.Start, Weeks: taken.Weeks})
		if !listed || x.Extent(meeting, meant) != taken || taken.Start%itcfile.Slot != 0 {
			warnings = append(warnings, message.New("Class {class} is left out, because the format cannot name its time.", message.With("class", meeting.Section.Name)))
			continue
		}
		c := class{ID: meeting.Section.Name, Days: digits(taken.Days, len(p.Week.Days)), Start: int(taken.Start / itcfile.Slot), Weeks: digits(taken.Weeks, weeks)}
		if c.Students = students[meeting.Section.ID]; len(at.Rooms) > 0 {
			c.Room = x.Room(at.Rooms[0]).Name
		}
		file.Classes = append(file.Classes, c)
	}
	text, err := xml.MarshalIndent(file, "", "  ")
	if err != nil {
		return nil, err
	}
	_, err = io.WriteString(w, xml.Header+documentType+string(text)+"\n")
	return warnings, err
}

func digits[Set ~uint64](set Set, count int) string {
	text := make([]byte, count)
	for i := range text {
		text[i] = '0' + byte(set>>i&1)
	}
	return string(text)
}
