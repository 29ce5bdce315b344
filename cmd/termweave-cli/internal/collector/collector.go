// Package collector paces garbage collection from the moment that it is initialised.
// That is before the larger packages fill their tables, which alone would start a collection.
package collector

import (
	"math"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

func init() { paceCollection() }

// paceCollection lets the heap reach 64 MB, not 4, before its first garbage
// collection. A department is read and solved within that, and sooner without one.
func paceCollection() {
	usual := debug.SetGCPercent(1600)
	afterCollection(func() { debug.SetGCPercent(usual) })
	if isUnset := debug.SetMemoryLimit(-1) == math.MaxInt64; isUnset {
		limitMemory()
	}
}

const roomyMemory = 640 << 20

// limitMemory keeps garbage from doubling a large heap. The limit follows what is
// in use, so that a larger job takes more memory rather than collecting without end.
func limitMemory() {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := int64(sample[0].Value.Uint64())
	debug.SetMemoryLimit(max(roomyMemory, live+live/6))
	afterCollection(limitMemory)
}

func afterCollection(do func()) {
	// Nothing refers to this object, so the next collection frees it.
	runtime.AddCleanup(new(*byte), func(do func()) { do() }, do)
}
