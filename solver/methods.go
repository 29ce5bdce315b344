package solver

// Method describes a way of solving, for the window, the command line and the docs.
type Method struct {
	Name, Title string
	// Help says in a sentence or two what it is and where it comes from.
	Help string
	// Step is what Options.Iterations counts.
	Step       string
	Parameters []Parameter
}

// Parameter is one of a method's settings: one of Choices, or a number from Min to Max.
type Parameter struct {
	Key, Help, Default string
	Choices            []string
	Min, Max           float64
	Whole              bool
}

// Methods lists the methods, the default first.
func Methods() []Method {
	return []Method{{Name: "memetic", Title: "Memetic"}}
}
