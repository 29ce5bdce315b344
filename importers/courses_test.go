package importers_test

import (
	"testing"

	"github.com/termweave/termweave/importers"
)

func TestShapesOfCourseLists(t *testing.T) {
	for name, c := range map[string]struct{ content, want string }{
		"subject and number":   {"Subject,Number,Name,Credit Hours\nCS,101,Intro,3 hours.\nCS,499,Thesis,1 TO 4 hours.", "CS 101|1|Intro|2+1\nCS 499|1|Thesis|1"},
		"numeric course id":    {"Course ID,Subject,Catalog Nbr,Descr,Section\n004512,CS,101,Intro,001", "CS 101|001|Intro"},
		"department prefix":    {"Dept,Course Number,Title,Hours\nCS,101,Intro,2\nEE,101,Circuits,4", "CS 101|1|Intro|2\nEE 101|1|Circuits|2+2"},
		"theory practice":      {"Ders Kodu;Dersin Adı;T;U;L;AKTS;Öğretim Üyesi;Sınıf\nBLM101;Giriş;3;0;3;6;Dr. Ada Ak;1", "BLM101|1|Giriş|2+1+3|Dr. Ada Ak|Sınıf 1"},
		"curso is a year":      {"Código;Asignatura;Curso;Titulación;Horas;Profesor\n101;Álgebra;1;Física;4;Ana Gil\n102;Óptica;2;Física;2;Por asignar", "101|1|Álgebra|2+2|Ana Gil|Física Curso 1\n102|1|Óptica|2||Física Curso 2"},
		"curso is a degree":    {"Curso;Disciplina;Semestre;Docente\nFísica;Álgebra;1;Ana Gil", "Álgebra|1|||Ana Gil|Física Semestre 1"},
		"german":               {"Modulnummer;Titel;Dozent/in;SWS;Studiengang;Fachsemester\nINF-01;Logik;Dr. Ute Roth;4;Informatik;1", "INF-01|1|Logik|2+2|Dr. Ute Roth|Informatik Fachsemester 1"},
		"french":               {"Code UE;Intitulé;Enseignant;Groupe;Effectif;Heures\nINF101;Logique;Luc Roy;G1;24;2", "INF101|G1|Logique|2|Luc Roy||24"},
		"faculty is a body":    {"Course,Title,Faculty\nCS101,Intro,Faculty of Engineering", "CS101|1|Intro"},
		"several people":       {"Course,Instructor\nCS101,\"Ada Lee, Ben Roy\"\nCS102,Ada Lee / Cem Ak\nCS103,Staff\nCS104,TBA", "CS101|1|||Ada Lee; Ben Roy\nCS102|1|||Ada Lee; Cem Ak\nCS103|1\nCS104|1"},
		"surname first":        {"Course,Instructor\nCS101,\"Lee, Ada (P), Roy, Ben\"\nCS102,\"Lee, Ada\"\nCS103,\"Van Dam, Eva Ann\"", "CS101|1|||Lee, Ada; Roy, Ben\nCS102|1|||Lee, Ada\nCS103|1|||Van Dam, Eva Ann"},
		"term is a cohort":     {"Course,Term,Hours\nCS101,CS-1,2", "CS101|1||2||CS-1"},
		"term is a semester":   {"Course,Term,Hours\nCS101,Fall 2027,2", "CS101|1||2"},
		"section in name":      {"Section Name,Title,Faculty\nCS-101-A,Intro,Ada Lee\nCS-101-B,Intro,Ben Roy", "CS-101|A|Intro||Ada Lee\nCS-101|B|Intro||Ben Roy"},
		"course once":          {"Course,Title,Section,Instructor\nCS101,Intro,1,Ada Lee\n,,2,Ben Roy", "CS101|1|Intro||Ada Lee\nCS101|2|Intro||Ben Roy"},
		"two header rows":      {"Code,Course Name,Hours,,\n,,T,P,L\nCS101,Intro,2,1,0", "CS101|1|Intro|2+1"},
		"name in two columns":  {"Course,Instructor First Name,Instructor Last Name\nCS101,Ada,Lee", "CS101|1|||Ada Lee"},
		"nobody yet":           {"Course,Instructor\nCS101,STAFF - CS\nCS102,TBD Faculty\nCS103,\"Lee, Ada (123456) [Primary, 100%]\"", "CS101|1\nCS102|1\nCS103|1|||Lee, Ada"},
		"cancelled tick":       {"Course,Cancelled\nCS101,N\nCS102,Y", "CS101|1"},
		"cancelled in a cell":  {"Course,Title,Days\nCS101,Cancel Culture,\nCS102,CANCELLED - Data,\nCS103,Logic,Cancelled", "CS101|1|Cancel Culture"},
		"no section but a crn": {"Course,Name,Description,CRN,Section\nCS199,Topics,At length.,101,\nCS199,Topics,At length.,102,\nCS199,Topics,At length.,103,A", "CS199|101|Topics\nCS199|102|Topics\nCS199|A|Topics"},
		"name is a title":      {"ID,Course Code,Name\n17,CS101,Intro\n18,CS102,Data", "CS101|1|Intro\nCS102|1|Data"},
		"hours by type":        {"Course,Section,Type,Hours\nCS101,1,Lecture,2\nCS101,1,Lab,1", "CS101|1||2+1"},
		"sessions a week":      {"Course,Sessions per week,Duration\nCS101,3,50\nCS102,2,110", "CS101|1||1+1+1\nCS102|1||2+2"},
		"credits of a scheme":  {"Module Code,Credits,Enrolment\nCS101,20,25/30", "CS101|1|||||25"},
		"days but no time":     {"Course,Days,Time,Credits\nCS101,,TBA,3\nCS102,ARR,ARRANGED,3", "CS101|1\nCS102|1"},
	} {
		t.Run(name, func(t *testing.T) {
			plan := imported(t, nil, importers.Options{}, file(t, "list.csv", c.content))
			if equal(t, rows(plan.Project, "courses", "Course", "Section", "Title", "Meetings", "Instructors", "Terms", "Students"), c.want); t.Failed() {
				t.Log(account(plan))
			}
		})
	}
}

func TestBannersGiveTermsAndElectives(t *testing.T) {
	const header = "DERS KODU|DERSİN ADI|DERSİ VEREN ÖĞR. ELEMANI\n"
	p := project(t, "Liste\n1. Sınıf\n"+header+"BLM101|Giriş|Ada Ak\n2. Sınıf\n"+header+"BLM201|Veri|Ada Ak\nSEÇMELİ DERS\n"+header+"BLM251|Oyun|Can Su\nmerge A1:C1\nmerge A4:C4\nmerge A7:C7")
	equal(t, rows(p, "courses", "Course", "Terms", "Tags"), "BLM101|1. Sınıf\nBLM201|2. Sınıf\nBLM251|2. Sınıf|elective")
}

func TestMergedCellsServeEveryRow(t *testing.T) {
	p := project(t, "List\nCourse|Section|Lecturer\nCS101|1|Ada Lee\n|2\nmerge A2:A3\nmerge C2:C3")
	equal(t, rows(p, "courses", "Course", "Section", "Instructors"), "CS101|1|Ada Lee\nCS101|2|Ada Lee")
}

func TestDaysAndTimes(t *testing.T) {
	const want = "Tue|14:00|15:50\nThu|14:00|15:50"
	for name, content := range map[string]string{
		"letters":        "Course,Days,Time\nCS101,TR,2:00 PM - 3:50 PM",
		"th":             "Course,Days,Start Time,End Time\nCS101,TTH,2:00 p.m.,3:50 p.m.",
		"words":          "Course,Days,Begin,End\nCS101,Tue Thu,1400,1550",
		"one meridiem":   "Course,Days,Time\nCS101,TuTh,200-350PM",
		"no meridiem":    "Course,Days,Time\nCS101,T/Th,2:00-3:50",
		"fractions":      "Course,Days,Start,End\nCS101,\"Tuesday, Thursday\",0.5833,0.659722222",
		"duration":       "Course,Days,Start,Duration\nCS101,T R,14:00,110",
		"one cell":       "Course,Schedule\nCS101,Tue 14:00-15:50; Thu 14:00–15:50",
		"lines":          "Course,Days,Time\nCS101,\"T\nTH\",\"2:00PM - 3:50PM\n2:00PM - 3:50PM\"",
		"row per day":    "Course,Section,Day,Time\nCS101,1,Thu,14:00-15:50\n,,Tue,14:00-15:50",
		"row per hour":   "Cours;Jour;Heure de début\nCS101;MAR;1400\nCS101;MAR;1500\nCS101;JEU;1400\nCS101;JEU;1500",
		"ticked days":    "Course,M,T,W,R,F,Start,End\nCS101,,X,,X,,14:00,15:50",
		"Y and N days":   "Course,Mon,Tues,Wed,Thurs,Fri,Mtg Start,Mtg End\nCS101,N,Y,N,Y,N,14:00,15:50",
		"times by day":   "Course,Monday,Tuesday,Wednesday,Thursday\nCS101,,14:00-15:50,,14:00-15:50",
		"numbered":       "Course,Day 1,Time 1,Day 2,Time 2\nCS101,Tue,14:00-15:50,Thu,14:00-15:50",
		"spanish":        "Asignatura;Días;Horario\nCS101;M y J;14:00 a 15:50",
		"portuguese":     "Disciplina;Dia da semana;Hora início;Hora fim\nCS101;Terça-feira;14h00;15h50\nCS101;Qui;14h;15h50",
		"turkish":        "Ders;Gün;Saat\nCS101;SALI;14.00-14.50\nCS101;SALI;15.00-15.50\nCS101;Perşembe;14.00-15.50",
		"german":         "Veranstaltung;Tag;von;bis\nCS101;Di, Do;14:00 Uhr;15:50 Uhr",
		"period numbers": "Course,Day,Period\nCS101,Tue,6-7\nCS101,Thu,6\nCS101,Thu,7",
		"with its exam":  "Course,Type,Days,Time\nCS101,Class,TR,14:00-15:50\nCS101,Final Exam,F,09:00-11:50",
		"day as banners": "Course,Time,Room\nTuesday\nCS101,14:00-15:50,\nThursday\nCS101,14:00-15:50,",
	} {
		t.Run(name, func(t *testing.T) {
			plan := imported(t, nil, importers.Options{Times: importers.AsTimetable, Week: importers.KeepWeek}, file(t, "list.csv", content))
			if equal(t, rows(plan.Project, "timetable", "Day", "Start", "End"), want); t.Failed() {
				t.Log(account(plan))
			}
		})
	}
}

const eightyMinutes = `Term,Course,Section,Days,Times,Location,Status,Now,Instructor
202790,CS100,001,MW,10:00 AM - 11:20 AM,Hall 2,Open,31,"Lee, Ada"
202790,CS100,003,S,1130-1250PM,Hall 2,Closed,40,Staff
202790,CS100,005,F,1:00 PM - 3:50 PM,Hall 3,Cancelled,0,
202790,CS200,001,R,1130-220PM,ONLINE,Open,12,"Lee, Ada"
202790,CS300,001,,TBA, ,Open,2,`

func TestAWeekIsFittedToTheTimes(t *testing.T) {
	plan := imported(t, nil, importers.Options{Times: importers.AsPresets}, file(t, "list.csv", eightyMinutes))
	p := plan.Project
	equal(t, rows(p, "week"), "Days|Mon, Tue, Wed, Thu, Fri, Sat\nPeriods|10:00-11:20, 11:30-12:50, 13:00-14:20, 14:30-15:50, 16:00-17:20, 17:30-18:50\nLunch")
	equal(t, rows(p, "courses", "Course", "Section", "Meetings", "Students", "No room"), "CS100|001|1+1|31\nCS100|003|1|40\nCS200|001|2|12|yes\nCS300|001||2")
	equal(t, rows(p, "presets"), "CS100|001|1|Mon|10:00|Hall 2\nCS100|001|2|Wed|10:00|Hall 2\nCS100|003|1|Sat|11:30|Hall 2\nCS200|001|1|Thu|11:30")
	holds(t, account(plan), "Skipped 1 row: cancelled", "did not fit the week", "no meetings yet", "CS300 001")
}

func TestAWeekInUseIsKeptAndRoundingIsReported(t *testing.T) {
	base, path := project(t, twoCourses, "Exclusions\nKind|Name|Day|From|To\nCourse|CS 101|Mon|11:00|11:50"), file(t, "list.csv", eightyMinutes)
	plan := imported(t, base, importers.Options{Week: importers.RoundTimes}, path)
	equal(t, rows(plan.Project, "week"), rows(base, "week"))
	holds(t, account(plan), "--week fit", "10:00-11:20 as 10:00–11:50", "Sat 11:30-12:50")
	holds(t, refusal(t, base, importers.Options{Week: importers.KeepWeek}, path), "row 2: Mon 10:00-11:20 does not fit")

	fitted := imported(t, base, importers.Options{Week: importers.FitWeek}, path).Project
	equal(t, rows(fitted, "exclusions"), "Course|CS 101|Mon|10:00|12:50")
}

func TestAPatternGivenToUntimedSectionsSurvives(t *testing.T) {
	path := file(t, "list.csv", eightyMinutes)
	given := imported(t, nil, importers.Options{Pattern: "2+1"}, path).Project
	holds(t, rows(imported(t, given, importers.Options{}, path).Project, "courses", "Course", "Meetings"), "CS300|2+1")
}

func TestSemesters(t *testing.T) {
	path := file(t, "list.csv", "Term,Course,Hours\n27/FA,CS101,2\n28/SP,CS101,1\n28/SP,CS102,1")
	holds(t, refusal(t, nil, importers.Options{}, path), "2 semesters", "27/FA and 28/SP", "--semester")
	holds(t, refusal(t, nil, importers.Options{Semester: "29/FA"}, path), `no semester "29/FA"`)
	plan := imported(t, nil, importers.Options{Semester: "27/fa"}, path)
	equal(t, rows(plan.Project, "courses", "Course", "Meetings"), "CS101|2")
	holds(t, account(plan), "Semester: 27/FA", "Skipped 2 rows: another semester")
}

func TestSemestersThatDoNotLookIt(t *testing.T) {
	years := file(t, "list.csv", "Year,Term,Course\n2026,Fall,CS101\n2027,Fall,CS102")
	holds(t, refusal(t, nil, importers.Options{}, years), "Fall 2026 and Fall 2027")
	equal(t, rows(imported(t, nil, importers.Options{Semester: "Fall 2027"}, years).Project, "courses", "Course"), "CS102")
	holds(t, refusal(t, nil, importers.Options{}, file(t, "list.csv", "Course,Term\nCS101,F27\nCS102,S28")), "F27 and S28")

	holds(t, refusal(t, nil, importers.Options{}, file(t, "list.csv", "Código;Disciplina;Ano;Semestre\n101;Álgebra;1;1\n102;Redes;1;2")), "2 semesters")

	for _, path := range []string{
		xlsx(t, "Fall 2027\nCourse|Hours\nCS101|2", "Spring 2028\nCourse|Hours\nCS102|2"),
		file(t, "list.csv", "Fall 2027\nCourse,Hours\nCS101,2\nSpring 2028\nCS102,2"),
	} {
		holds(t, refusal(t, nil, importers.Options{}, path), "Fall 2027 and Spring 2028")
		equal(t, rows(imported(t, nil, importers.Options{Semester: "Spring 2028"}, path).Project, "courses", "Course"), "CS102")
	}

	numbered := file(t, "list.csv", "Course,Semester\nCS101,1\nCS102,2")
	holds(t, account(imported(t, nil, importers.Options{}, numbered)), "Semester was read as terms", "--semester")
	equal(t, rows(imported(t, nil, importers.Options{Semester: "2"}, numbered).Project, "courses", "Course", "Terms"), "CS102")
}

func TestOpaqueHeadersAreReadByTheirValuesOrMapped(t *testing.T) {
	path := file(t, "list.csv", "Crscd;Grpcd;Pernum;Altwk;Jrsem;Hrdeb\nAB1110;01;25;I;MAR;1245\nAB1110;01;26;I;MAR;1345\nAB1110;02;25;P;MAR;1245")
	guessed := imported(t, nil, importers.Options{}, path)
	equal(t, rows(guessed.Project, "courses", "Section", "Meetings", "Weeks"), "01|2|odd weeks\n02|1|even weeks")
	holds(t, account(guessed), "read by their values", "Jrsem as Day", "--map")
	holds(t, refusal(t, nil, importers.Options{}, file(t, "list.csv", "Xq;Zq\nAB1110;01\nAB1110;02")), "row 1", "Xq", "--map")
	var options importers.Options
	for _, text := range []string{"course=Crscd", "Section=grpcd", "days=Jrsem", "start=Hrdeb", "weeks=Altwk"} {
		options.Map = append(options.Map, must(importers.ParseMapping(text)))
	}
	equal(t, rows(imported(t, nil, options, path).Project, "courses", "Section", "Meetings", "Weeks"), "01|2|odd weeks\n02|1|even weeks")
	options.Map[0].Column = "Nothing"
	holds(t, refusal(t, nil, options, path), `no column "Nothing"`, "Crscd, Grpcd")
}

func TestRoomsAndInstructors(t *testing.T) {
	for name, c := range map[string]struct{ content, rooms, instructors string }{
		"ticks":              {content: "\ufeffEdifício;Nome sala;Capacidade Normal;Capacidade Exame;Nº características;Projetor;Laboratório de Redes\nAla;A1.10;80;40;1;X;\nAla;A11.0;20;10;2;X;X", rooms: "A1.10|80|Projetor|Ala\nA11.0|20|Projetor; Laboratório de Redes|Ala"},
		"exam seats first":   {content: "Sala;Capacidade Exame;Capacidade Normal\nA1;40;80", rooms: "A1|80"},
		"exam seats, remark": {content: "Room,Seats (exams),Seats\nA1,40,80", rooms: "A1|80"},
		"exam seats, joined": {content: "Raum;Prüfungsplätze;Plätze\nA1;40;80", rooms: "A1|80"},
		"exam seats alone":   {content: "Derslik,Sınav Kapasitesi\nA1,40", rooms: "A1|40"},
		"ruled line":         {content: "Room,Capacity\n----,--------\nA1,80\nA2,20", rooms: "A1|80\nA2|20"},
		"row of dashes":      {content: "Raum;Plätze\n-;-\nA1;80\nA2;20", rooms: "A1|80\nA2|20"},
		"equipment":          {content: "Raum;Plätze;Ausstattung\nH1;120;Beamer, Tafel", rooms: "H1|120|Beamer; Tafel"},
		"same number":        {content: "Building,Room,Seats\nNorth,101,30\nSouth,101,45", rooms: "North 101|30||North\nSouth 101|45||South"},
		"bare":               {content: "Name,Capacity\nB12,40", rooms: "B12|40"},
		"turkish":            {content: "Derslik Adı,Kapasite,Tür\nD1,40,Lab", rooms: "D1|40|Lab"},
		"code and name":      {content: "Room ID,Room Name,Max Occupancy,Status\n101,Hall,90,Active\n102,Hall,90,Active\n103,Hall,90,Inactive", rooms: "101|90\n102|90"},
		"ticks like headers": {content: "Room name,Seats,Lab,Classroom\nB1,30,X,\nB2,40,,X", rooms: "B1|30|Lab\nB2|40|Classroom"},
		"people":             {content: "First Name,Last Name,Department,Email\nAda,Lee,Computing,a@x.test", instructors: "Ada Lee|Computing|a@x.test"},
		"profesores":         {content: "Profesor;Departamento\nAna Gil;Física\nPor asignar;Física", instructors: "Ana Gil|Física"},
	} {
		t.Run(name, func(t *testing.T) {
			p := imported(t, nil, importers.Options{}, file(t, "list.csv", c.content)).Project
			equal(t, rows(p, "rooms"), c.rooms)
			equal(t, rows(p, "instructors"), c.instructors)
		})
	}
}

func TestAvailability(t *testing.T) {
	const busy = "Ada Lee|Mon|12:00|17:50\nAda Lee|Wed\nAda Lee|Thu\nAda Lee|Fri"
	for name, content := range map[string]string{
		"availability.csv":     "Instructor,Day,From,To\n\"Lee, Ada\",Mon,9:00,12:00\nDr. Ada Lee,Tue,,",
		"unavailability.csv":   "Instructor,Day,Time\nAda Lee,Mon,12-6pm\n,Wed-Fri,",
		"by header.csv":        "Lecturer,Available\nAda Lee,Mon 9-12; Tue",
		"müsaitlik.csv":        "Öğretim Elemanı;Pazartesi;Salı;Çarşamba;Perşembe;Cuma\nAda Lee;09:00-12:00;X;;hayır;-",
		"in words.csv":         "Instructor,Mon,Tue,Wed,Thu,Fri\nAda Lee,9-12,Available,Unavailable,off,busy",
		"status.csv":           "Instructor,Day,Start,End,Status\nAda Lee,Mon,09:00,12:00,Available\nAda Lee,Tue,09:00,18:00,Available\nAda Lee,Wed,09:00,12:00,Unavailable",
		"halves available.csv": "Instructor,Mon AM,Mon PM,Tue AM,Tue PM\nAda Lee,Y,N,Y,Y",
		"busy or not.csv":      "Instructor,Day,Time,Unavailable\nAda Lee,Mon,12-18,yes\nAda Lee,Tue,,no\nAda Lee,Wed-Fri,,yes",
		"yes and no.csv":       "Teacher,Day,Start,End,Available\nAda Lee,Mon,09:00,12:00,yes\nAda Lee,Tue,08:00,20:00,yes\nAda Lee,Fri,09:00,12:00,no",
	} {
		t.Run(name, func(t *testing.T) {
			plan := imported(t, project(t, "Instructors\nInstructor\nAda Lee"), importers.Options{}, file(t, name, content))
			equal(t, rows(plan.Project, "exclusions", "Name", "Day", "From", "To"), busy)
		})
	}
	t.Run("unsaid", func(t *testing.T) {
		path := file(t, "list.csv", "Instructor,Day,From,To\nAda Lee,Mon,9:30,12:00")
		holds(t, refusal(t, nil, importers.Options{}, path), "free or taken", "--as")
		taken := imported(t, nil, importers.Options{As: "exclusions"}, path)
		equal(t, rows(taken.Project, "exclusions", "Day", "From", "To"), "Mon|09:00|11:50")
		holds(t, account(taken), "partly free")
		holds(t, rows(imported(t, taken.Project, importers.Options{As: "availability"}, path).Project, "exclusions", "Day", "From", "To"), "Mon|09:00|09:50\nMon|12:00|17:50\nTue")
	})
}
