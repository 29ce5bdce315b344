package tuning

import "github.com/termweave/termweave/timetable/message"

// labels holds what the window calls each parameter. The keys are the same in every language.
var labels = map[string]message.Pattern{
	"alpha":                    "parameter|Alpha",
	"annealing":                "parameter|Annealing",
	"beta":                     "parameter|Beta",
	"climber":                  "parameter|Climber",
	"crossover":                "parameter|Crossover",
	"crossover-rate":           "parameter|Crossover rate",
	"gamma":                    "parameter|Gamma",
	"generations":              "parameter|Generations",
	"idle":                     "parameter|Idle",
	"initialisation":           "parameter|Initialisation",
	"instructor-clash-penalty": "parameter|Instructor clash penalty",
	"instructor-gaps-penalty":  "parameter|Instructor gaps penalty",
	"iterations":               "parameter|Iterations",
	"list":                     "parameter|List",
	"ls2-rounds":               "parameter|Ls2 rounds",
	"ls2-sample":               "parameter|Ls2 sample",
	"mutation":                 "parameter|Mutation",
	"mutation-rate":            "parameter|Mutation rate",
	"neighbours":               "parameter|Neighbours",
	"objectives":               "parameter|Objectives",
	"on-rejection":             "parameter|On rejection",
	"other-hard-penalty":       "parameter|Other hard penalty",
	"other-weighted-penalty":   "parameter|Other weighted penalty",
	"patience":                 "parameter|Patience",
	"population":               "parameter|Population",
	"recombination":            "parameter|Recombination",
	"replacement":              "parameter|Replacement",
	"sample":                   "parameter|Sample",
	"seed":                     "parameter|Seed",
	"selection":                "parameter|Selection",
	"similarity":               "parameter|Similarity",
	"step":                     "parameter|Step",
	"steps":                    "parameter|Steps",
	"tabu":                     "parameter|Tabu",
	"tau":                      "parameter|Tau",
	"term-clash-penalty":       "parameter|Term clash penalty",
	"term-gaps-penalty":        "parameter|Term gaps penalty",
	"threads":                  "parameter|Threads",
	"tournament":               "parameter|Tournament",
	"tries":                    "parameter|Tries",
	"weights":                  "parameter|Weights",
}

// Label returns what the window calls the parameter of that key, even one that this version lacks.
func Label(key string) message.Text {
	if label, known := labels[key]; known {
		return message.New(label)
	}
	return message.Capitalised(message.Verbatim(key))
}
