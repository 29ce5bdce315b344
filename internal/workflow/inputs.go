package workflow

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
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
	switch {
	case same < 0:
		return nil
	case inputs[same] == output:
		return &exporters.UsageError{Message: fmt.Sprintf("%s is the input, and writing there would destroy it. Choose another name", output)}
	}
	return &exporters.UsageError{Message: fmt.Sprintf("%s is the input %s, and writing there would destroy it. Choose another name", output, inputs[same])}
}
