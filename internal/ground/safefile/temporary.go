package safefile

import (
	"crypto/rand"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"
)

// A temporary file's name says who made it, so that what a killed program left
// can be told from what a running one is writing: .termweave-MACHINE-PROCESS-RANDOM.tmp
const temporaryPrefix, temporarySuffix = ".termweave-", ".tmp"

// abandonedAfter is the age at which a temporary file goes although its maker cannot be asked.
const abandonedAfter = 24 * time.Hour

// machine names the set of processes whose ids this one can look up. A container has a set of its own.
var machine = sync.OnceValue(func() string {
	host, _ := os.Hostname()
	namespace, _ := os.Readlink("/proc/self/ns/pid")
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(host+namespace)))
})

func temporaryName(process int) string {
	return fmt.Sprintf("%s%s-%d-%s%s", temporaryPrefix, machine(), process, rand.Text()[:10], temporarySuffix)
}

// unfinished holds the files and folders that must not outlive the program.
var unfinished = struct {
	sync.Mutex
	paths map[string]bool
}{paths: map[string]bool{}}

// Track has Abandon remove a file or folder, until Forget is called for it.
func Track(path string) {
	unfinished.Lock()
	defer unfinished.Unlock()
	unfinished.paths[path] = true
}

// Forget undoes Track.
func Forget(path string) {
	unfinished.Lock()
	defer unfinished.Unlock()
	delete(unfinished.paths, path)
}

// Abandon removes this program's temporary files. The program must end next:
// every write that is under way, or begins later, waits for ever.
func Abandon() {
	unfinished.Lock()
	for path := range unfinished.paths {
		_ = os.RemoveAll(path)
	}
}

// createTemporary makes and tracks a file in one step, so that Abandon misses none.
func createTemporary(folder string) (*os.File, error) {
	sweepUnlessJustSwept(folder)
	unfinished.Lock()
	defer unfinished.Unlock()
	file, err := os.OpenFile(filepath.Join(folder, temporaryName(os.Getpid())), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		unfinished.paths[file.Name()] = true
	}
	return file, err
}

func removeTemporary(path string) error {
	defer Forget(path)
	return os.Remove(path)
}

// renameTemporary cannot overlap Abandon, after which a maker might have begun the file anew.
func renameTemporary(path, target string) error {
	unfinished.Lock()
	defer unfinished.Unlock()
	return os.Rename(path, target)
}

var lastSweep struct {
	sync.Mutex
	folder string
	at     time.Time
}

// sweepUnlessJustSwept spares an export of a thousand files from listing its folder for each.
func sweepUnlessJustSwept(folder string) {
	lastSweep.Lock()
	defer lastSweep.Unlock()
	if folder != lastSweep.folder || time.Since(lastSweep.at) > 10*time.Second {
		Sweep(folder)
		lastSweep.folder, lastSweep.at = folder, time.Now()
	}
}

// Sweep removes from a folder the temporary files of killed programs: at once those
// of this machine, and after a day any other's. It is only tidying, so it cannot fail.
func Sweep(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		maker, ours := strings.CutPrefix(entry.Name(), temporaryPrefix)
		if !ours || !strings.HasSuffix(maker, temporarySuffix) {
			continue
		}
		if info, err := entry.Info(); err == nil && (hasEnded(maker) || time.Since(info.ModTime()) > abandonedAfter) {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}

func hasEnded(maker string) bool {
	rest, here := strings.CutPrefix(maker, machine()+"-")
	digits, _, _ := strings.Cut(rest, "-")
	process, err := strconv.Atoi(digits)
	return here && err == nil && process > 0 && !isRunning(process)
}
