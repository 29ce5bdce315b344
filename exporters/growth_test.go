//go:build unix

package exporters_test

import (
	"cmp"
	"fmt"
	"io"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// BenchmarkGrowth writes each view in each format, for a faculty of 2,400
// meetings and 2,500 students and for ten times that. It fails if the larger
// takes over 15 times the processor time, or a gigabyte.
func BenchmarkGrowth(b *testing.B) {
	// Ten faculties are written in turn, because one written ten times would stay in the processor's cache.
	var usual, shortened projects
	for seed := range uint64(10) {
		usual[0] = append(usual[0], campus(1, seed))
	}
	usual[1] = []*timetable.Project{campus(10, 0)}
	for i, size := range usual {
		for _, p := range size {
			shortened[i] = append(shortened[i], inSinglePeriods(p))
		}
	}
	for _, format := range exporters.Formats() {
		sizes := usual
		if format == exporters.Sln || format == exporters.Sol || format == exporters.XML {
			sizes = shortened
		}
		for _, view := range append([]exporters.View{""}, format.Views()...) {
			// Every meeting has changed since an empty timetable.
			options := exporters.Options{Before: timetable.Timetable{}}
			if view == exporters.Dates || view == exporters.Notice {
				options.From, options.To = date(3, 1), date(3, 14)
			}
			if view != "" {
				options.Views = []exporters.View{view}
			}
			name := fmt.Sprint(format[1:], "/", cmp.Or(view, "usual"))
			b.Run(name, func(b *testing.B) {
				compareSizes(b, sizes, func(p *timetable.Project) error {
					_, err := exporters.Write(io.Discard, format, p, options)
					return err
				})
			})
			if view == exporters.Instructors || view == exporters.Review {
				b.Run(name+"-each", func(b *testing.B) {
					compareSizes(b, sizes, func(p *timetable.Project) error { return writeEach(format, p, options) })
				})
			}
		}
	}
}

// projects are ten faculties, and a university of their size together.
type projects [2][]*timetable.Project

func writeEach(format exporters.Format, p *timetable.Project, options exporters.Options) error {
	parts, err := exporters.Split(format, p, options)
	batch := exporters.NewBatch(p)
	for i := 0; i < len(parts) && err == nil; i++ {
		_, err = batch.Write(io.Discard, format, parts[i].Options)
	}
	return err
}

// campus is so many faculties, whose terms have two groups and whose students take their term's courses.
func campus(faculties int, seed uint64) *timetable.Project {
	p := testproject.Campus{Departments: faculties * testproject.FacultyDepartments, Seed: seed}.Project()
	p.Semester = smallProject().Semester
	sections := map[timetable.TermID][]timetable.SectionID{}
	for i, section := range p.Sections {
		p.Sections[i].Title = fmt.Sprint("Topics in Subject ", i)
		sections[section.Terms[0].Term] = append(sections[section.Terms[0].Term], section.ID)
	}
	for _, term := range p.Terms {
		for _, name := range []string{"A", "B"} {
			p.Groups = append(p.Groups, timetable.Group{ID: timetable.NewID[timetable.GroupID](p), Term: term.ID, Name: name})
		}
	}
	for i := range 2500 * faculties {
		student := timetable.Student{ID: timetable.NewID[timetable.StudentID](p), Code: fmt.Sprint("s", 100000+i), Name: fmt.Sprint("Student ", i)}
		p.Students = append(p.Students, student)
		for _, section := range sections[p.Terms[i%len(p.Terms)].ID] {
			p.Enrolments = append(p.Enrolments, timetable.Enrolment{Student: student.ID, Section: section})
		}
	}
	return p
}

// inSinglePeriods shortens every meeting to what a benchmark's solution can hold.
func inSinglePeriods(p *timetable.Project) *timetable.Project {
	shortened := *p
	p = &shortened
	p.Sections = slices.Clone(p.Sections)
	for i, section := range p.Sections {
		p.Sections[i].Meetings = slices.Repeat([]timetable.Meeting{{Length: 1}}, len(section.Meetings))
	}
	return p
}

func compareSizes(b *testing.B, sizes projects, write func(*timetable.Project) error) {
	const mostGrowth, mostMegabytes = 15, 1000
	var spent [2]time.Duration
	debug.FreeOSMemory()
	peak := watchMemory()
	// A quick export is repeated until a disturbance would no longer show.
	for rounds := 0; rounds < b.N || spent[1] < time.Second; rounds++ {
		for i, size := range sizes {
			start := processorTime(b)
			for _, p := range size {
				if err := write(p); err != nil {
					b.Fatal(err)
				}
			}
			spent[i] += processorTime(b) - start
		}
		b.ReportMetric(spent[1].Seconds()/float64(rounds+1), "s-large")
	}
	growth, megabytes := 10*float64(spent[1])/float64(spent[0]), float64(peak())/1e6
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(growth, "times")
	b.ReportMetric(megabytes, "peak-MB")
	if growth > mostGrowth || megabytes > mostMegabytes {
		b.Errorf("ten times the size takes %.1f times as long (%v), and %.0f MB", growth, spent[1], megabytes)
	}
}

func processorTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// watchMemory samples what the process holds of the system's memory, until the function that it returns gives the most.
func watchMemory() func() uint64 {
	stop, result := make(chan struct{}), make(chan uint64, 1)
	go func() {
		samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
		for most := uint64(0); ; {
			metrics.Read(samples)
			most = max(most, samples[0].Value.Uint64()-samples[1].Value.Uint64())
			select {
			case <-stop:
				result <- most
				return
			case <-time.After(20 * time.Millisecond):
			}
		}
	}()
	return func() uint64 {
		close(stop)
		return <-result
	}
}
