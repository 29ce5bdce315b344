// Package desktop hands files and folders to the programs that the user opens them with.
package desktop

import (
	"os"
	"path/filepath"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable/message"
)

// ErrNoProgram says that nothing on this computer opens such a file.
var ErrNoProgram = message.Error("no program on this computer is set up to open it. Install one, or open it yourself")

// Open shows a file or folder in its usual program. It may wait some seconds to learn whether that started.
func Open(path string) error {
	// A whole path cannot be taken for an option or an address.
	whole, err := filepath.Abs(path)
	if err == nil {
		_, err = os.Stat(whole)
	}
	if err == nil {
		err = open(whole)
	}
	return safefile.Explain(safefile.Opening, path, err)
}
