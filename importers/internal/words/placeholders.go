package words

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

var (
	nobody = setOf(`staff thestaff faculty stafftba tbastaff staffstaff tbatba tbdtbd instructortba vacant vacante pendiente atanmadi ogretimelemani
		ogretimuyesi ogretimuyeleri bolumogretimuyeleri bolumogretimelemanlari ilgiliogretimuyesi avenir newhire tobehired tobenamed tobeassigned notyetassigned
		porcontratar acontratar apourvoir arecruter anommer nomennominandum xxx various varios diverse verschiedene`)
	unnamed = setOf("tba tbd tbc")
	// posts name a kind of teacher, or a body of them, where a person's name would stand.
	posts = setOf(`staff faculty adjunct adjuncts instructor instructors lecturer lecturers teacher teachers professor professors tutor tutors assistant assistants ta gta sessional
		postdoc team hire vacancy vacant unassigned placeholder department dept
		elemani elemanlari uyesi uyeleri gorevlisi gorevlileri hoca hocasi hocalari ogretmen okutman asistan
		profesor profesora profesores profesorado docente docentes asociado sustituto interino ayudante vacante departamento professora professores substituto convidado assistente monitor
		enseignant enseignante enseignants vacataire vacataires intervenant intervenants professeur charge equipe ater
		dozent dozentin dozenten dozierende lehrbeauftragte lehrbeauftragter lehrauftrag lehrkraft lehrende gastdozent mitarbeiter mitarbeitende nn`)
	// aroundPosts may stand beside a post without making it anyone's name.
	aroundPosts = setOf(`the a an of to be new guest visiting part time full graduate grad teaching temporary temp external associate assigned named hired pending no not
		ogretim arastirma ogr bolum bolumu ilgili misafir yeni ucretli tum
		de del da do por sin sem asignar definir contratar designar determinar nuevo nueva novo nova invitado externo pendiente equipo equipa corpo
		du des cours pedagogique exterieur externe nouveau nouvel invite recruter pourvoir non
		der die n r in externer neue neuer wiss`)
	disciplines = setOf(`math maths mathematics statistics physics chemistry biology geology geography history philosophy psychology sociology english french spanish german music art
		computer computing political social language languages science sciences engineering business economics law nursing education lab
		matematik fizik kimya matematica matematicas fisica quimica biologia historia ingles maths mathematiques physique chimie anglais mathematik mathe physik chemie informatik informatica informatique`)
	bodies = setOf("staff faculty")
)

// Nobody reports whether the text stands where an instructor's name would, as "Staff", "Math Adjunct" and "Docente a contratar" do.
func Nobody(text string) bool {
	if squashed := Squash(text); Undecided(text) || nobody[squashed] {
		return true
	}
	// With a number, as in "TBA 2", it stands for one person who is yet to be named.
	if strings.ContainsAny(text, "0123456789") {
		return false
	}
	first, _, qualified := strings.Cut(text, " - ")
	return unnamed.within(text) || qualified && nobody.has(first) || namesOnlyAPost(text)
}

func namesOnlyAPost(text string) bool {
	parts := dayWords(timetable.Fold(text))
	if !slices.ContainsFunc(parts, func(word string) bool { return posts[word] }) {
		return false
	}
	rest := slices.DeleteFunc(slices.Clone(parts), func(word string) bool { return posts[word] || aroundPosts[word] })
	switch first, last := parts[0], parts[len(parts)-1]; {
	case len(rest) == 0:
		// "Do, Ta" is a name, though each half could be something else.
		return len(parts) == 1 || slices.ContainsFunc(parts, func(word string) bool { return posts[word] && len(word) > 2 }) || !strings.Contains(text, ",") && strings.Contains(text, "TA")
	case len(parts) == 2 && posts[first] && !bodies[first] && first != "adjunct":
		// Professor Law is a person.
		return false
	case len(rest) == 1 && bodies[last] && !strings.ContainsAny(text, ",(-."):
		return true
	}
	return !slices.ContainsFunc(rest, func(word string) bool { return !disciplines[word] && !isSubjectCode(word, text) })
}

// isSubjectCode recognises the "CS" of "CS Adjunct".
func isSubjectCode(word, text string) bool {
	return len(word) > 1 && len(word) <= 4 && !isCapitals(text) && strings.HasPrefix(text, strings.ToUpper(word)+" ")
}

var (
	roomWords = setOf("room rooms classroom location venue building bldg derslik sinif aula sala salle local raum")
	lacking   = setOf("no none sin sem sans kein ohne needed required assigned")
)

// NoPlace reports whether the text stands where a room's name would, as "Room TBA" and "Sin aula" do.
func NoPlace(text string) bool {
	if Undecided(text) {
		return true
	}
	parts := dayWords(timetable.Fold(text))
	rest := slices.DeleteFunc(slices.Clone(parts), func(word string) bool { return roomWords[word] })
	isLack := !slices.ContainsFunc(rest, func(word string) bool { return !lacking[word] && !undecided[word] })
	return len(rest) > 0 && (isLack || undecided[strings.Join(rest, "")])
}
