package tuning

import (
	"math"
	"runtime"
	"strconv"
	"strings"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable/message"
)

// Parameter is a value of a solve that the user types or picks.
type Parameter struct {
	solver.Parameter
	Advice message.Text
}

// Parameters lists a method's own parameters.
func Parameters(method Method) (parameters []Parameter) {
	for _, p := range method.Parameters {
		parameters = append(parameters, Parameter{p, p.SayHelp()})
	}
	return parameters
}

func whole(key string, least, most float64, advice message.Text) Parameter {
	return Parameter{solver.Parameter{Key: key, Min: least, Max: most, Whole: true}, advice}
}

// Seed describes Form.Seed.
func Seed() Parameter {
	return whole("seed", 0, math.MaxUint64, message.New("Empty draws a new one each time."))
}

// Threads describes Form.Threads.
func Threads() Parameter {
	return whole("threads", 1, 256, message.New("Empty uses all {cores, plural, one {# core} other {# cores}}.", message.With("cores", runtime.GOMAXPROCS(0))))
}

// Iterations describes Form.Iterations.
func Iterations(method Method) Parameter {
	return whole("iterations", 1, 1<<62, message.New("Replaces the time limit, so that a seed repeats exactly. One is {step}.", message.With("step", method.SayStep())))
}

func (p Parameter) numeric() bool { return len(p.Choices) == 0 && p.Max > p.Min }

// A limit that only guards the number's type is not worth reading.
func (p Parameter) bounded() bool { return p.numeric() && p.Max < math.MaxInt32 }

// Limits gives a number's range, or no text.
func (p Parameter) Limits() message.Text {
	if !p.bounded() {
		return message.Text{}
	}
	return message.New("From {least} to {most}.", message.With("least", readable(p.Min)), message.With("most", readable(p.Max)))
}

// readable groups the digits of a number too long to count them by eye.
func readable(number float64) message.Text {
	if number >= 1e6 && number <= math.MaxInt32 {
		return message.New("{count, number}", message.With("count", int(number)))
	}
	return message.New("{count}", message.With("count", number))
}

// Read returns what was typed, with a decimal comma read as a point, and what is wrong with it.
func (p Parameter) Read(typed string) (string, error) {
	if !p.numeric() || typed == "" {
		return typed, nil
	}
	if !p.Whole {
		typed = strings.Replace(typed, ",", ".", 1)
	}
	number, fault := strconv.ParseFloat(typed, 64)
	if p.Whole {
		_, fault = strconv.ParseUint(strings.TrimPrefix(typed, "-"), 10, 64)
	}
	if fault == nil && number >= p.Min && number <= p.Max {
		return typed, nil
	}
	var pattern message.Pattern
	switch {
	case p.Whole && p.bounded():
		pattern = "{key, capitalised} must be a whole number from {least} to {most}."
	case p.Whole:
		pattern = "{key, capitalised} must be a whole number, {least} or more."
	case p.bounded():
		pattern = "{key, capitalised} must be a number from {least} to {most}."
	default:
		pattern = "{key, capitalised} must be a number, {least} or more."
	}
	return typed, message.Error(pattern, message.With("key", p.Key), message.With("least", readable(p.Min)), message.With("most", readable(p.Max)))
}
