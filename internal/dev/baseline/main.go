// Command baseline records a release's exported names, for apidiff to compare later versions with.
//
//	go run ./internal/dev/baseline SOURCE FOLDER
//
// It writes what apidiff -w does, a file for each public package, but without
// source positions, which would hold the paths of the machine that it ran on.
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
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "Usage: baseline SOURCE FOLDER")
		os.Exit(2)
	}
	if err := record(os.Args[1], os.Args[2]); err != nil {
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
	loaded, err := packages.Load(&packages.Config{Dir: source, Mode: packages.NeedName | packages.NeedTypes, BuildFlags: []string{"-tags=ci"}}, public...)
	if err != nil {
		return err
	}
	for _, pkg := range loaded {
		if len(pkg.Errors) > 0 {
			return pkg.Errors[0]
		}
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
