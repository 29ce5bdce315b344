package diagnose

import (
	"context"
	"slices"
)

// shrink drops items, the last first and many at a time, for as long as the rest
// still suffices. No single item of the result could then be dropped.
func shrink[T any](items []T, suffices func([]T) bool) []T {
	return shrinkUntil(context.Background(), items, suffices)
}

// shrinkUntil is shrink that stops where it is when the context ends.
func shrinkUntil[T any](ctx context.Context, items []T, suffices func([]T) bool) []T {
	for size := (len(items) + 1) / 2; size > 0; size /= 2 {
		for end := len(items); end > 0 && ctx.Err() == nil; end -= size {
			if rest := slices.Concat(items[:max(0, end-size)], items[end:]); suffices(rest) {
				items = rest
			}
		}
	}
	return items
}
