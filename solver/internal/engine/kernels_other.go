//go:build !amd64 || purego

package engine

func scanTallies(row []tally, n int32) (none, few uint64) { return scanTalliesPortably(row, n) }
