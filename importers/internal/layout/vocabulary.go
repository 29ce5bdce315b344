package layout

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// A header is cut into stems, each of which stands for a notion; the set of
// notions then says what the column may hold. So "Kursnummer", "course_id" and
// "Código de la asignatura" need no entries of their own.
var stems = map[string]string{
	link: "of the s de del la el los las do da dos das du des d l le les der en por par per in pro mu mi mudur midir",
	"": `sis primary main assigned global minimum min normal total
		week weekly haftalik semanal semanales semanais hebdomadaires woche semana veren sorumlu responsable responsavel long short scheduled expected estimated
		current actual internal list listesi liste lista full completo complet requested chosen selected taken aldigi is ist esta est flag ind indicator sfrstcr ssbsect scbcrse ssrmeet spriden`,
	"course": `course courses crse module modules unit units paper exam exams ders dersin dersi dersler dersleri sinav asignatura asignaturas materia materias
		disciplina disciplinas unidadecurricular uc cadeira cours matiere matieres ue enseignement kurs kurse veranstaltung lehrveranstaltung lv modul examen exame prufung`,
	"subject":    "subject subjects subj prefix fach facher",
	"curso":      "curso cursos",
	"class":      "class classes classe clase klasse",
	"catalog":    "catalog catalogue cat",
	"code":       "code codes id sourcedid kod kodu kodlari codigo cod clave sigla sigle kurzel kennung abbreviation identifiant",
	"number":     "number no nbr numb num nr n numara numarasi numero nummer",
	"name":       "name names ad adi isim ismi nombre nome nom adsoyad adisoyadi nombreyapellidos apellidosynombre nometprenom nomprenom",
	"title":      "title titulo titre intitule libelle bezeichnung titel designacao designacion denominacion",
	"about":      "description descr desc descricao descripcion beschreibung",
	"first":      "first firstname given givenname forename prenom vorname nombres",
	"last":       "last lastname surname family familyname soyad soyadi apellido apellidos apelido sobrenome nomdefamille nachname familienname",
	"student":    "student stdnt stud stu learner pupil candidate ogrenci ogrencinin alumno alumna estudiante aluno aluna estudante discente etudiant etudiante eleve studierende studierender studentin teilnehmer",
	"students":   "students ogrenciler alumnos estudiantes alunos estudantes etudiants eleves studenten",
	"register":   "matricula matricule matrikel matriculation roll registration okul expediente carnet legajo ra nia emplid sid uid spridenid pidm reg regd usn prn dni rut cedula cpf tc tckimlik kimlik",
	"user":       "user username login kullanici usuario utilizador utilisateur benutzer person",
	"email":      "email emailaddress mail eposta correo courriel",
	"section":    "section sections seqnumb sect sec sube subesi seccion seccao secao turma paralelo comision",
	"group":      "group groups grup grubu grupo groupe gruppe",
	"crn":        "crn nrc",
	"instructor": "instructor instructors teacher teachers lecturer lecturers professor professors prof tutor staff taughtby leader convenor convener ogretimelemani ogretimuyesi ogretimgorevlisi ogrelemani ogruyesi ogretmen egitmen hoca hocasi profesor profesora profesores profesorado docente docentes professores enseignant enseignants professeur intervenant dozent dozentin dozenten dozierende lehrer lehrkraft lehrende lehrperson",
	"faculty":    "faculty",
	"employee":   "employee personnel personel sicil empleado funcionario siape personal",
	"department": "department dept school bolum bolumu anabilimdali departamento departement fachbereich institut abteilung lehrstuhl",
	"college":    "college fakulte facultad faculdade faculte fakultat",
	"programme":  "programme program programa major degree carrera titulacion grado licenciatura filiere formation parcours studiengang",
	"cohort":     "cohort cohorts terms curriculum curricula promotion promo kohorte jahrgang studienjahr fachsemester",
	"sinif":      "sinif sinifi",
	"year":       "year level stage yil ano annee niveau nivel jahr",
	"term":       "term strm semester sem session donem donemi yariyil yariyili semestre cuatrimestre trimestre periodo",
	"academic":   "academic akademik academico letivo lectivo",
	"study":      "study curricular etude etudes",
	"room":       "room rooms classroom venue location facility hall derslik dersligi salon salonu oda yer aula aulas sala salas local salle salles raum horsaal ort",
	"building":   "building bldg bina blok edificio predio bloco batiment pavillon gebaude",
	"and":        "and",
	"capacity":   "capacity localmax occupancy cap seats seating max maximum limit places kapasite kapasitesi kontenjan kontenjani capacidad aforo cupo cupos plazas capacidade lotacao lugares vagas capacite kapazitat platze sitzplatze",
	"enrolled":   "enrolled enrol kayit inscripcion inscricao inscription enrolment enrollment enrolments enrollments enrl enr tot registered headcount now used mevcut mevcudu kayitli inscritos matriculados inscrits effectif effectifs anmeldungen",
	"count":      "count size sayisi sayi cantidad quantidade qtd nb anzahl zahl grosse",
	"feature":    "feature features equipment facilities resources needs requirements ozellik ozellikler ozellikleri donanim equipamiento caracteristicas equipamento equipamentos recursos equipement equipements ausstattung",
	"type":       "type kind component activity format method mode delivery instructional tur turu tip tipi tipo caracter modalidad modalidade art typ",
	"tag":        "tag tags",
	"day":        "day days weekday dow gun gunu gunler dia dias diadasemana diadelasemana jour jours wochentag tage",
	"time":       "time times schedule when slot timeslot zaman horario horarios horaire horaires creneau zeit uhrzeit zeiten termin",
	"hour":       "hour hours hrs contact saat saati saatleri hora horas cargahoraria ch heure heures volumehoraire stunde stunden sws wochenstunden periods",
	"start":      "start starts begin begins from baslangic baslama inicio desde comienzo inicial debut beginn von anfang",
	"end":        "end ends finish to until bitis fin hasta fim termino final ate ende bis",
	"duration":   "duration length minutes sure suresi duracion duracao duree dauer",
	"meeting":    "meeting meetings mtg pattern",
	"theory":     "t theory lecture lec teori teorik teoria teoricas teorica cm vorlesung v",
	"practice":   "p u practice practical tutorial uygulama pratik practica practicas pratica praticas td ubung",
	"lab":        "lab labs laboratory laboratuvar laboratorio laboratoire labor praktikum tp",
	"credit":     "credit credits cr kredi kredisi creditos",
	"period":     "period",
	"often":      "sessions lessons meetingsperweek classesperweek timesperweek lecturesperweek sesiones sessoes seances",
	"choice":     "choice tercih opcion opcao choix",
	"date":       "date at tarih tarihi fecha data datum",
	"active":     "active aktif activo ativo actif aktiv",
	"dropped":    "dropped drop withdrawn withdrawal withdraw birakti birakma cekilme baja trancamento abandon abgemeldet abmeldung",
	"cancelled":  "cancelled canceled cancel cancellation deleted iptal cancelado cancelada annule abgesagt",
	"status":     "status state rsts durum durumu estado situacao situacion statut etat",
	"role":       "role rol rolu papel rolle funcao",
	"weeks":      "weeks parity frequency hafta semanas semaines semaine parite frequence rhythmus turnus wochen",
	"free":       "available availability free musait musaitlik uygun uygunluk disponible disponibles disponibilidad disponivel disponibilidade disponibilite disponibilites verfugbar verfugbarkeit",
	"busy":       "unavailable off unavailability notavailable busy blocked exclusions musaitdegil uygundegil musaitolmayan uygunolmayan nodisponible indisponible indisponibles indisponibilidad indisponivel indisponibilidade indisponibilite indisponibilites nichtverfugbar sperrzeit sperrzeiten gesperrt",
}

// link is the notion of the small words that can only follow another.
const link = " "

// guess is a field that a header may mean, and how strongly, up to 100.
type guess struct {
	field    wb.Field
	strength int
}

// phrases gives the guesses for sets of notions; a comma separates sets that mean the same.
var phrases = map[string][]guess{
	"course":      {{wb.Course, 80}, {wb.Title, 60}},
	"course code": {{wb.Course, 92}},
	"course number, catalog number, catalog, catalog code, subject number":                        {{wb.Number, 90}, {wb.Course, 85}},
	"course name, course title, subject name, subject title, curso name, class name, class title": {{wb.Title, 90}, {wb.Course, 45}},
	"course section, course section code, class section":                                          {{wb.Section, 75}, {wb.Course, 50}},
	"subject":                          {{wb.Subject, 85}, {wb.Course, 62}, {wb.Title, 55}},
	"subject code":                     {{wb.Subject, 90}, {wb.Course, 84}},
	"curso":                            {{wb.TermList, 78}, {wb.Course, 58}, {wb.Programme, 50}, {wb.Semester, 45}},
	"curso code":                       {{wb.Course, 70}},
	"class":                            {{wb.Course, 55}, {wb.TermList, 50}, {wb.Section, 40}},
	"class code":                       {{wb.Course, 68}, {wb.Section, 45}},
	"class number":                     {{wb.Section, 38}, {wb.Reference, 35}, {wb.Course, 30}},
	"crn":                              {{wb.Section, 40}, {wb.Reference, 35}, {wb.Course, 30}},
	"code":                             {{wb.Course, 72}, {wb.Student, 60}, {wb.Room, 55}, {wb.InstructorID, 20}},
	"number":                           {{wb.Number, 70}, {wb.Student, 58}, {wb.Room, 45}, {wb.InstructorID, 15}},
	"code number":                      {{wb.Student, 75}},
	"name":                             {{wb.Name, 80}, {wb.Instructor, 60}, {wb.Room, 60}, {wb.Title, 58}},
	"title":                            {{wb.Title, 85}},
	"about, course about, class about": {{wb.Title, 56}},
	"choice, course choice":            {{wb.Course, 50}},

	"first, first student, first instructor": {{wb.FirstName, 90}},
	"last, last student, last instructor":    {{wb.LastName, 90}},
	"student":                                {{wb.Student, 80}, {wb.Name, 70}, {wb.Size, 30}},
	"students":                               {{wb.Size, 85}, {wb.Student, 60}},
	"student code, student number, student code number, register, register number, register code, student register, student register number": {{wb.Student, 95}, {wb.InstructorID, 20}},
	"user, user code, user name": {{wb.Student, 78}},
	"email":                      {{wb.Student, 50}, {wb.InstructorID, 10}},
	"student email":              {{wb.Student, 50}},
	"student name":               {{wb.Name, 95}, {wb.Size, 40}},

	"section, section number, section code": {{wb.Section, 92}, {wb.Course, 28}},
	"section name":                          {{wb.Section, 70}, {wb.Course, 40}},
	"section title":                         {{wb.Title, 70}},
	"group, group number, group code, group name, course group, group practice, group lab": {{wb.Section, 66}, {wb.Term, 50}},
	"instructor, instructor name, course instructor, faculty name":                         {{wb.InstructorList, 92}, {wb.Instructor, 92}},
	"instructor code": {{wb.InstructorList, 50}, {wb.Instructor, 50}, {wb.InstructorID, 30}},
	"instructor number, instructor register, instructor register number, instructor user, instructor user code, faculty number": {{wb.InstructorID, 30}},
	"employee code, employee number, instructor employee number, instructor employee code":                                      {{wb.InstructorID, 30}},
	"instructor email, faculty email, faculty code":                                                                             {{wb.InstructorID, 25}},
	"faculty": {{wb.InstructorList, 70}, {wb.Instructor, 70}, {wb.Department, 50}},
	"department, department name, course department": {{wb.Department, 90}},
	"department code": {{wb.Department, 80}},
	"college":         {{wb.Department, 45}},
	"programme, programme name, programme code":                                              {{wb.Programme, 85}, {wb.Term, 50}},
	"cohort, student group, students group, year group, year study, study term, cohort year": {{wb.TermList, 88}, {wb.Term, 88}},
	"sinif": {{wb.TermList, 88}, {wb.Term, 88}, {wb.Room, 30}},
	"year":  {{wb.TermList, 72}},
	"term, term code, term name, term title, academic term, course term": {{wb.Semester, 88}, {wb.TermList, 70}, {wb.Term, 80}},
	"academic year": {{wb.Semester, 40}},

	"room":                                   {{wb.Room, 88}},
	"room name":                              {{wb.Room, 82}},
	"sinif name, sinif code":                 {{wb.Room, 60}, {wb.TermList, 50}},
	"building and room, building room":       {{wb.Room, 95}},
	"room code, room number":                 {{wb.Room, 84}},
	"building, building name, building code": {{wb.Building, 88}},
	"capacity, capacity count, capacity number, capacity name, capacity students, capacity student, capacity enrolled, course capacity, section capacity, class capacity": {{wb.Capacity, 88}},
	"room capacity, room count": {{wb.RoomSeats, 90}, {wb.Capacity, 80}},
	"course capacity room":      {{wb.Capacity, 40}},
	"students count, student count, students number, students name, enrolled students, enrolled count, enrolled student count, class count, course count, section count": {{wb.Size, 90}},
	"enrolled":              {{wb.Size, 90}, {wb.Active, 60}},
	"enrolled number":       {{wb.Size, 90}, {wb.Student, 85}},
	"count":                 {{wb.Size, 65}, {wb.Capacity, 65}},
	"feature, room feature": {{wb.Features, 88}, {wb.RoomFeatures, 88}},
	"room type":             {{wb.Type, 80}, {wb.RoomFeatures, 60}},
	"type, course type, section type, class type, time type": {{wb.Type, 82}, {wb.Kind, 60}, {wb.Role, 40}},
	"tag": {{wb.Day, 85}, {wb.Tags, 70}},

	"day, meeting day, course day, class day, free day, busy day":                                                                                 {{wb.Day, 90}},
	"time, meeting time, class time, course time, day time, day and time, day hour, meeting day time, free time, busy time, free hour, busy hour": {{wb.Time, 88}},
	"hour, course hour, class hour":                                                                              {{wb.Time, 80}, {wb.Hours, 78}},
	"hour count, hour number, theory practice, theory practice lab":                                              {{wb.Hours, 85}},
	"start, start time, start hour, meeting start, meeting start time, class start time, free start, busy start": {{wb.Start, 90}, {wb.From, 90}},
	"end, end time, end hour, meeting end, meeting end time, class end time, free end, busy end":                 {{wb.End, 90}, {wb.To, 90}},
	"duration, course duration, meeting duration, term duration":                                                 {{wb.Duration, 85}},
	"meeting":                            {{wb.Meetings, 70}, {wb.Time, 72}, {wb.Day, 75}},
	"meeting number":                     {{wb.MeetingNumber, 60}},
	"theory, theory hour":                {{wb.Theory, 80}},
	"practice, practice hour":            {{wb.Practice, 80}},
	"lab, lab hour":                      {{wb.Lab, 80}},
	"credit, credit hour, course credit": {{wb.Credits, 80}},
	"status, section status, course status, class status, enrolled status, register status, student status, enrolled student status": {{wb.Status, 88}, {wb.Available, 60}},
	"status code": {{wb.Status, 70}},
	"role, user role, role name, user type, enrolled type": {{wb.Role, 88}},
	"weeks, weeks type":     {{wb.Weeks, 80}},
	"free":                  {{wb.Available, 85}, {wb.Time, 70}},
	"busy":                  {{wb.Unavailable, 85}, {wb.Time, 70}},
	"period, period number": {{wb.Period, 80}, {wb.Time, 75}},
	"often, often count, often number, meeting count": {{wb.PerWeek, 85}},
	"active":                    {{wb.Active, 80}},
	"dropped, dropped date":     {{wb.Dropped, 80}},
	"cancelled, cancelled date": {{wb.Cancelled, 80}, {wb.Dropped, 70}},
}

type vocabulary struct {
	notions map[string]string
	guesses map[string][]guess
}

// known is built on first use, which reading the standard workbook never reaches.
var known = sync.OnceValue(func() vocabulary {
	v := vocabulary{map[string]string{}, map[string][]guess{}}
	for notion, spellings := range stems {
		for stem := range strings.FieldsSeq(spellings) {
			v.notions[stem] = notion
		}
	}
	for sets, guesses := range phrases {
		for set := range strings.SplitSeq(sets, ",") {
			v.guesses[phrase(strings.Fields(set))] = guesses
		}
	}
	return v
})

func phrase(notions []string) string {
	slices.Sort(notions)
	return strings.TrimSpace(strings.Join(slices.Compact(notions), " "))
}

// notionsOf cuts a squashed header into the fewest stems, or gives nil.
func notionsOf(squashed string) []string {
	if len(squashed) > 60 {
		return nil
	}
	best := make([][]string, len(squashed)+1)
	best[0] = []string{}
	for to := 1; to <= len(squashed); to++ {
		for from := range to {
			notion, ok := known().notions[squashed[from:to]]
			// Letters such as T and P stand only alone or as a pair, or any opaque header would be cut into them.
			lone := to-from == 1 && notion != link && notion != "number" && len(squashed) > 3
			if ok && !lone && (notion != link || from > 0) && best[from] != nil && (best[to] == nil || len(best[from])+1 < len(best[to])) {
				best[to] = append(slices.Clip(best[from]), notion)
			}
		}
	}
	return best[len(squashed)]
}

var (
	remark    = regexp.MustCompile(`\([^)]*\)|\[[^\]]*\]`)
	numbering = regexp.MustCompile(`^[1-9]\d?|[1-9]\d?$`)
	signs     = strings.NewReplacer("#", " number ", "º", "", "°", "", "&", " and ", "/in", "", "*in", "", "(a)", "")
)

// meaning is what a header says by itself.
type meaning struct {
	notions string
	guesses []guess
	// numbered marks one of a series, such as "course2".
	numbered bool
}

func (m meaning) mayBe(fields ...wb.Field) bool {
	return slices.ContainsFunc(m.guesses, func(g guess) bool { return slices.Contains(fields, g.field) })
}

// isState reports whether the header, such as "Active" or "Busy", could as well be a value.
func (m meaning) isState() bool {
	return slices.Contains([]string{"free", "busy", "active", "dropped", "cancelled"}, m.notions)
}

func meaningOf(header string) meaning {
	// A lone L is the laboratory column beside T and P; anywhere else it is an article.
	if strings.EqualFold(header, "L") {
		header = "lab"
	}
	header, _ = words.CutLegend(header)
	header = signs.Replace(header)
	first, second, _ := strings.Cut(header, "/")
	for _, text := range []string{header, remark.ReplaceAllString(header, ""), first, second} {
		squashed := words.Squash(text)
		bare := numbering.ReplaceAllString(squashed, "")
		notions := phrase(notionsOf(bare))
		if guesses := known().guesses[notions]; guesses != nil {
			return meaning{notions, guesses, bare != squashed}
		}
	}
	return meaning{}
}

// mentions reports whether some run of words in a title or name has the notion.
func mentions(text, notion string) bool {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" _-.,:()/", r) })
	for i := range parts {
		for n := 1; n <= 2 && i+n <= len(parts); n++ {
			if slices.Contains(notionsOf(words.Squash(strings.Join(parts[i:i+n], ""))), notion) {
				return true
			}
		}
	}
	return false
}
