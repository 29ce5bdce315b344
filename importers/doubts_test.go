package importers_test

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/importers"
)

func TestALegendInAHeadingIsObeyed(t *testing.T) {
	for _, c := range [][3]string{
		{"Müsait mi (1=Evet, 0=Hayır)", "0", "1"}, {"Available? Y/N", "N", "Y"}, {"Available: 0=yes, 1=no", "1", "0"}, {"Status (1=busy)", "1", "0"},
		{"Disponible (S/N)", "N", "S"}, {"Situação [L = livre; O = ocupado]", "O", "L"}, {"Verfügbar (ja=1, nein=0)", "0", "1"}, {"Réponse (1: libre, 2: occupé)", "2", "1"},
	} {
		content := "Instructor,Day,Time,\"" + c[0] + "\"\nAda Lee,Mon,09:00-18:00," + c[1] + "\nAda Lee,Tue,09:00-18:00," + c[2]
		t.Run(c[0], func(t *testing.T) {
			equal(t, rows(imported(t, nil, importers.Options{}, file(t, "list.csv", content)).Project, "exclusions", "Day"), "Mon\nWed\nThu\nFri")
		})
	}
}

func TestAListWithNoHeaderLosesNoRow(t *testing.T) {
	options := importers.Options{As: "courses", Map: []importers.Mapping{{Field: "course", Column: "B"}, {Field: "section", Column: "C"}, {Field: "instructors", Column: "D"}}}
	const want = "BIO 110|P1|Ada Lee; Ben Roy\nBIO 110|P2|Eva Tutor\nART 200|L1"
	for _, content := range []string{
		"71,BIO 110,P1,Ada Lee,F 6\n,,,Ben Roy\n,,P2,Eva Tutor,M 8\n72,ART 200,L1,Staff,Lab",
		"71,BIO 110,P1,Ada Lee,Lab,Classroom\n,,,Ben Roy\n,,P2,Eva Tutor,Lab\n72,ART 200,L1,Staff,Lecture",
		"Draft of our offer\n71,BIO 110,P1,Ada Lee\n,,,Ben Roy\n,,P2,Eva Tutor\n72,ART 200,L1,TBA",
	} {
		equal(t, rows(imported(t, nil, options, file(t, "list.csv", content)).Project, "courses", "Course", "Section", "Instructors"), want)
	}
	holds(t, account(imported(t, nil, options, file(t, "list.csv", "x,Logic,A,Ada Lee\ny,Optics,B,Ben Roy"))), "row 1: Taken for the header")
}

func TestAYearIsNotACourse(t *testing.T) {
	for header, years := range map[string][2]string{
		"NIA,Denominación,Curso": {"1", "2"}, "DNI,Título,Curso": {"Primero", "Segundo"}, "Matrícula,Designação,Curso": {"Física", "Música"},
		"Expediente,Denominación,Curso": {"2027/28", "2027/28"}, "Matricule,Intitulé,Classe": {"1A", "2A"}, "Student,Title,Course": {"1", "2"},
	} {
		content := header + "\n501,Optics," + years[0] + "\n501,Logic," + years[0] + "\n502,Ethics," + years[1]
		equal(t, rows(imported(t, nil, importers.Options{}, file(t, "list.csv", content)).Project, "enrolments", "Student", "Course"), "501|Optics\n501|Logic\n502|Ethics")
	}
}

func TestMistypedTimesAreNamedAndLeaveTheWeekAlone(t *testing.T) {
	plan := imported(t, nil, importers.Options{Times: importers.AsTimetable}, file(t, "list.csv",
		"Course,Days,Start,End\nCS101,W,9:00 AM,10:50 PM\nCS102,W,10:00 AM,10:50 AM\nCS103,F,12:00 AM,12:50 AM\nCS104,F,00:00,00:00\nCS105,F,11:00 PM,11:50 PM"))
	equal(t, rows(plan.Project, "week"), rows(solved(t), "week"))
	equal(t, rows(plan.Project, "timetable", "Course"), "CS102")
	holds(t, account(plan), "row 2 (CS101 09:00-22:50)", "row 4 (CS103", "row 5 (CS104)", "row 6 (CS105")

	long := imported(t, nil, importers.Options{Times: importers.AsTimetable}, file(t, "list.csv", "Course,Days,Time\nNU300,M,07:00-19:00"))
	holds(t, rows(long.Project, "timetable", "Course", "Start")+account(long), "NU300|07:00", "were kept; check them: list.csv, row 2")
}

func TestProgrammesAndTermsAreNotCrossed(t *testing.T) {
	for cells, want := range map[string]string{
		`"BIO, ART","BIO-1A, ART-1A"`: "BIO-1A; ART-1A", `"BIO, ART","1, 2"`: "BIO Year 1; ART Year 2", `"BIO, ART",1`: "BIO Year 1; ART Year 1",
		`"BIO, ART, LAW","1, 1, 2"`: "BIO Year 1; ART Year 1; LAW Year 2", `BIO,"BIO-1A, ART-1A"`: "BIO-1A; ART-1A", `"BIO, ART","Oak, Elm"`: "ART Oak; BIO Elm",
	} {
		header := "Course,Programme,Cohort"
		if strings.Contains(want, "Year") {
			header = "Course,Programme,Year"
		}
		other := map[bool]string{true: "3", false: "Oak"}[strings.Contains(want, "Year")]
		first, _, _ := strings.Cut(rows(imported(t, nil, importers.Options{}, file(t, "list.csv", header+"\nMA101,"+cells+"\nAR101,ART,"+other)).Project, "courses", "Terms"), "\n")
		equal(t, first, want)
	}
}

func TestWhatFollowsFromAnUnreadColumnIsSaid(t *testing.T) {
	for _, c := range []struct{ name, content, want string }{
		{"list.csv", "Course,Hours,Runs\nCS101,2,2027-02-01 - 2027-03-20", "The dates in Runs were not read"},
		{"list.csv", "Course,Hours,Weeks\nCS101,2,sometimes", "The weeks in Weeks were not understood, so these rows count in every week"},
		{"list.csv", "Course,Office days,Hrd\nCS101,MWF,09:00-09:50", "(--map day=B)"},
		{"list.csv", "Course,Day,Notes\nCS101,MWF,09:00-09:50", "The times in Notes were not read, so they give no meetings"},
		{"list.csv", "Student,Course,Paid\n1,CS101,yes\n2,CS101,no", "The yes and no in Paid were not read, so rows came in whichever they say"},
		{"availability.csv", "Instructor,Day,Kann\nAda Lee,Mon,1\nAda Lee,Tue,0", "every row counts as free time, even one that says no"},
		{"availability.csv", "Instructor,Day,Date\nAda Lee,Mon,01.02.2027", "hold in every week"},
		{"list.csv", "Course,Hours,Room\nCS101,2,B1", "No rooms were taken from Room"},
	} {
		holds(t, account(imported(t, nil, importers.Options{}, file(t, c.name, c.content))), c.want)
	}
}

func TestCodesAreNotSaidToBeDays(t *testing.T) {
	if said := account(imported(t, nil, importers.Options{}, file(t, "list.csv", "Course,Hours,Xq,Xr\nCS101,2,T01,M\nCS102,2,T02,F"))); strings.Contains(said, "The days") {
		t.Error(said)
	}
}

func TestHintsDoNotMislead(t *testing.T) {
	dated := refusal(t, nil, importers.Options{}, file(t, "list.csv", "Course,Date\nCS101,2027-02-01\nCS101,2027-02-08\nCS101,2027-02-15\nCS101,2027-02-22"))
	opaque := refusal(t, nil, importers.Options{}, file(t, "list.csv", "Lokaal,Zitjes\nAa,30\nBb,40"))
	if holds(t, dated, "holds dates"); strings.Contains(dated, "student") || strings.Contains(opaque, "--as courses") {
		t.Errorf("got %s\n%s", dated, opaque)
	}
	holds(t, refusal(t, nil, importers.Options{}, file(t, "salles.csv", "Lokaal,Zitjes\nAa,30\nBb,40")), "--as rooms --map room=")
}

func TestARowNamedTotalIsSkippedWithItsPlace(t *testing.T) {
	holds(t, account(imported(t, nil, importers.Options{}, xlsx(t, "Rooms\nRoom|Capacity\nB1|30\nTotal|40"))), "book.xlsx, sheet Rooms, row 3: Skipped as a total", "double quotes")
	equal(t, rows(project(t, "Rooms\nRoom|Capacity\n\"Total\"|40"), "rooms", "Capacity"), "40")
}

func TestWhatOnlyLooksLikeData(t *testing.T) {
	columns := imported(t, nil, importers.Options{}, file(t, "list.csv", "CS101,MA102\nAB123,AB124\nAB125,AB123")).Project
	equal(t, rows(columns, "courses", "Course"), "CS101\nMA102")
	grouped := imported(t, nil, importers.Options{}, file(t, "list.csv", "Student No,Module\n\"20,417\",CS101")).Project
	equal(t, rows(grouped, "enrolments", "Student"), "20,417")
	free := imported(t, nil, importers.Options{}, file(t, "list.csv", "Instructor,Day,Free (1=yes)\nAda Lee,Mon,1\nStaff,Tue,0\nTotal,,1")).Project
	equal(t, rows(free, "instructors"), "Ada Lee")
}
