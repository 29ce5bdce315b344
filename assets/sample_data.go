//wording:fixed the sample's data

package assets

// Everything here is invented: the institute, its people and its rooms.

const (
	computing  = "Computing"
	mechanical = "Mechanical Engineering"
)

var sampleTerms = []struct {
	name, department string
	students         int
	// finalYear splits the term by elective; the others split into lab groups.
	finalYear bool
}{
	{"CS Year 1", computing, 56, false},
	{"CS Year 2", computing, 48, false},
	{"CS Year 3", computing, 40, false},
	{"CS Year 4", computing, 32, true},
	{"ME Year 1", mechanical, 48, false},
	{"ME Year 2", mechanical, 44, false},
	{"ME Year 3", mechanical, 36, false},
	{"ME Year 4", mechanical, 28, true},
}

var sampleRooms = []struct {
	name, building string
	seats          int
	features       string
}{
	{"Great Hall", "Main Building", 140, "projector"},
	{"M101", "Main Building", 72, "projector"},
	{"M102", "Main Building", 60, "projector"},
	{"M204", "Main Building", 50, "projector"},
	{"M205", "Main Building", 40, ""},
	{"Seminar Room", "Main Building", 24, "projector"},
	{"PC Lab 1", "Main Building", 30, "computers"},
	{"PC Lab 2", "Main Building", 28, "computers"},
	{"F10", "The Foundry", 48, "projector"},
	{"Electronics Lab", "The Foundry", 28, "benches"},
	{"Workshop", "The Foundry", 26, "machines"},
}

type sampleCourse struct {
	code, title, meetings, instructors, terms string
	// lab is the room feature of a two-period lab for each lab group, which labInstructor leads.
	lab, labInstructor string
}

var sampleCourses = map[string][]sampleCourse{
	computing: {
		{"CS102", "Programming II", "2+1", "Amara Okafor", "CS Year 1", "computers", "Jonas Lindqvist"},
		{"CS104", "Discrete Mathematics", "2+2", "Selin Aydın", "CS Year 1", "", ""},
		{"CS106", "Digital Logic", "2+1", "Tomás Herrera", "CS Year 1", "benches", "Mei Tanaka"},
		{"MA102", "Calculus II", "2+2", "Ruth Abernethy", "CS Year 1; ME Year 1", "", ""},
		{"EN102", "Technical Writing", "2", "Claire Dubois", "CS Year 1", "", ""},
		{"CS202", "Algorithms", "2+2", "Selin Aydın", "CS Year 2", "", ""},
		{"CS204", "Databases", "2+1", "Priya Raman", "CS Year 2", "computers", "Jonas Lindqvist"},
		{"CS206", "Computer Architecture", "2+1", "Tomás Herrera", "CS Year 2", "benches", "Mei Tanaka"},
		{"CS208", "Programming Languages", "2+1", "Amara Okafor", "CS Year 2", "", ""},
		{"MA204", "Probability and Statistics", "2+1", "Ruth Abernethy", "CS Year 2; ME Year 2", "", ""},
		{"CS302", "Operating Systems", "2+1", "Viktor Novák", "CS Year 3", "computers", "Jonas Lindqvist"},
		{"CS304", "Computer Networks", "2+1", "Hassan Farouk", "CS Year 3", "computers", "Mei Tanaka"},
		{"CS306", "Software Engineering", "2+2", "Priya Raman", "CS Year 3", "", ""},
		{"CS308", "Theory of Computation", "2+1", "Elena Marchetti", "CS Year 3", "", ""},
		{"CS310", "Human–Computer Interaction", "3", "Noah Whitfield", "CS Year 3", "", ""},
		{"CS402", "Graduation Project", "3", "Amara Okafor; Viktor Novák", "CS Year 4", "", ""},
		{"CS404", "Distributed Systems", "2+1", "Viktor Novák", "CS Year 4", "", ""},
		{"CS406", "Computer Security", "2+1", "Hassan Farouk", "CS Year 4", "", ""},
		{"CS412", "Machine Learning", "2+1", "Elena Marchetti", "CS Year 4/X", "", ""},
		{"CS414", "Computer Graphics", "2+1", "Noah Whitfield", "CS Year 4/Y", "", ""},
		{"EN402", "Engineering Ethics and Law", "2", "Claire Dubois", "CS Year 4; ME Year 4", "", ""},
	},
	mechanical: {
		{"ME102", "Statics", "2+2", "Henrik Solberg", "ME Year 1", "", ""},
		{"ME104", "Engineering Drawing", "2", "Lucía Navarro", "ME Year 1", "computers", "Kwame Mensah"},
		{"ME106", "Materials Science", "2+1", "Farida Karimova", "ME Year 1", "machines", "Oskar Zieliński"},
		{"PH102", "Electricity and Magnetism", "2+1", "Daniel Achterberg", "ME Year 1", "", ""},
		{"ME202", "Dynamics", "2+2", "Henrik Solberg", "ME Year 2", "", ""},
		{"ME204", "Thermodynamics", "2+2", "Ingrid Bauer", "ME Year 2", "", ""},
		{"ME206", "Manufacturing Processes", "2+1", "Farida Karimova", "ME Year 2", "machines", "Oskar Zieliński"},
		{"ME208", "Strength of Materials", "2+1", "Arjun Mehta", "ME Year 2", "", ""},
		{"ME302", "Fluid Mechanics", "2+2", "Daniel Achterberg", "ME Year 3", "", ""},
		{"ME304", "Heat Transfer", "2+1", "Ingrid Bauer", "ME Year 3", "", ""},
		{"ME306", "Machine Elements", "2+1", "Lucía Navarro", "ME Year 3", "machines", "Oskar Zieliński"},
		{"ME308", "Control Systems", "2+1", "Yuki Morimoto", "ME Year 3", "benches", "Kwame Mensah"},
		{"ME402", "Design Project", "3", "Lucía Navarro; Arjun Mehta", "ME Year 4", "", ""},
		{"ME404", "Mechanical Vibrations", "2+1", "Arjun Mehta", "ME Year 4", "", ""},
		{"ME406", "Industry Seminar", "2", "Margaret O’Rourke", "ME Year 4", "", ""},
		{"ME412", "Robotics", "2+1", "Yuki Morimoto", "ME Year 4/X", "", ""},
		{"ME414", "Renewable Energy Systems", "2+1", "Margaret O’Rourke", "ME Year 4/Y", "", ""},
	},
}

var samplePartTimers = []string{"Claire Dubois", "Noah Whitfield", "Margaret O’Rourke"}

// The final-year students are named by pairing these.
var (
	givenNames  = []string{"Ada", "Bilal", "Chiara", "Dmitri", "Esra", "Femi", "Greta", "Hugo", "Imani", "Jun", "Kasia", "Liam", "Maya"}
	familyNames = []string{"Andersen", "Baptiste", "Costa", "Demir", "Eze", "Fischer", "Gupta", "Haddad", "Ito", "Jansen", "Kovač"}
)
