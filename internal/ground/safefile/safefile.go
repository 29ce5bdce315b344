// Package safefile replaces files whole or not at all, and puts the system's
// file errors in the user's terms.
package safefile

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write makes the file at path from what write produces. If anything fails, a
// file already there stays as it was. Errors of write's own pass unchanged.
func Write(path string, write func(io.Writer) error) error {
	if info, err := os.Stat(path); err == nil && info.Mode()&(fs.ModeDevice|fs.ModeNamedPipe) != 0 {
		// Renaming over a pipe or device would destroy it.
		return fill(path, path, write)
	}
	return Replace(path, func(temporary string) error { return fill(path, temporary, write) })
}

func fill(path, actual string, write func(io.Writer) error) error {
	file, err := os.OpenFile(actual, os.O_WRONLY, 0)
	if err != nil {
		return Explain(Writing, path, err)
	}
	buffer := bufio.NewWriterSize(file, 64<<10)
	err = write(buffer)
	// The buffer remembers a failed write, even one that write reworded or ignored.
	if failure := errors.Join(buffer.Flush(), file.Close()); failure != nil {
		return Explain(Writing, path, failure)
	}
	return err
}

// Replace is Write for a maker that needs a path: it is given that of an empty
// file beside the target.
func Replace(path string, build func(temporary string) error) error {
	target := Resolve(path)
	temporary, err := reserve(target)
	if err != nil {
		return Explain(Writing, path, err)
	}
	defer func() { _ = removeTemporary(temporary) }()
	if err := build(temporary); err != nil {
		return err
	}
	return Explain(Writing, path, commit(temporary, target))
}

// CheckWritable reports whether Write could start, so that long work can be
// refused before it is done.
func CheckWritable(path string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil
	}
	temporary, err := reserve(Resolve(path))
	if err == nil {
		err = removeTemporary(temporary)
	}
	return Explain(Writing, path, err)
}

// Resolve returns the absolute path of the file itself, past any symbolic
// links. The file need not exist.
func Resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return path
}

// reserve makes an empty file beside the target, with the target's permissions.
func reserve(target string) (string, error) {
	old, err := os.Stat(target)
	exists := err == nil
	if exists {
		if err := mayOverwrite(target, old); err != nil {
			return "", err
		}
	}
	file, err := createTemporary(filepath.Dir(target))
	if errors.Is(err, fs.ErrNotExist) {
		return "", errNoFolder
	} else if err != nil {
		return "", err
	}
	if exists {
		// File systems without permissions refuse this, and lose nothing by it.
		_ = file.Chmod(old.Mode().Perm())
		ShareLike(file.Name(), old)
	}
	return file.Name(), file.Close()
}

// mayOverwrite honours a file's own protection, which renaming would bypass.
func mayOverwrite(target string, info fs.FileInfo) error {
	if info.IsDir() {
		return ErrFolder
	}
	file, err := os.OpenFile(target, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

func commit(temporary, target string) error {
	if err := flush(temporary, os.O_WRONLY); err != nil {
		return err
	}
	if err := renameTemporary(temporary, target); err != nil {
		return err
	}
	// Windows and some network file systems cannot sync a folder.
	_ = flush(filepath.Dir(target), os.O_RDONLY)
	return nil
}

func flush(path string, flag int) error {
	file, err := os.OpenFile(path, flag, 0)
	if err != nil {
		return err
	}
	return errors.Join(file.Sync(), file.Close())
}
