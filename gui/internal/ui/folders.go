package ui

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// LastFolder returns the folder last used for the purpose, or else for a
// project, or else the user's documents.
func LastFolder(purpose Purpose) string {
	for _, p := range []Purpose{purpose, ForProject} {
		if folder := fyne.CurrentApp().Preferences().String("folder." + string(p)); isFolder(folder) {
			return folder
		}
	}
	return DocumentsFolder()
}

// RememberFolder sets where the next file dialog for the purpose starts.
func RememberFolder(purpose Purpose, folder string) {
	fyne.CurrentApp().Preferences().SetString("folder."+string(purpose), folder)
}

// DocumentsFolder returns the user's documents folder, or their home if they have none.
func DocumentsFolder() string {
	if folder := filepath.Join(homeFolder(), documents); isFolder(folder) {
		return folder
	}
	return homeFolder()
}

func homeFolder() string {
	if home, err := os.UserHomeDir(); err == nil && isFolder(home) {
		return home
	}
	return os.TempDir()
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

type usualFolder struct {
	name, path string
	icon       fyne.Resource
}

func usualFolders() []usualFolder {
	home := homeFolder()
	folders := []usualFolder{
		{Say("Home"), home, theme.HomeIcon()},
		{Say("Documents"), filepath.Join(home, documents), theme.DocumentIcon()},
		{Say("Desktop"), filepath.Join(home, desktopFolder), theme.DesktopIcon()},
		{Say("Downloads"), filepath.Join(home, downloads), theme.DownloadIcon()},
	}
	if runtime.GOOS != "windows" {
		folders = append(folders, usualFolder{Say("Computer"), "/", theme.StorageIcon()})
	}
	for drive := 'C'; runtime.GOOS == "windows" && drive <= 'Z'; drive++ {
		folders = append(folders, usualFolder{string(drive) + ":", string(drive) + `:\`, theme.StorageIcon()})
	}
	return slices.DeleteFunc(folders, func(f usualFolder) bool { return !isFolder(f.path) })
}

type folderEntry struct {
	name     string
	folder   bool
	modified time.Time
}

func (e folderEntry) row() Row {
	if e.folder {
		return Row{Icon: theme.FolderIcon(), Tint: theme.ColorNamePrimary, Text: e.name}
	}
	return Row{Icon: theme.FileIcon(), Text: e.name, Aside: Moment(e.modified)}
}

// The usual folders have these names on disk, whatever the system shows for them.
//
//wording:fixed names of folders
const documents, desktopFolder, downloads = "Documents", "Desktop", "Downloads"

// listFolder lists folders and then files, leaving out hidden ones and Excel's lock files.
func listFolder(folder string, endings []string) ([]folderEntry, error) {
	all, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var folders, files []folderEntry
	for _, entry := range all {
		name := entry.Name()
		info, err := os.Stat(filepath.Join(folder, name))
		switch {
		case err != nil, strings.HasPrefix(name, "."), strings.HasPrefix(name, "~$"):
		case info.IsDir():
			folders = append(folders, folderEntry{name: name, folder: true})
		case hasEnding(name, endings):
			files = append(files, folderEntry{name: name, modified: info.ModTime()})
		}
	}
	byName := func(a, b folderEntry) int { return cmp.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	return append(folders, files...), nil
}
