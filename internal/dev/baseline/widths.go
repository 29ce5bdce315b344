package main

import (
	"bufio"
	"errors"
	"fmt"
	"go/token"
	"go/types"
	"os"
	"strings"

	"golang.org/x/tools/go/gcexportdata"
)

// checkWidths fails for a named number type that is of another kind than in its baseline.
// apidiff lets one grow, although a program may convert, shift or encode it by its size.
func checkWidths(baselines []string) error {
	released := map[string]*types.Package{}
	var paths []string
	for _, baseline := range baselines {
		pkg, err := readBaseline(baseline)
		if err != nil {
			return err
		}
		released[pkg.Path()], paths = pkg, append(paths, pkg.Path())
	}
	current, err := loadTypes(".", paths)
	faults := []error{err}
	for _, pkg := range current {
		faults = append(faults, changedWidths(released[pkg.PkgPath], pkg.Types))
	}
	return errors.Join(faults...)
}

func changedWidths(released, current *types.Package) error {
	var faults []error
	for _, name := range released.Scope().Names() {
		was, isType := released.Scope().Lookup(name).(*types.TypeName)
		now := current.Scope().Lookup(name)
		if !isType || now == nil {
			continue
		}
		if basic, ok := was.Type().Underlying().(*types.Basic); ok && was.Exported() && !types.Identical(basic, now.Type().Underlying()) {
			faults = append(faults, fmt.Errorf("%s.%s: changed from %s to %s, which breaks programs written against the last release",
				released.Name(), name, basic, now.Type().Underlying()))
		}
	}
	return errors.Join(faults...)
}

func readBaseline(path string) (*types.Package, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data := bufio.NewReader(file)
	name, err := data.ReadString('\n')
	if err != nil {
		return nil, err
	}
	return gcexportdata.Read(data, token.NewFileSet(), map[string]*types.Package{}, strings.TrimSpace(name))
}
