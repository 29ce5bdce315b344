//go:build !unix

package main

import "os"

// peakMemory returns 0, which the tables show as unknown.
func peakMemory(*os.ProcessState) int64 { return 0 }
