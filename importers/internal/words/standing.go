package words

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// Standing is what a status or role says about its row.
type Standing uint8

// The standings.
const (
	Unclear Standing = iota
	Current
	Gone
	Waiting
	Staff
)

var standings = []struct {
	standing Standing
	words    set
}{
	{Gone, setOf(`cancelled canceled cancel canc cancelado cancelada annule annulee abgesagt storniert entfallt iptal kapatildi acilmadi dropped drop withdrawn withdrew withdraw
		deleted tobedeleted removed inactive suspended rejected denied unenrolled birakti birakildi cekildi silindi pasif baja retirado retirada anulado anulada inactivo inativo
		trancado trancada desistente abandon abandonne desinscrit inactif abgemeldet zuruckgetreten exmatrikuliert inaktiv dd dw wd w d`)},
	{Waiting, setOf("waitlist waitlisted waiting wait wl yedek espera attente warteliste")},
	{Staff, setOf(`teacher editingteacher teacherenrollment taenrollment designerenrollment observerenrollment instructor professor lecturer faculty staff ta assistant tutor
		grader builder guest designer observer manager admin administrator aide proctor parent guardian coordinator ogretmen ogretim egitmen asistan profesor profesora professora docente
		monitor enseignant enseignante professeur tuteur dozent dozentin lehrer lehrkraft`)},
	{Current, setOf(`active offered running open closed full enrolled registered confirmed approved completed invited current scheduled student studentenrollment learner auditor audit re rw a e r
		aktif kayitli onaylandi ogrenci activo activa inscrito inscrita matriculado matriculada estudiante alumno alumna ativo ativa aluno aluna estudante
		actif inscrit inscrite etudiant etudiante aktiv angemeldet zugelassen studentin studierende teilnehmer`)},
}

var negations = setOf("not no non nao nicht degil")

// StandingOf reads a status such as "Dropped" or a role such as "teacher".
func StandingOf(text string) Standing {
	if text == "" {
		return Current
	}
	parts := dayWords(timetable.Fold(text))
	for _, s := range standings {
		if !s.words.has(text) && !slices.ContainsFunc(parts, func(word string) bool { return len(word) > 1 && s.words[word] }) {
			continue
		}
		switch {
		case !negations.within(text):
			return s.standing
		case s.standing == Current:
			return Gone
		}
		return Current
	}
	return Unclear
}

var (
	cancelled = setOf("cancelled canceled cancelado cancelada annule annulee abgesagt entfallt iptal iptaledildi")
	exams     = setOf("exam exams examination finalexam final finals midterm sinav vize examen exame prova klausur prufung")
	free      = setOf("available free preferred musait uygun bos disponible libre disponivel livre verfugbar frei")
	busy      = setOf("unavailable notavailable busy blocked off musaitdegil uygundegil dolu nodisponible indisponible ocupado indisponivel occupe nichtverfugbar gesperrt belegt mesgul notfree pasdisponible nondisponible naodisponivel ocupada")
)

// IsCancelled reports whether a cell says "Cancelled" and no more.
func IsCancelled(text string) bool {
	return len(text) >= len("iptal") && len(text) < 24 && cancelled.has(text)
}

// MarksCancelled recognises a title such as "CANCELLED - Logic" or "Logic (cancelled)".
func MarksCancelled(title string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(title, func(r rune) bool { return strings.ContainsRune("*-:()[]", r) }), IsCancelled)
}

// IsExam reports whether a kind of meeting is an exam, which is not held every week.
func IsExam(kind string) bool { return exams.has(kind) }

// Free reads "Available" or "Busy", which unlike a tick mean the same in any list.
func Free(text string) (isFree, ok bool) { return free.has(text), free.has(text) || busy.has(text) }
