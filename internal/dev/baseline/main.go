// Command baseline records a release's exported names, for apidiff to compare later versions with.
//
//	go run ./internal/dev/baseline SOURCE FOLDER
//	go run ./internal/dev/baseline -widths FILE...
//
// It writes what apidiff -w does, a file for each public package, but without
// source positions, which would hold the paths of the machine that it ran on.
// With -widths it makes the one comparison that apidiff is too lenient for.
package main

import (
	"bytes"
	"fmt"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

func main() {
	var err error
	switch arguments := os.Args[1:]; {
	case len(arguments) > 1 && arguments[0] == "-widths":
		err = checkWidths(arguments[1:])
	case len(arguments) == 2:
		err = record(arguments[0], arguments[1])
	default:
		fmt.Fprintln(os.Stderr, "Usage: baseline SOURCE FOLDER, or baseline -widths FILE...")
		os.Exit(2)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func record(source, folder string) error {
	listed, err := packages.Load(&packages.Config{Dir: source, Mode: packages.NeedName}, "./...")
	if err != nil {
		return err
	}
	var public []string
	for _, pkg := range listed {
		if pkg.Name != "main" && !strings.Contains(pkg.PkgPath+"/", "/internal/") {
			public = append(public, pkg.PkgPath)
		}
	}
	if len(public) == 0 {
		return fmt.Errorf("%s has no public package", source)
	}
	loaded, err := loadTypes(source, public)
	if err != nil {
		return err
	}
	for _, pkg := range loaded {
		data := bytes.NewBufferString(pkg.PkgPath + "\n")
		if err := gcexportdata.Write(data, token.NewFileSet(), pkg.Types); err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(folder, path.Base(pkg.PkgPath)+".api"), data.Bytes(), 0o644); err != nil {
			return err
		}
	}
	return nil
}

func loadTypes(source string, paths []string) ([]*packages.Package, error) {
	loaded, err := packages.Load(&packages.Config{Dir: source, Mode: packages.NeedName | packages.NeedTypes, BuildFlags: []string{"-tags=ci"}}, paths...)
	for _, pkg := range loaded {
		if len(pkg.Errors) > 0 {
			return nil, pkg.Errors[0]
		}
	}
	return loaded, err
}
