package main

import (
	"slices"
	"strings"
	"testing"
)

func TestEachKindOfFaultIsFoundAndNothingElse(t *testing.T) {
	found, err := survey("./testdata/faulty")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, fault := range found.faults {
		got = append(got, strings.TrimPrefix(fault, "testdata/faulty/faulty.go:"))
	}
	want := []string{
		`25: "No rooms" escapes the catalogue`,
		"26: the placeholder {room} has no value",
		"27: the message has no placeholder {room}",
		"28: the pattern is malformed: {room} is not closed",
		"29: a pattern is not a constant, so the catalogue cannot list it",
		"30: a pattern is built from fragments",
		"31: Plural gives English; use a message",
		`32: message.New("Full") becomes English; keep it a message`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("found:\n%s", strings.Join(got, "\n"))
	}
	var template strings.Builder
	if err := found.writeTemplate(&template); err != nil || !strings.Contains(template.String(), "msgctxt \"verb\"\nmsgid \"Open\"\nmsgstr \"\"\n") {
		t.Errorf("the template is %s (%v)", &template, err)
	}
}
