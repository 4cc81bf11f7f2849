package store

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// Prune frees the versions that are older than all of those named. It does
// nothing if one of them is unknown.
func (m *Map) Prune(keep ...MapDigest) error {
	m.writing.Lock()
	defer m.writing.Unlock()
	oldest := len(m.versions) - 1
	for _, digest := range keep {
		// A digest can come round again, and the chain may be at its first version.
		oldest = min(oldest, m.findOldest(digest))
	}
	if oldest <= 0 {
		return nil
	}
	pruned := m.versions[:oldest]
	m.setVersions(m.versions[oldest:])
	// A version goes before its nodes, so a crash can waste space but leaves no version broken.
	batch := mapBatch{store: m.store}
	for _, version := range pruned {
		droppedKey := mapKey(prefixMapDropped, version.sequence+1)
		dropped, err := m.store.load(droppedKey)
		if err != nil {
			return m.relist(pruned, err)
		}
		keys := [][]byte{mapKey(prefixMapVersion, version.sequence), droppedKey}
		for id, size := binary.Uvarint(dropped); size > 0; id, size = binary.Uvarint(dropped) {
			keys, dropped = append(keys, mapKey(prefixMapNode, id)), dropped[size:]
		}
		for _, key := range keys {
			if err := batch.add(Change{Key: key}); err != nil {
				return m.relist(pruned, err)
			}
		}
	}
	return m.relist(pruned, batch.flush())
}

// relist puts back, after a failed write, the pruned versions that are still stored.
// Otherwise a later Prune would free nodes that they list after a restart.
func (m *Map) relist(pruned []mapVersion, failure error) error {
	if failure != nil {
		stored := slices.DeleteFunc(slices.Clone(pruned), func(v mapVersion) bool {
			entry, _ := m.store.load(mapKey(prefixMapVersion, v.sequence))
			return entry == nil
		})
		m.setVersions(append(stored, m.versions...))
	}
	return failure
}

// rewindTo discards the versions after the newest one with a digest, newest first.
func (m *Map) rewindTo(digest MapDigest, keep []MapDigest) error {
	target, err := m.find(digest)
	if err != nil {
		return err
	}
	for _, kept := range keep {
		if m.findOldest(kept) > target {
			return fmt.Errorf("an update of digest %s would discard the later digest %s, which is in use", digest, kept)
		}
	}
	for last := len(m.versions) - 1; last > target; last-- {
		sequence := m.versions[last].sequence
		err := m.store.write([]Change{{Key: mapKey(prefixMapVersion, sequence)}, {Key: mapKey(prefixMapDropped, sequence)}})
		if err != nil {
			return err
		}
		m.setVersions(m.versions[:last])
	}
	return nil
}

func (m *Map) findOldest(digest MapDigest) int {
	return slices.IndexFunc(m.versions, func(v mapVersion) bool { return v.digest == digest })
}

func (m *Map) setVersions(versions []mapVersion) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.versions = versions
}
