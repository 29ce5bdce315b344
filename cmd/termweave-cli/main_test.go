package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/spf13/pflag"
)

var update = flag.Bool("update", false, "rewrite the scripts' golden files")

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){program: main}) }

// probes are commands that pass where the system lets a script confine a process so.
var probes = map[string][]string{
	"own-disk":     {"unshare", "--mount", "mount", "-t", "tmpfs", "none", os.TempDir()},
	"drop-rights":  {"setpriv", "--bounding-set=-dac_override,-dac_read_search", "true"},
	"own-terminal": {"script", "-qec", "true", os.DevNull},
	"other-users":  {"unshare", "--mount", "sh", "-c", "mount -t tmpfs none /mnt && setpriv --reuid 5001 true"},
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata", ContinueOnError: true, UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("XDG_CACHE_HOME", filepath.Join(env.WorkDir, ".cache"))
			return os.CopyFS(env.WorkDir, os.DirFS("testdata/inputs"))
		},
		Condition: func(name string) (bool, error) {
			switch name {
			case "root":
				return os.Geteuid() == 0, nil
			case "race":
				build, _ := debug.ReadBuildInfo()
				return slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"}), nil
			}
			if probe, known := probes[name]; known {
				return exec.Command(probe[0], probe[1:]...).Run() == nil, nil
			}
			return false, fmt.Errorf("unknown condition %q", name)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "result": result, "await": await},
	})
}

// exits runs a command, and checks its exit status: exits 3 termweave-cli check a.csv
func exits(ts *testscript.TestScript, _ bool, arguments []string) {
	got, err := 0, ts.Exec(arguments[1], arguments[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	if ts.Check(err); fmt.Sprint(got) != arguments[0] {
		ts.Fatalf("the exit status is %d", got)
	}
}

// result checks that the standard output is one JSON object, and has these values: result hard=0 rules={}
func result(ts *testscript.TestScript, _ bool, arguments []string) {
	var object map[string]json.RawMessage
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &object))
	for _, argument := range arguments {
		if key, want, _ := strings.Cut(argument, "="); string(object[key]) != want {
			ts.Fatalf("%s is %s, want %s", key, object[key], want)
		}
	}
}

// await waits until a file that a background command writes has a match: await log '% after'
func await(ts *testscript.TestScript, _ bool, arguments []string) {
	pattern := regexp.MustCompile(arguments[1])
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if text, _ := os.ReadFile(ts.MkAbs(arguments[0])); pattern.Match(text) {
			return
		}
	}
	ts.Fatalf("%s never matched", arguments[0])
}

func TestEveryCommandAndFlagIsDocumented(t *testing.T) {
	manual, err := os.ReadFile("../../docs/command-line.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, command := range rootCommand(newConsole(nil, nil)).Commands() {
		if !strings.Contains(command.Example, program+" "+command.Name()) || !regexp.MustCompile("(`|## |`termweave-cli )"+command.Name()).Match(manual) {
			t.Errorf("%s lacks an example, or a place in the manual", command.Name())
		}
		_, section, own := strings.Cut(string(manual), "\n## "+command.Name()+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		command.Flags().VisitAll(func(f *pflag.Flag) {
			place := section
			if describedOnce := f.Name == "json" || f.Name == "periods"; describedOnce || !own {
				place = string(manual)
			}
			if !strings.Contains(place, "--"+f.Name) {
				t.Errorf("the manual lacks %s --%s", command.Name(), f.Name)
			}
		})
	}
}
