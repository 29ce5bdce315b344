package main

import (
	"runtime"
	"runtime/debug"
)

// postponeCollection lets the heap reach 64 MB, not 4, before its first garbage
// collection. A department is read and solved within that, and sooner without one.
func postponeCollection() {
	usual := debug.SetGCPercent(1600)
	// Nothing refers to this object, so the first collection frees it.
	runtime.AddCleanup(new(*byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
