package main

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// parsed is a flag whose value a function reads. The help calls the value by its kind.
type parsed struct {
	kind  string
	parse func(string) error
}

func (p parsed) Type() string          { return p.kind }
func (p parsed) String() string        { return "" }
func (p parsed) Set(text string) error { return p.parse(text) }

func into[T any](kind string, target *T, parse func(string) (T, error)) parsed {
	return parsed{kind, func(text string) (err error) {
		*target, err = parse(text)
		return err
	}}
}

// each is a flag that can be repeated.
func each[T any](kind string, target *[]T, parse func(string) (T, error)) parsed {
	return parsed{kind, func(text string) error {
		value, err := parse(text)
		*target = append(*target, value)
		return err
	}}
}

// word is a flag whose value the package that reads it will check.
func word[S ~string](kind string, target *S) parsed {
	return into(kind, target, func(text string) (S, error) { return S(text), nil })
}

func positive[N int | int64](target *N) parsed {
	return into("N", target, func(text string) (N, error) {
		n, err := strconv.ParseInt(text, 10, 64)
		if err != nil || n < 1 {
			return 0, message.Error("give a whole number from 1")
		}
		return N(n), nil
	})
}

func parseSeed(text string) (uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, message.Error("give a whole number from 0 to {most}", message.With("most", strconv.FormatUint(math.MaxUint64, 10)))
	}
	return seed, nil
}

// parseTime takes a bare number for seconds.
func parseTime(text string) (time.Duration, error) {
	limit, err := time.ParseDuration(text)
	if err != nil {
		limit, err = time.ParseDuration(text + "s")
	}
	if err != nil || limit <= 0 {
		return 0, message.Error("give a time above zero, such as 20s, 5m or 1h30m")
	}
	return limit, nil
}

func parseDate(text string) (timetable.Date, error) {
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return timetable.Date{}, message.Error("give a date of the calendar as year-month-day, such as 2027-02-01")
	}
	return timetable.DateOf(day), nil
}

func parseSetting(text string) (timetable.Setting, error) {
	setting, ok := tuning.ParseSetting(text)
	if !ok {
		return timetable.Setting{}, message.Error("write it as KEY=VALUE; ''{command}'' lists the keys", mention("methods"))
	}
	return setting, nil
}

// expect checks a command's arguments against their names. A last name ending in "..." can be repeated.
func expect(names ...string) cobra.PositionalArgs {
	return func(command *cobra.Command, arguments []string) error {
		switch given := len(arguments); {
		case given < len(names):
			return message.Error("{argument} is missing: write {usage}", message.With("argument", strings.TrimSuffix(names[given], "...")), message.With("usage", command.UseLine()))
		case given > len(names) && !strings.HasSuffix(names[len(names)-1], "..."):
			return message.Error("{argument, quoted} is one argument too many: write {usage}", message.With("argument", arguments[len(names)]), message.With("usage", command.UseLine()))
		}
		return nil
	}
}
