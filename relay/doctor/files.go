package doctor

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/store"
)

// lowSpace leaves time to act before the store refuses to write.
const lowSpace = 4 * store.MinFreeBytes

func (e *exam) secrets() finding {
	var exposed []string
	for _, path := range e.SecretFiles {
		if info, err := os.Stat(path); err == nil && info.Mode().Perm()&0o004 != 0 && runtime.GOOS != "windows" {
			exposed = append(exposed, path)
		}
	}
	if len(exposed) > 0 {
		return warn("the permissions let any user read a key or a password: run chmod o-r %s", strings.Join(exposed, " "))
	}
	return ok("no key or password file is open to other users")
}

func disk(storeDir string) finding {
	dir := nearestExisting(storeDir)
	probe, err := os.CreateTemp(dir, ".doctor-*")
	problem, isPath := errors.AsType[*fs.PathError](err)
	if isPath {
		return fail("cannot write in %s (%v): run as the user who owns it, or use another %s", dir, problem.Err, setting.DataDirectory)
	}
	if err == nil {
		err = errors.Join(probe.Close(), os.Remove(probe.Name()))
	}
	if err != nil {
		return failed(err)
	}
	free, err := store.FreeBytes(dir)
	if err != nil {
		return failed(err)
	}
	return judgeSpace(dir, free)
}

func judgeSpace(dir string, free uint64) finding {
	switch {
	case free < store.MinFreeBytes:
		return fail("%s has %d MiB free, and the store needs %d: make room", dir, free>>20, store.MinFreeBytes>>20)
	case free < lowSpace:
		return warn("%s has %d MiB free, and the store stops at %d: make room", dir, free>>20, store.MinFreeBytes>>20)
	}
	return ok("%s has %.1f GiB free", dir, float64(free)/(1<<30))
}

func nearestExisting(path string) string {
	for {
		if _, err := os.Stat(path); err == nil || filepath.Dir(path) == path {
			return path
		}
		path = filepath.Dir(path)
	}
}

func (e *exam) store() finding {
	if _, err := os.Stat(e.StoreDir); errors.Is(err, fs.ErrNotExist) {
		return ok("there is none yet; the first run builds it")
	}
	if e.contract == nil {
		return needs("the contract")
	}
	return storeOpens(e.StoreDir, e.contract.StoreIdentity())
}

func storeOpens(dir, identity string) finding {
	opened, err := store.Open(dir, identity)
	if errors.Is(err, store.ErrLocked) {
		return ok("in use by a running grubrelay")
	}
	if err == nil {
		err = opened.Close()
	}
	if err != nil {
		return failed(err)
	}
	return ok("it opens, and belongs to this contract")
}
