package importers

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// isLeftover recognises what Excel, LibreOffice and file managers leave in a folder.
func isLeftover(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	return strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".~lock.") || strings.HasPrefix(name, "._") ||
		slices.Contains([]string{".ds_store", "thumbs.db", "desktop.ini", "__macosx"}, name)
}

// addFolder takes a folder's forms, and notes the rest. It opens only spreadsheets, since closing a project's file would drop its locks.
func (f *Files) addFolder(folder string) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	before := len(f.files)
	for _, entry := range entries {
		one := &file{path: filepath.Join(folder, entry.Name()), name: entry.Name()}
		if isLeftover(one.path) {
			continue
		}
		if info, err := os.Stat(one.path); err == nil && info.Mode().IsRegular() && slices.Contains([]string{".xlsx", ".xlsm", ".ods", ".xls", ".csv"}, one.ending()) {
			if one.data, err = load(one.path); err == nil {
				_, err = one.spreadsheet("")
			}
			if err != nil {
				f.strays = append(f.strays, message.New("{file} ({reason})", message.With("file", one.name), message.With("reason", message.Of(err))))
				continue
			}
			if one.forms("") != nil {
				f.files = append(f.files, one)
				continue
			}
		}
		f.strays = append(f.strays, message.Verbatim(one.name))
	}
	if len(f.files) == before {
		return message.Error("{path} is a folder with no wish forms; choose the files in it", message.With("path", folder))
	}
	return nil
}
