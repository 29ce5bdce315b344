package workflow

import (
	"io/fs"
	"os"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// WriteStarter writes a project to try, as a project file or a data workbook by the path's ending.
func WriteStarter(path string, p *timetable.Project) (warnings []message.Text, err error) {
	if IsProject(path) {
		session, err := Create(path, p)
		if err != nil {
			return nil, err
		}
		return nil, session.Close()
	}
	if err := checkNewWorkbook(path); err != nil {
		return nil, err
	}
	return Export(path, p, exporters.Options{Views: []exporters.View{exporters.Data}})
}

// WriteTemplate writes an empty data workbook to a path that is not taken.
func WriteTemplate(path string) error {
	if err := checkNewWorkbook(path); err != nil {
		return err
	}
	return SaveTemplate(path)
}

// SaveTemplate is WriteTemplate for a path that the user has agreed to replace.
func SaveTemplate(path string) error { return safefile.Write(path, exporters.WriteTemplate) }

// checkNewWorkbook refuses a name that is taken, since that file may have been filled in.
func checkNewWorkbook(path string) error {
	if format, _ := exporters.FormatOf(path); format != exporters.Excel {
		return Misuse(message.Error("{path} is not a workbook's name: end it in {ending}", message.With("path", path), message.With("ending", string(exporters.Excel))))
	}
	if _, err := os.Lstat(path); err == nil {
		return safefile.Explain("write", path, fs.ErrExist)
	}
	return nil
}
