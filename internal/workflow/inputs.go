package workflow

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable/message"
)

// Inputs are the files that a piece of work reads, and so must not write.
type Inputs []string

// InputsOf lists the files that reading the path reads.
func InputsOf(path string) Inputs {
	if ending := filepath.Ext(path); strings.EqualFold(ending, ".stu") {
		stem := strings.TrimSuffix(path, ending)
		return Inputs{path, stem + ".crs", stem + ".CRS"}
	}
	return Inputs{path}
}

// Spare refuses an output that is one of the inputs, by whatever name or link.
func (inputs Inputs) Spare(output string) error {
	// Writing goes to the resolved path, which exists even for "missing/../input.csv".
	target, err := os.Stat(safefile.Resolve(output))
	if err != nil || !target.Mode().IsRegular() {
		return nil
	}
	same := slices.IndexFunc(inputs, func(input string) bool {
		source, err := os.Stat(input)
		return err == nil && os.SameFile(source, target)
	})
	if same < 0 {
		return nil
	}
	refusal := message.New("{output} is the input, and writing there would destroy it. Choose another name", message.With("output", output))
	if inputs[same] != output {
		refusal = message.New("{output} is the input {input}, and writing there would destroy it. Choose another name", message.With("output", output), message.With("input", inputs[same]))
	}
	return refusal.Err(&exporters.UsageError{Message: refusal.For(message.Reader{})})
}
