package output

import (
	"context"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// Request is an export whose file's ending picks the format.
type Request struct {
	Path    string
	Options Options
	// Before is what the changes view compares with: a run's number or name, or a timetable file.
	Before string
	// Each asks for a file for each holder, in the path's folder.
	Each bool
	List ListRequest
	// Like, if it names an original, asks for that file with the project's timetable in it.
	Like Sending
}

// Check reports an unknown ending, which need not wait for the input to be read.
func (r Request) Check() error {
	like := message.With("like", message.Remedy{Option: "like"})
	switch {
	case r.Like.Original == "" && (r.Like.Highlight || r.Like.Semester != ""):
		return misuse("highlights and a semester are for a file that is sent back; name its original with {like}", like)
	case r.Like.Original != "" && (r.Each || r.Before != "" || !r.List.isEmpty() || !reflect.DeepEqual(r.Options, Options{Reader: r.Options.Reader})):
		return misuse("a file that is sent back with {like} has the original's own rows and columns, so it takes no view, list or other choice of content", like)
	case r.Like.Original != "":
		return nil
	}
	_, err := exporters.FormatOf(r.Path)
	return err
}

// Opener opens the project for changes only if a list is to be saved in it.
func (r Request) Opener() workflow.Opener {
	if r.List.SaveAs != "" {
		return workflow.Open
	}
	return workflow.OpenToRead
}

// Write exports the input, and tells of warnings and of each file as they come.
func (r Request) Write(ctx context.Context, in *workflow.Input, warn func(...message.Text), wrote func(path string)) error {
	format, err := exporters.FormatOf(r.Path)
	if err != nil {
		return err
	}
	if r.List.SaveAs != "" && in.Session == nil {
		return misuse("{path} is not a project, so no list can be saved in it", message.With("path", in.Path))
	}
	if !r.List.isEmpty() {
		if r.Options.List, err = r.List.list(in.Project); err != nil {
			return err
		}
	}
	inputs := workflow.InputsOf(in.Path)
	if r.Before != "" {
		since, err := earlier(in, r.Before)
		if err != nil {
			return err
		}
		warn(since.Warnings...)
		since.Apply(&r.Options)
		if inputs = append(inputs, since.read...); len(r.Options.Views) == 0 {
			r.Options.Views = []View{exporters.Changes}
		}
	}
	parts := []exporters.Part{{FileName: filepath.Base(r.Path), Options: r.Options}}
	if r.Each {
		if parts, err = exporters.Split(format, in.Project, r.Options); err != nil {
			return err
		}
	}
	folder, _ := filepath.Split(r.Path)
	var outputs []workflow.Output
	for _, part := range parts {
		outputs = append(outputs, workflow.Output{Path: folder + part.FileName, Options: part.Options})
	}
	err = workflow.ExportAll(ctx, in.Project, inputs, outputs, func(path string, warnings []message.Text) {
		warn(warnings...)
		wrote(path)
	})
	if err == nil {
		err = r.List.save(in, r.Options.List)
	}
	needsNone := format == exporters.FET || slices.Contains(r.Options.Views, exporters.Data) || slices.Contains(r.Options.Views, exporters.Review)
	if err == nil && len(in.Project.Timetable) == 0 && !needsNone {
		warn(message.New("{path} has no timetable yet, so nothing is placed. Solve it first.", message.With("path", in.Path)))
	}
	return err
}

// earlier reads a run or a file.
func earlier(in *workflow.Input, name string) (Earlier, error) {
	if in.Session != nil {
		id, err := in.Session.FindRun(name)
		if err == nil {
			return earlierRun(in.Session, id)
		}
		if _, notNumber := strconv.Atoi(name); notNumber == nil || filepath.Ext(name) == "" {
			return Earlier{}, err
		}
	}
	return earlierFile(name, in.Project)
}
