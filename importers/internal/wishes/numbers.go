package wishes

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/termweave/termweave/internal/ground/wishform"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Numbers says what the numbers in a matrix are.
type Numbers string

// The kinds of number.
const (
	Ticks  Numbers = "ticks"
	Costs  Numbers = "costs"
	Ranks  Numbers = "ranks"
	Scores Numbers = "scores"
)

func numberIn(text string) (int, bool) {
	n, err := strconv.ParseFloat(strings.Replace(norm.NFKC.String(text), ",", ".", 1), 64)
	return int(n), err == nil && n >= 0 && n <= timetable.MaxCost && n == math.Trunc(n)
}

// guessNumbers takes each person's numbers for ranks if they start at 1 and none repeats.
func guessNumbers(byPerson [][]int) Numbers {
	all := slices.Concat(byPerson...)
	switch {
	case len(all) == 0:
		return ""
	case slices.Max(all) <= 1:
		return Ticks
	}
	for _, own := range byPerson {
		own = slices.DeleteFunc(slices.Sorted(slices.Values(own)), func(n int) bool { return n == 0 })
		if count := len(own); count > 0 && (own[0] != 1 || len(slices.Compact(own)) < count) {
			return Costs
		}
	}
	return Ranks
}

// rate gives a number its meaning. The highest is that of the whole matrix.
func (kind Numbers) rate(one rating, n, highest int) rating {
	cost := map[Numbers]int{Costs: n, Ranks: n - 1, Scores: highest - n}[kind]
	switch {
	case n == 0 && kind != Costs:
		one.wish = wishform.Cannot
	case kind != Ticks:
		one.wish, one.cost = wishform.OfCost(cost), timetable.Optional[int]{Value: cost, IsSet: true}
	}
	return one
}

func (kind Numbers) say(list message.Text) message.Text {
	return message.New(map[Numbers]message.Pattern{
		Ticks:  "{list}: The numbers were taken as ticks, so 0 means that they cannot teach the course; they can be taken as costs, ranks or scores{remedy, aside}.",
		Costs:  "{list}: The numbers were taken as costs, so 0 is the most wanted and only an empty cell means that they cannot; they can be taken as ranks, or as scores of which the highest is best{remedy, aside}.",
		Ranks:  "{list}: The numbers were taken as ranks, so 1 is the most wanted and costs 0, and 0 means that they cannot; they can be taken as costs, or as scores of which the highest is best{remedy, aside}.",
		Scores: "{list}: The numbers were taken as scores, so the highest is the most wanted and costs 0, and 0 means that they cannot; they can be taken as costs or ranks{remedy, aside}.",
	}[kind], message.With("list", list), message.With("remedy", message.Remedy{Option: "numbers"}))
}
