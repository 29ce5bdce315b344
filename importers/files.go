package importers

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/termweave/termweave/importers/internal/benchmark"
	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/fet"
	"github.com/termweave/termweave/importers/internal/itc2019"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Endings lists the endings of the files that can be imported.
func Endings() []string {
	return []string{".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt", ".xls", ".html", ".htm", ".fet", ".tim", ".ctt", ".stu", ".xml", ".exam"}
}

// Files are opened files, which can be previewed and planned with any options.
// They are not safe for concurrent use.
type Files struct {
	files []*file
	// strays name what a folder holds besides forms, and unread the files beside forms in which the last reading found no list.
	strays, unread []message.Text
}

type file struct {
	path, name string
	data       []byte
	// book is the spreadsheet as last decoded, with encoding.
	book     *cells.Book
	encoding string
}

// Open reads the files, and reports all that cannot be read. Of a folder, it reads the instructors' forms.
func Open(paths ...string) (*Files, error) {
	if len(paths) == 0 {
		return nil, misuse("there is no file to import")
	}
	files := &Files{}
	var faults []error
	for _, path := range paths {
		if info, err := os.Stat(path); len(paths) > 1 && isLeftover(path) {
			continue
		} else if err == nil && info.IsDir() {
			faults = append(faults, files.addFolder(path))
			continue
		}
		data, err := load(path)
		files.files, faults = append(files.files, &file{path: path, name: filepath.Base(path), data: data}), append(faults, err)
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	if files.files == nil {
		return nil, misuse("there is no file to import")
	}
	return files, nil
}

func load(path string) ([]byte, error) {
	tooLarge := message.Error("{path} is larger than the limit of {limit} MB; split it", message.With("path", path), message.With("limit", cells.MaxFileSize>>20))
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, message.New("{path}: file does not exist; check the name and the folder", message.With("path", path)).Err(fs.ErrNotExist)
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, message.Error("{path} is a folder; choose the files in it", message.With("path", path))
	case info.Size() > cells.MaxFileSize:
		return nil, tooLarge
	}
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer source.Close()
	// A pipe states no size.
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(source, cells.MaxFileSize+1)); err != nil {
		return nil, err
	}
	if data.Len() > cells.MaxFileSize {
		return nil, tooLarge
	}
	return data.Bytes(), nil
}

func (f *file) ending() string { return strings.ToLower(filepath.Ext(f.path)) }

// isProject reports whether the file holds a whole project rather than lists.
func (f *file) isProject() bool {
	switch f.ending() {
	case ".fet", ".tim", ".ctt", ".stu", ".exam":
		return true
	}
	return f.isProblem2019()
}

func (f *file) project(periods int) (p *timetable.Project, notes []message.Text, err error) {
	content := bytes.NewReader(f.data)
	switch f.ending() {
	case ".fet":
		p, notes, err = fet.Read(content)
	case ".tim":
		p, notes, err = benchmark.ReadTim(content)
	case ".xml":
		p, notes, err = itc2019.ReadProblem(f.data)
	case ".exam":
		p, notes, err = benchmark.ReadExam(content)
	case ".ctt":
		p, notes, err = benchmark.ReadCtt(content)
	default:
		p, notes, err = benchmark.ReadToronto(content, f.examList(), periods)
	}
	if errors.Is(err, benchmark.ErrNoPeriods) {
		return nil, nil, misuse("{file}: {cause}", message.With("file", f.name), message.With("cause", message.Of(err)))
	}
	if err != nil {
		return nil, nil, message.Error("{file}: {cause}", message.With("file", f.name), message.Cause("cause", err))
	}
	return p, notes, nil
}

// examList is the .crs file beside a .stu file, or nil.
func (f *file) examList() io.Reader {
	for _, ending := range []string{".crs", ".CRS"} {
		if data, err := load(strings.TrimSuffix(f.path, filepath.Ext(f.path)) + ending); err == nil {
			return bytes.NewReader(data)
		}
	}
	return nil
}

func (f *file) spreadsheet(encoding string) (*cells.Book, error) {
	switch {
	case f.book != nil && (f.book.Encoding == "" || f.encoding == encoding):
		return f.book, nil
	case f.ending() == ".sln" || f.ending() == ".sol" || f.isSolution2019():
		return nil, message.Error("{file} is a solution, not a problem; score it with check --timetable", message.With("file", f.name))
	case f.ending() == ".crs":
		return nil, message.Error("{file} lists only exams; import the .stu file beside it", message.With("file", f.name))
	case bytes.HasPrefix(f.data, []byte("SQLite format 3")): //wording:fixed How such a file starts.
		return nil, message.Error("{file} is a project or another database, not a spreadsheet; open it, or export its data and import that", message.With("file", f.name))
	}
	book, err := cells.Read(f.data, encoding)
	if err != nil {
		return nil, message.Error("{file}: {cause}", message.With("file", f.name), message.Cause("cause", err))
	}
	f.book, f.encoding = book, encoding
	return book, nil
}
