package importers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

const twoCourses = "Courses\nCourse|Section|Title|Meetings\nCS 101|001|Programming|2\nMATH 201|001|Logic, Sets and Proof|2"

func TestShapesOfEnrolments(t *testing.T) {
	const want = "007|CS 101|001\n007|MATH 201|001\n012|MATH 201|001"
	for name, content := range map[string]string{
		"plain":                "Student,Course\n007,cs101\n007,MATH-201\n012,math 201",
		"columns reordered":    "Notes,Course Code,Student ID\n,CS101,007\nlate,MATH201,007\n,MATH201,012",
		"canvas":               "course_id,user_id,role,section_id,status\nCS101,007,student,,active\nCS101,t9,teacher,,active\nMATH201,007,student,,active\nMATH201,012,student,,active\nCS101,012,student,,deleted",
		"oneroster":            "sourcedId,status,classSourcedId,schoolSourcedId,userSourcedId,role\ne1,active,CS101,s1,007,student\ne2,active,MATH201,s1,007,student\ne3,active,MATH201,s1,012,student\ne4,active,CS101,s1,t1,teacher",
		"turkish":              "Öğrenci No;Ad Soyad;Sınıf;Ders\n007;Işıl Ak;1;CS101\n007;Işıl Ak;1;MATH201\n012;İpek Su;2;MATH201",
		"turkish capitals":     "SIRA;ÖĞRENCİ NUMARASI;DERSİN KODU\n1;007;CS101\n2;007;MATH201\n3;012;MATH201",
		"spanish":              "Matrícula;Nombre del alumno;Código de la asignatura;Estado\n007;Ana;CS101;Inscrito\n007;Ana;MATH201;Inscrito\n012;Luis;MATH201;Inscrito\n012;Luis;CS101;Baja",
		"portuguese":           "Nº de aluno\tNome\tDisciplina\n007\tAna\tCS101\n007\tAna\tMATH201\n012\tRui\tMATH201",
		"french":               "N° étudiant;Nom;Prénom;Code UE\n007;Roy;Ana;CS101\n007;Roy;Ana;MATH201\n012;Gil;Luc;MATH201",
		"german":               "Matrikelnummer;Nachname;Vorname;Kursnummer\n007;Roy;Ana;CS101\n007;Roy;Ana;MATH201\n012;Gil;Luc;MATH201",
		"moodle":               "username,firstname,lastname,email,course1,role1,course2,role2\n007,A,B,a@x.test,CS101,student,MATH201,student\n012,C,D,c@x.test,MATH201,student,,\nt1,E,F,e@x.test,CS101,editingteacher,,",
		"list by semicolon":    "Student,Courses\n007,CS101; MATH201\n012,MATH201",
		"list by comma":        "Student,Courses\n007,\"CS 101, MATH 201\"\n012,MATH201",
		"list by space":        "Student,Courses\n007,CS101 MATH201\n012,MATH 201",
		"list by line":         "Student,Courses\n007,\"CS101\nMATH201\"\n012,MATH201",
		"ragged":               "Student,Courses\n007,CS101,MATH201\n012,MATH201",
		"matrix":               "Student ID,Name,CS101,MATH201,Total\n007,Ana,x,X,2\n012,Luc,,x,1\nTotal,,1,2,3",
		"matrix of ones":       ",CS101,MATH201\n007,1,1\n012,0,1",
		"matrix by title":      "Student,Programming,\"Logic, Sets and Proof\"\n007,yes,yes\n012,no,yes",
		"matrix turned":        "Course,007,012\nCS101,x,\nMATH201,x,x",
		"course columns":       "CS101,MATH201\n007,007\n,012",
		"students in cell":     "Course,Students\nCS101,007\nMATH201,007; 012",
		"split code":           "EMPLID,Subject,Catalog Nbr,Section\n007,CS,101,1\n007,MATH,201,1\n012,MATH,201,1",
		"code and section":     "Student,Class\n007,CS101-001\n007,MATH201-001\n012,MATH 201-1",
		"code and title":       "Student,Course\n007,CS101 - Programming\n007,\"MATH201 - Logic, Sets and Proof\"\n012,\"Logic, Sets and Proof\"",
		"student once":         "Student No,Course\n007,CS101\n,MATH201\n012,MATH201",
		"titles and totals":    "University of Nowhere\nPrinted:,2027-01-05\n\n,Student,,Course\n,007,,CS101\n\n,Student,,Course\n,007,,MATH201\n,012,,MATH201\n,Total,,3\n,Page 1 of 1",
		"banners":              "Class lists\nCS101 Programming\nStudent No,Name\n007,Ana\nMATH201 Logic\nStudent No,Name\n007,Ana\n012,Luc",
		"repeated rows":        "Student,Course\n007,CS101\n007,CS101\n007,MATH201\n012,MATH201",
		"dropped tick":         "Student ID,Course,Dropped\n007,CS101,No\n007,MATH201,\n012,MATH201,N\n012,CS101,Yes",
		"drop date":            "Student ID,Course,Drop Date\n007,CS101,\n007,MATH201,NULL\n012,MATH201,\n012,CS101,2027-02-09",
		"drop deadline":        "Student ID,Course,Drop Date\n007,CS101,2027-02-09\n007,MATH201,2027-02-09\n012,MATH201,2027-02-09",
		"active tick":          "Student,Course,Enrolled\n007,CS101,TRUE\n007,MATH201,TRUE\n012,MATH201,TRUE\n012,CS101,FALSE",
		"opaque status":        "Student,Course,Xyz\n007,CS101,Registered\n007,MATH201,Not dropped\n012,MATH201,Registered\n012,CS101,Not registered",
		"two statuses":         "Student,Student Status,Course,Enrolment Status\n007,Active,CS101,Enrolled\n007,Active,MATH201,Enrolled\n012,Active,MATH201,Enrolled\n012,Active,CS101,Dropped",
		"peoplesoft":           "EMPLID,STRM,SUBJECT,CATALOG_NBR,STDNT_ENRL_STATUS\n007,2271,CS,101,E\n007,2271,MATH,201,E\n012,2271,MATH,201,E\n012,2271,CS,101,D",
		"banner":               "SPRIDEN_ID,SSBSECT_SUBJ_CODE,SSBSECT_CRSE_NUMB,SSBSECT_SEQ_NUMB,SFRSTCR_RSTS_CODE\n007,CS,101,001,RE\n007,MATH,201,001,RW\n012,MATH,201,001,RE\n012,CS,101,001,DD",
		"moodle codes":         "username,course1,type1,course2,type2,enrolstatus2\n007,CS101,1,MATH201,1,0\n012,MATH201,1,CS101,1,1\nt1,CS101,2,,,",
		"form":                 "Timestamp,Username,Which courses are you taking?\n2027/01/05,007,\"CS101, MATH201\"\n2027/01/05,012,MATH201",
		"list by and":          "Student,Courses\n007,\"CS101 Physics 101 and MATH201 Logic, Sets\"\n012,MATH201",
		"list of spaced codes": "Student,Courses\n007,CS 101 MATH 201\n012,MATH201",
		"matrix of statuses":   "Student,CS101,MATH201\n007,x,enrolled\n012,W,X\n013,dropped,",
		"titles alone":         "Student,Course Name\n007,Programming\n007,\"Logic, Sets and Proof\"\n012,\"Logic, Sets and Proof\"",
		"class is a year":      "ID,Name,Class,Course\n007,Ana,2029,CS101\n007,Ana,2029,MATH201\n012,Luc,2030,MATH201",
		"bare id, split code":  "ID,Name,Subject,Catalog Nbr\n007,Ana,CS,101\n007,Ana,MATH,201\n012,Luc,MATH,201",
		"gradebook":            "Student,ID,SIS User ID,Section\n\"Gil, Ana\",55,007,CS101-001\n\"Gil, Ana\",55,007,MATH201-001\n\"Roy, Luc\",56,012,MATH201-001",
		"subtotals":            "Student ID,Course\n007,CS101\nCS101 Total,1\n007,MATH201\n012,MATH201\nSubtotal MATH201,2\nCount,3",
		"bare id":              "No,ID,Name,Course\n1,007,Ana,CS101\n2,007,Ana,MATH201\n3,012,Luc,MATH201",
	} {
		t.Run(name, func(t *testing.T) {
			plan := imported(t, project(t, twoCourses), importers.Options{}, file(t, "list.csv", content))
			if equal(t, rows(plan.Project, "enrolments"), want); len(plan.Project.Sections) != 2 || t.Failed() {
				t.Error(account(plan))
			}
		})
	}
	t.Run("a sheet per course", func(t *testing.T) {
		path := xlsx(t, "CS101\nStudent No|Name\n007|Ana", "Sheet7\nCourse: MATH 201\n\nStudent No|Name\n007|Ana\n012|Luc", "Notes\nAsk the dean about this")
		plan := imported(t, project(t, twoCourses), importers.Options{}, path)
		equal(t, rows(plan.Project, "enrolments"), want)
		holds(t, account(plan), "sheet Notes was not read")
	})
	t.Run("a file per course", func(t *testing.T) {
		plan := imported(t, project(t, twoCourses), importers.Options{}, file(t, "CS101.csv", "Student\n007"), file(t, "math201_roster.csv", "ID,Name\n007,Ana\n012,Luc"))
		equal(t, rows(plan.Project, "enrolments"), want)
	})
	t.Run("no header", func(t *testing.T) {
		path := file(t, "list.txt", "007 CS101\n007 MATH201\n012 MATH201")
		holds(t, refusal(t, nil, importers.Options{}, path), "list.txt", "no header", "--map")
		options := importers.Options{Map: []importers.Mapping{{Field: "student", Column: "A"}, {Field: "course", Column: "2"}}}
		equal(t, rows(imported(t, project(t, twoCourses), options, path).Project, "enrolments"), want)
	})
}

func TestDroppedAndStaffAreCounted(t *testing.T) {
	path := file(t, "list.csv", "Student,Course,Role,Status\n1,CS101,Student,Enrolled\n2,CS101,Student,Dropped\n3,CS101,Student,Withdrawn\n4,CS101,TA,Active\n5,CS101,Student,Wait list\n6,CS101,Student,Xq")
	plan := imported(t, project(t, twoCourses), importers.Options{}, path)
	equal(t, rows(plan.Project, "enrolments", "Student"), "1\n6")
	holds(t, account(plan), "Skipped 2 rows: dropped", "Skipped 1 row: staff", "Skipped 1 row: waiting list", "Xq")
}

func TestUnknownCourses(t *testing.T) {
	path := file(t, "list.csv", "Student,Course,Course Title\n1,CS101,Programming\n1,ART 5,Drawing\n2,art5,Drawing")
	created := imported(t, project(t, twoCourses), importers.Options{Pattern: "2+1"}, path)
	holds(t, rows(created.Project, "courses", "Course", "Section", "Title", "Meetings"), "ART 5|1|Drawing|2+1")
	holds(t, account(created), "Courses: 1 added", "created: ART 5")
	skipped := imported(t, project(t, twoCourses), importers.Options{SkipUnknown: true}, path)
	equal(t, rows(skipped.Project, "enrolments"), "1|CS 101|001")
	holds(t, account(skipped), "Skipped 2 rows: unknown course")
}

const twoSections = "Courses\nCourse|Section|Meetings|Students\nCS101|A|2|40\nCS101|B|2|20\nART100|1|2\nBIO100|1|2"

func TestStudentsAreSpreadBySeatsAndKeptTogether(t *testing.T) {
	list := "Student,Courses\n"
	for i := range 60 {
		list += fmt.Sprintf("s%d,CS101;%s\n", i, []string{"ART100", "ART100", "BIO100"}[i%3])
	}
	p := imported(t, project(t, twoSections), importers.Options{}, file(t, "list.csv", list)).Project
	for i := range 60 {
		holds(t, rows(p, "enrolments"), fmt.Sprintf("s%d|CS101|%c", i, "AAB"[i%3]))
	}
	x := timetable.NewIndex(imported(t, project(t, twoSections), importers.Options{}, file(t, "list.csv", strings.ReplaceAll(list, "BIO", "ART"))).Project)
	if a, b := x.Enrolled(p.Sections[0].ID), x.Enrolled(p.Sections[1].ID); a != 40 || b != 20 {
		t.Errorf("one large set was divided %d and %d, want 40 and 20", a, b)
	}
}

func TestNextWeeksListUpdates(t *testing.T) {
	const header = "Student,Course,Section,Status\n"
	first := imported(t, project(t, twoSections), importers.Options{}, file(t, "1.csv", header+"1,CS101,A,\n2,CS101,A,\n3,CS101,B,\n4,CS101,B,")).Project
	path := file(t, "2.csv", header+"1,CS101,B,\n2,CS101,A,dropped\n3,CS101,,\n5,CS101,A,")
	plan := imported(t, first, importers.Options{}, path)
	equal(t, rows(plan.Project, "enrolments"), "3|CS101|B\n4|CS101|B\n1|CS101|B\n5|CS101|A")
	var actions []string
	for _, row := range plan.Rows {
		actions = append(actions, fmt.Sprint(row.Number, " ", row.Action))
	}
	equal(t, strings.Join(actions, ", "), "2 changed, 3 changed, 4 unchanged, 5 added")
	equal(t, rows(imported(t, first, importers.Options{Replace: true}, path).Project, "enrolments"), "3|CS101|B\n1|CS101|B\n5|CS101|A")
}

func TestHeadCounts(t *testing.T) {
	for _, content := range []string{"Course,Enrolled\ncs 101,90\nART100,\"1,200\"", "Ders Kodu;Öğrenci Sayısı\nCS101;90\nART100;1200", "Course,Students\nCS101,90\nART100,1200.0\nTotal,1290"} {
		plan := imported(t, project(t, twoSections), importers.Options{}, file(t, "counts.csv", content))
		equal(t, rows(plan.Project, "courses", "Course", "Section", "Students"), "CS101|A|60\nCS101|B|30\nART100|1|1200\nBIO100|1")
	}
}

func TestMatrixOfSections(t *testing.T) {
	plan := imported(t, project(t, twoSections), importers.Options{}, file(t, "list.csv", "Student,CS101,ART100\n1,B,1\n2,A,"))
	equal(t, rows(plan.Project, "enrolments"), "1|CS101|B\n1|ART100|1\n2|CS101|A")
}

func TestCrossListedCodeFindsItsSection(t *testing.T) {
	base := project(t, "Courses\nCourse|Section|Meetings|Other codes\nCS101|1|2|EE101")
	equal(t, rows(imported(t, base, importers.Options{}, file(t, "list.csv", "Student,Course\n1,EE 101")).Project, "enrolments"), "1|CS101|1")
}

func TestStudentsUnderAnUnknownHeaderAreNotTakenForCourses(t *testing.T) {
	path := file(t, "list.csv", "Xq,Course,Title\n1,CS101,Intro\n2,CS101,Intro\n3,CS101,Intro\n4,CS101,Intro")
	holds(t, refusal(t, nil, importers.Options{}, path), "such as Xq", "--map student=A", "--as courses")
	mapped := importers.Options{Map: []importers.Mapping{{Field: "student", Column: "A"}}}
	equal(t, rows(imported(t, nil, mapped, path).Project, "enrolments", "Student"), "1\n2\n3\n4")
	equal(t, rows(imported(t, nil, importers.Options{As: "courses"}, path).Project, "courses", "Course"), "CS101")
}
