package main

import (
	"bytes"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestCommandsSayNothingOutsideTheCatalogue(t *testing.T) {
	t.Chdir(t.TempDir())
	defer func(usual message.Reader) { workflow.Author = usual }(workflow.Author)
	workflow.Author = pseudo.Reader()
	b := testproject.New()
	b.Section("ALG", "2+1").Terms("CS-1").Instructors("Ada")
	b.Exclude(b.Instructor("Ada").Holder(), timetable.Undesirable, timetable.EveryDay, 0, 8)
	create := func(path string) {
		session, err := workflow.Create(path, b.Project)
		if err != nil || session.Close() != nil {
			t.Fatal(err)
		}
	}
	create("a.termweave")
	b.Section("BIO", "12").Terms("CS-1")
	create("b.termweave")

	// What scripts rely on is the same in every language.
	fixed := append(pseudo.Names(b.Project), program, "termweave xlsx pdf csv backups help completion bash fish zsh powershell version flags unplaced", "PROJECT FILE INPUT")
	root := rootCommand(newConsole(nil, nil))
	lines := []string{"--help"}
	fixed = append(fixed, slices.Concat(workflow.InputEndings(), outputEndings(), texts(output.Views()), texts(output.Papers()))...)
	fixed = append(append(fixed, texts(intake.Tables())...), "windows lengths exact fit keep round")
	for _, command := range root.Commands() {
		lines = append(lines, command.Name()+" --help")
		fixed = append(fixed, command.Use)
		command.Flags().VisitAll(func(f *pflag.Flag) { fixed = append(fixed, f.Name, f.Value.Type()) })
	}
	for _, method := range tuning.Methods() {
		lines, fixed = append(lines, "methods "+method.Name), append(fixed, method.Name)
		for _, p := range method.Parameters {
			fixed = append(append(fixed, p.Key, p.Default), p.Choices...)
		}
	}
	for _, rule := range b.Rules {
		fixed = append(fixed, string(rule.Kind))
	}
	const briefly = " --iterations 5 --threads 1"
	lines = append(lines, "methods", "methods x", "methods x y", "runs a.termweave", "undo a.termweave", "redo a.termweave", "backups b.termweave",
		"check a.termweave", "export a.termweave a.pdf", "solve a.termweave --out a.csv"+briefly, "solve a.termweave --repair"+briefly,
		"solve a.termweave --only x", "solve a.termweave --set x=1", "solve a.termweave --set x", "solve a.termweave --time x", "solve a.termweave --seed",
		"solve a.termweave --x", "solve -x", "solve", "solve x y", "solv", "check a.termweave", "check b.termweave", "solve b.termweave"+briefly,
		"runs a.termweave", "runs a.termweave --restore 1", "runs a.termweave --restore 9", "undo a.termweave", "redo a.termweave",
		"backups a.termweave", "backups a.termweave --restore 1", "backups a.termweave --restore 99", "export a.termweave a.xlsx --before 1",
		"export a.termweave a.pdf --from x", "check x.termweave", "sample c.termweave", "template c.xlsx", "template c.xlsx", "template c.pdf")
	for _, line := range lines {
		var out bytes.Buffer
		c := newConsole(&out, &out)
		c.reader = pseudo.Reader()
		root := rootCommand(c)
		root.SetOut(&out)
		c.execute(root, strings.Fields(line))
		folder, _ := os.Getwd()
		shown := regexp.MustCompile(`(?m)^  termweave-cli .*$`).ReplaceAllString(out.String(), "")
		if escapes := pseudo.Escapes(shown, append(fixed, line, folder)...); len(escapes) > 0 || shown == "" {
			t.Errorf("%s: %q escape from\n%s", line, escapes, shown)
		}
	}
}
