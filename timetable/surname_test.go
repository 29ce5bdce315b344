package timetable_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestSurnames(t *testing.T) {
	for name, want := range map[string]string{
		"Prof. Dr. Jürgen Weiß": "Weiß", "Dr.-Ing. Anna van der Berg": "van der Berg", "Dr. Öğr. Üyesi Ayşe Nur Çelik": "Çelik", "Prof.Dr.Kaya": "Kaya",
		"García López, Eva": "García López", "Dr. Okafor, Ngozi, PhD": "Okafor", "Tom Vane, Jr.": "Vane", "Tom Vane III": "Vane", "Ida Orr, Prof. Dr.": "Orr",
		"Okafor N.": "Okafor", "J.-P. Roux": "Roux", "LE GALL Marie": "LE GALL", "Eva GIL RUIZ": "GIL RUIZ", "ADA LEE": "LEE", "Ada Lee (1001)": "Lee", "JK Amis": "Amis",
		"Ben Ng": "Ng", "Van Tran": "Tran", "Dick Van Dyke": "Van Dyke", "Dr. de Vries": "de Vries", "Assistant 2": "Assistant 2", "王芳": "王芳", "Dr.": "Dr.", "": "",
	} {
		if got := (timetable.Instructor{Name: name}).Surname(); got != want {
			t.Errorf("%q has the surname %q, want %q", name, got, want)
		}
	}
}

func TestInstructorsAreListedBySurname(t *testing.T) {
	want := []string{"Zoe Abel", "Assistant 2", "Assistant 10", "Anna van der Berg", "Çelik, Ayşe", "Prof. Dr. Ada Lee", "Dr. Bo Lee", "Al Leeds", "Dick Van Dyke"}
	p := timetable.New()
	for _, name := range slices.Backward(want) {
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](p), Name: name})
	}
	x := timetable.NewIndex(p)
	var got []string
	for _, holder := range x.Views(timetable.InstructorHolder) {
		got = append(got, x.Name(holder))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
