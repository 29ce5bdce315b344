package store

import (
	"errors"
	"io/fs"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"

	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable/message"
)

func backupFolder(project string) string { return safefile.Resolve(project) + ".backups" }

// ownBackupFolder is for a user who may change the project, but not the folder that another user made.
func ownBackupFolder(project string) string {
	name := strconv.Itoa(os.Getuid())
	if account, err := user.Current(); err == nil {
		name = strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsDigit(r) {
				return r
			}
			return '-'
		}, account.Username)
	}
	return backupFolder(project) + "-" + name
}

// backupFolders lists the common folder, and those that users have of their own.
func backupFolders(project string) []string {
	common := backupFolder(project)
	folders := []string{common}
	entries, _ := os.ReadDir(filepath.Dir(common))
	for _, entry := range entries {
		if entry.IsDir() && strings.HasPrefix(entry.Name(), filepath.Base(common)+"-") {
			folders = append(folders, filepath.Join(filepath.Dir(common), entry.Name()))
		}
	}
	return folders
}

// keepCopy adds a file to the backups, named after the project's last change.
func keepCopy(project, suffix string, fill func(temporary string) error) (path string, err error) {
	info, err := os.Stat(project)
	if err != nil {
		return "", err
	}
	name := info.ModTime().UTC().Format(backupStamp) + suffix
	path = filepath.Join(backupFolder(project), name)
	if err = writeBackup(path, info, fill); errors.Is(err, fs.ErrPermission) {
		path = filepath.Join(ownBackupFolder(project), name)
		err = writeBackup(path, info, fill)
	}
	return path, err
}

func writeBackup(path string, project fs.FileInfo, fill func(temporary string) error) error {
	// Another user's backup counts only if this one can read it.
	if file, err := os.Open(path); err == nil {
		return file.Close()
	}
	if err := makeBackupFolder(filepath.Dir(path), project); err != nil {
		return err
	}
	return safefile.Replace(path, func(temporary string) error {
		// Students' names must be no easier to read in a backup, and no harder.
		_ = os.Chmod(temporary, project.Mode().Perm()|0o200)
		safefile.ShareLike(temporary, project)
		return fill(temporary)
	})
}

// makeBackupFolder opens a new folder to those who share the project, whatever its maker's umask.
func makeBackupFolder(folder string, project fs.FileInfo) error {
	err := os.Mkdir(folder, 0o777)
	isNew := err == nil
	if !isNew && !errors.Is(err, fs.ErrExist) {
		return err
	}
	made, err := os.Stat(folder)
	switch {
	case err != nil || !made.IsDir():
		return message.Error("{folder} is not a folder. Move it away, so that the backups can go there", message.With("folder", folder))
	case !isNew:
		return nil
	}
	shared := project.Mode().Perm() & 0o066
	entering := (shared & 0o044) >> 2
	safefile.ShareLike(folder, project)
	// File systems without permissions refuse this, and lose nothing by it.
	_ = os.Chmod(folder, made.Mode()|shared|entering)
	return nil
}
