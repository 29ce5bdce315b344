package importers_test

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/importers"
)

func teachersOf(t *testing.T, cells ...string) string {
	t.Helper()
	content := "Course,Instructor\n"
	for i, cell := range cells {
		content += "CS10" + string(rune('0'+i)) + `,"` + cell + "\"\n"
	}
	return rows(imported(t, nil, importers.Options{}, file(t, "list.csv", content)).Project, "courses", "Instructors")
}

func TestHowManyPeopleACellNames(t *testing.T) {
	for cell, want := range map[string]string{
		"de los Ríos, Eva Belén": "", "van der Berg, Jan Willem": "", "San Martín, Eva Sol": "", "García López, José Luis": "", "DUPONT MOREL, Luc Henri": "",
		"Mora Vidal, Eva B.": "", "Ada Lee, PhD": "", "Lee, Ada, Jr.": "", "José Ortega y Gasset": "", "Ada Lee (Adjunct)": "", "Professor Law": "", "Staff, Ann": "", "Do, Ta": "",
		"Ada Lee (60%) Ben Roy (40%)": "Ada Lee; Ben Roy", "Ada Lee 60% Ben Roy 40%": "Ada Lee; Ben Roy", "Ada Ak (%50) Can Su (%50)": "Ada Ak; Can Su",
		"Lee, Ada [Primary] Roy, Ben": "Lee, Ada; Roy, Ben", "Ana Gil (Responsable) Luis Paz": "Ana Gil; Luis Paz", "Ana Gil y Luis Paz": "Ana Gil; Luis Paz",
		"A. Lee, D. O'Roy": "A. Lee; D. O'Roy", "Ben Roy, Al Green": "Ben Roy; Al Green", "Ada Lee (P), Ben Roy": "Ada Lee; Ben Roy", "Ada Lee (1001) Ben Roy (1002)": "Ada Lee; Ben Roy",
	} {
		if want == "" {
			want = cell
		}
		equal(t, teachersOf(t, cell, "Cem Ak, Eva Orr", "Ida Uhl, Eva Orr"), want+"\nCem Ak; Eva Orr\nIda Uhl; Eva Orr")
	}
}

func TestAnOpenCommaFollowsItsColumnOrTheProject(t *testing.T) {
	equal(t, teachersOf(t, "Mora Vidal, Eva Sol", "A. Lee, B. Roy", "Ak, Cem", "Orr, Eva", "Uhl, Ida"), "Mora Vidal, Eva Sol\nA. Lee; B. Roy\nAk, Cem\nOrr, Eva\nUhl, Ida")
	path := file(t, "list.csv", "Course,Instructor\nCS101,\"Mora Vidal, Eva Sol\"")
	holds(t, account(imported(t, nil, importers.Options{}, path)), "Names were divided at a comma")
	equal(t, rows(imported(t, project(t, "Instructors\nInstructor\nEva Sol Mora Vidal"), importers.Options{}, path).Project, "courses", "Instructors"), "Eva Sol Mora Vidal")
}

func TestSuffixesAndDegrees(t *testing.T) {
	equal(t, teachersOf(t, "Lee, Ada, Jr.", "Ada Lee, Jr.", "Lee Jr., Ada", "Ada Lee Jr", "Ada Lee", "Ada Lee, PhD", "Lee, Ada, Ph.D.", "Ada Lee, Sr."),
		strings.Repeat("Lee, Ada, Jr.\n", 4)+strings.Repeat("Ada Lee\n", 3)+"Ada Lee, Sr.")
}

func TestPlaceholdersAreNobodyAndNowhere(t *testing.T) {
	for _, cell := range []string{
		"Adjunct", "Physics Staff", "Anthropology Staff", "Staff, Math", "CS Adjunct", "Visiting Professor", "New Hire", "Graduate Assistant", "Bölüm Öğretim Üyesi", "Araştırma Görevlisi",
		"Profesor asociado", "Profesor de Física", "Docente a contratar", "Vacataire", "Chargé de cours", "Lehrbeauftragte/r", "Dozent N.N.",
	} {
		equal(t, teachersOf(t, cell, "Ada Lee"), "\nAda Lee")
	}
	for _, room := range []string{"TBA TBA", "ARR ARR", "Room TBA", "No room", "Aula por asignar", "Sem sala", "Salle à définir", "kein Raum", "Derslik belirlenmedi"} {
		p := imported(t, nil, importers.Options{Times: importers.AsTimetable}, file(t, "list.csv", "Course,Day,Time,Room\nCS101,Mon,09:00-09:50,"+room+"\nCS102,Mon,09:00-09:50,Room A")).Project
		equal(t, rows(p, "rooms", "Room"), "Room A")
	}
}

func TestNamesakesAreToldApartByTheirIDs(t *testing.T) {
	const want = "Lee, A. (1001)\nLee, A. (2002)\nBen Roy"
	for _, header := range []string{
		"Course,Instructor,Instructor ID", "Ders,Öğretim Üyesi,Sicil No", "Asignatura,Profesor,DNI Profesor", "Disciplina,Docente,Matrícula do docente",
		"Cours,Enseignant,Code enseignant", "Kurs,Dozent,Personalnummer",
	} {
		equal(t, rows(imported(t, nil, importers.Options{}, file(t, "list.csv", header+"\nCS101,\"Lee, A.\",1001\nCS102,\"Lee, A.\",2002\nCS103,Ben Roy,3003")).Project, "courses", "Instructors"), want)
	}
	equal(t, teachersOf(t, "Lee, A. (1001)", "Lee, A. (2002)", "Ben Roy (3003)"), want)
	byAddress := imported(t, nil, importers.Options{}, file(t, "list.csv", "Instructor,Department,Email\nAda Lee,Arts,a@x.test\nAda Lee,Law,b@x.test")).Project
	equal(t, rows(byAddress, "instructors"), "Ada Lee (a@x.test)|Arts|a@x.test\nAda Lee (b@x.test)|Law|b@x.test")

	base := imported(t, nil, importers.Options{}, file(t, "staff.csv", "ID,Name,Department\n1001,\"Lee, A.\",Arts\n2002,\"Lee, A.\",Law")).Project
	later := imported(t, base, importers.Options{}, file(t, "list.csv", "Course,Instructor,Instructor ID\nCS101,A. Lee,2002"), file(t, "busy.csv", "Instructor,Instructor ID,Day\nA. Lee,1001,Mon")).Project
	equal(t, rows(later, "courses", "Instructors")+" "+rows(later, "exclusions", "Name"), "Lee, A. (2002) Lee, A. (1001)")
}
