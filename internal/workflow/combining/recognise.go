package combining

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/combine"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// MayBeOthers reports cheaply whether the files could be other departments' projects: any project file, or only workbooks with a week and courses.
func MayBeOthers(paths []string) bool {
	return slices.ContainsFunc(paths, workflow.IsProject) ||
		len(paths) > 0 && !slices.ContainsFunc(paths, func(path string) bool { return !hasSheets(path, workbook.Week, workbook.Courses) })
}

// hasSheets reads only the list of a workbook's sheets.
func hasSheets(path string, tables ...workbook.Table) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || !strings.EqualFold(filepath.Ext(path), ".xlsx") {
		return false
	}
	archive, err := zip.OpenReader(path)
	if err != nil {
		return false
	}
	defer archive.Close()
	list, err := archive.Open("xl/workbook.xml") //wording:fixed The part's name.
	if err != nil {
		return false
	}
	defer list.Close()
	type sheet struct {
		Name string `xml:"name,attr"`
	}
	var book struct {
		Sheets []sheet `xml:"sheets>sheet"`
	}
	return xml.NewDecoder(io.LimitReader(list, 1<<20)).Decode(&book) == nil && !slices.ContainsFunc(tables, func(table workbook.Table) bool {
		return !slices.ContainsFunc(book.Sheets, func(s sheet) bool { return strings.EqualFold(s.Name, table.Title()) })
	})
}

// Recognise reads the files if they are other departments' projects. It returns nil for workbooks that are lists of the project's own,
// or that a plain import reads just as well. The base is nil if the project is new.
func Recognise(base *timetable.Project, into string, paths []string) (*Files, error) {
	if slices.ContainsFunc(paths, workflow.IsProject) {
		return Read(into, paths...)
	}
	if base == nil {
		base = timetable.New()
	}
	if len(base.Sections) == 0 && len(paths) == 1 || !MayBeOthers(paths) {
		return nil, nil
	}
	// A workbook that cannot stand alone is a list, and importing it tells of any faults.
	files, _ := Read(into, paths...)
	if files == nil {
		return nil, nil
	}
	var earlier []*timetable.Project
	if len(base.Sections) > 0 {
		earlier = append(earlier, base)
	}
	wanted := false
	for i, file := range files.files {
		p, exported := file.Project, hasSheets(paths[i], workbook.Project, workbook.Rules)
		returning := p.HandedBack.LastID != 0 && p.HandedBack != base.HandedBack || len(p.Sources) == 0 && combine.EarlierCopy(base, file) >= 0
		for _, other := range earlier {
			if !returning && !areApart(p, other, exported) {
				return nil, nil
			}
			wanted = wanted || returning || exported || differ(p, other)
		}
		earlier = append(earlier, p)
	}
	if !wanted {
		return nil, nil
	}
	return files, nil
}

// areApart reports whether two projects are of different departments: by their names, or for an exported workbook without any, by its courses.
func areApart(p, other *timetable.Project, exported bool) bool {
	theirs, own := combine.Teaching(p), combine.Teaching(other)
	if len(theirs) > 0 && len(own) > 0 {
		same := func(d timetable.Department) bool { return timetable.Fold(d.Name) == timetable.Fold(theirs[0].Name) }
		return !slices.ContainsFunc(own, same) && !mostlyIn(p, other)
	}
	return exported && !mostlyIn(p, other)
}

// mostlyIn reports whether half the courses of the smaller project are in the other, by code and title.
func mostlyIn(p, other *timetable.Project) bool {
	known, common := map[[2]string]bool{}, 0
	for _, course := range other.Courses {
		known[[2]string{course.Code, course.Title}] = true
	}
	for _, course := range p.Courses {
		if known[[2]string{course.Code, course.Title}] {
			common++
		}
	}
	return 2*common >= min(len(p.Courses), len(other.Courses))
}

// differ reports whether a plain import would put one project's week, rules or exclusions upon the other.
func differ(p, other *timetable.Project) bool {
	forAll := func(p *timetable.Project) (all []string) {
		for _, rule := range p.Rules {
			if rule.ID = 0; rule.Scope.Everything() && len(rule.Rooms) == 0 || len(rule.Scope.Tags) > 0 {
				all = append(all, fmt.Sprint(rule))
			}
		}
		for _, e := range p.Exclusions {
			if e.ID = 0; e.Holder.Kind == timetable.Everyone {
				all = append(all, fmt.Sprint(e))
			}
		}
		slices.Sort(all)
		return all
	}
	return !reflect.DeepEqual(p.Week, other.Week) || !slices.Equal(forAll(p), forAll(other))
}
