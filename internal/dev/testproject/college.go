package testproject

import "github.com/termweave/termweave/timetable"

// SmallCollege is a solved project on plain periods, in which three requests are unmet: Eve's because ART100 is full,
// Fay's because GEO200 is at the time of her HIS300, and Gus's because LAT400 is kept for another term.
// BIO101 has two lectures, each with its own lab, and Ann also takes a thesis and an online course.
func SmallCollege() Builder {
	b := New()
	b.Room("Studio", 4)
	b.Room("Hall", 30)
	b.Room("Annex", 30)
	first := b.Section("BIO101-A", "1").Part("lecture").Limit(3).Place(1, 0, 0, "Hall").Chosen("Ann", "Bob")
	second := b.Section("BIO101-B", "1").Part("lecture").Limit(3).Place(1, 1, 0, "Hall").Chosen("Cy")
	b.Section("BIO101-A1", "2").Part("lab").GoesWith(first).Limit(3).Place(1, 2, 0, "Annex").Chosen("Ann", "Bob")
	b.Section("BIO101-B1", "2").Part("lab").GoesWith(second).Limit(3).Place(1, 3, 0, "Annex").Chosen("Cy")
	b.Ask("BIO101", "Ann", "Bob", "Cy")
	b.Section("ART100", "1").Instructors("Mira Oduya").Limit(2).Place(1, 0, 1, "Studio").Chosen("Ann", "Bob")
	b.Ask("ART100", "Ann", "Bob", "Eve")
	b.Section("GEO200", "1").Limit(5).Place(1, 4, 1, "Hall").Chosen("Cy")
	b.Section("HIS300", "1").Limit(5).Place(1, 4, 1, "Annex").Chosen("Fay")
	b.Ask("GEO200", "Cy", "Fay")
	b.Ask("HIS300", "Fay")
	seniors := b.Term("Seniors").Term
	b.Section("LAT400", "1").Limit(5).Place(1, 2, 5, "Hall").Data().KeptFor = []timetable.TermID{seniors}
	b.Ask("LAT400", "Gus")
	b.Section("WEB110", "1").Place(1, 1, 6).Chosen("Ann").Data().Online = true
	b.Section("THE500", "1").Chosen("Ann").Data().Meetings = nil
	b.Ask("WEB110", "Ann")
	b.Ask("THE500", "Ann")
	b.UseChoiceRules(nil)
	return b
}
