package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/termweave/termweave/timetable"
)

// enrolmentList writes a list in which each student takes five courses.
func enrolmentList(b *testing.B, header, format string, rows int) string {
	file, err := os.Create(filepath.Join(b.TempDir(), "list.csv"))
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	out := bufio.NewWriter(file)
	_, _ = fmt.Fprintln(out, header)
	for i := range rows {
		_, _ = fmt.Fprintf(out, format+"\n", i/5, 1000+i*37%(rows/100))
	}
	if err := out.Flush(); err != nil {
		b.Fatal(err)
	}
	return file.Name()
}

// BenchmarkImportMemory reports the peak resident memory of the whole command, SQLite's included.
func BenchmarkImportMemory(b *testing.B) {
	program := filepath.Join(b.TempDir(), "termweave-cli")
	if printed, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, printed)
	}
	run := func(b *testing.B, project, list string, added int) (megabytes float64) {
		command := exec.Command(program, "import", project, list)
		if printed, err := command.CombinedOutput(); err != nil || !bytes.Contains(printed, fmt.Appendf(nil, "Enrolments: %d added", added)) {
			b.Fatalf("%v: %s", err, printed)
		}
		return float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024
	}
	for _, shape := range []struct{ name, header, format string }{
		{"three_columns", "Student,Course,Section", "%08d,CS%d,1"},
		{"registry", "Term,Student ID,Last Name,First Name,Course Code,Course Title,Status", "Fall 2027,%08[1]d,Last%[1]d,First,CS %[2]d,Title %[2]d,Enrolled"},
	} {
		for _, rows := range []int{timetable.MaxEnrolments / 10, timetable.MaxEnrolments} {
			// Only an import into an existing project records an undo step.
			for _, into := range []string{"new", "existing"} {
				b.Run(fmt.Sprintf("%s/%d/%s", shape.name, rows, into), func(b *testing.B) {
					list, peak := enrolmentList(b, shape.header, shape.format, rows), 0.0
					for b.Loop() {
						project := filepath.Join(b.TempDir(), "p.termweave")
						if into == "existing" {
							rooms := filepath.Join(b.TempDir(), "rooms.csv")
							if err := os.WriteFile(rooms, []byte("Room,Capacity\nB1,40\n"), 0o600); err != nil {
								b.Fatal(err)
							}
							if err := exec.Command(program, "import", project, rooms).Run(); err != nil {
								b.Fatal(err)
							}
						}
						peak = max(peak, run(b, project, list, rows))
					}
					b.ReportMetric(peak, "peak-MB")
				})
			}
		}
	}
}
