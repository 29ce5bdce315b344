// Command wording reads the source for what users read. It lists text that
// escapes the catalogue, and messages whose placeholders and values disagree.
//
//	go run ./internal/dev/wording [-template] [PACKAGE...]
//
// With -template it writes the catalogue instead, as a gettext template.
package main

import (
	"flag"
	"fmt"
	"os"
	"strings"

	"golang.org/x/tools/go/packages"
)

func main() {
	template := flag.Bool("template", false, "write the catalogue of messages")
	flag.Parse()
	found, err := survey(flag.Args()...)
	if err == nil && *template {
		err = found.writeTemplate(os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
	for _, fault := range found.faults {
		fmt.Fprintln(os.Stderr, fault)
	}
	if len(found.faults) > 0 {
		os.Exit(1)
	}
}

// survey reads the packages, or the whole product when none is named.
func survey(patterns ...string) (*findings, error) {
	if len(patterns) == 0 {
		patterns = []string{"./..."}
	}
	mode := packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo | packages.NeedCompiledGoFiles
	loaded, err := packages.Load(&packages.Config{Mode: mode, BuildFlags: []string{"-tags=ci"}}, patterns...)
	if err != nil {
		return nil, err
	}
	found := newFindings()
	for _, pkg := range loaded {
		if len(pkg.Errors) > 0 {
			return nil, pkg.Errors[0]
		}
		found.noteSuppliers(pkg)
	}
	for _, pkg := range loaded {
		if !servesTests(pkg.PkgPath) {
			for _, file := range pkg.Syntax {
				newReader(found, pkg, file).read()
			}
		}
	}
	return found, nil
}

func servesTests(path string) bool {
	name := path[strings.LastIndex(path, "/")+1:]
	helps := strings.Contains(path, "/internal/dev/") || strings.HasPrefix(name, "test") || strings.HasSuffix(name, "test")
	return helps && !strings.Contains(path, "/testdata/")
}
