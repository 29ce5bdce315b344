package main

import (
	"os"
	"strings"
	"testing"
)

func TestSkipsAndFailuresShowAndPassesAreQuiet(t *testing.T) {
	t.Chdir(t.TempDir())
	write := func(name, text string) {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	write("go.mod", "module trial\n")
	for _, c := range []struct {
		body, want string
		fails      bool
	}{
		{`t.Log("chatter"); t.Skip("the oven is absent")`, "SKIPPED 1: the oven is absent\n\ttrial.TestIt", false},
		{`t.Log("chatter")`, "ok  \ttrial", false},
		{`t.Error("burnt")`, "burnt", true},
		{`go panic("on fire"); select {}`, "on fire", true},
		{`missing()`, "undefined: missing", true},
	} {
		write("a_test.go", "package trial\nimport \"testing\"\nfunc TestIt(t *testing.T) { "+c.body+" }\n")
		var out strings.Builder
		err := run(&out, []string{"-vet=off", "."})
		if (err != nil) != c.fails || !strings.Contains(out.String(), c.want) || strings.Contains(out.String(), "chatter") {
			t.Errorf("%s ended in %v, with:\n%s", c.body, err, &out)
		}
	}
}
