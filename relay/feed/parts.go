package feed

import "github.com/grubrelay/grubrelay/store"

// partBytes bounds the keys and values that go to a server at once.
const partBytes = 4 << 20

// firstPart returns as many of the first changes as make one update, and their size.
func firstPart(changes []store.Change) (part []store.Change, size int) {
	for i, change := range changes {
		grown := size + len(change.Key) + len(change.Value)
		if i == store.MaxChanges || grown > partBytes {
			return changes[:i], size
		}
		size = grown
	}
	return changes, size
}

// splitChanges copies changes into parts that share no memory, so that a large
// load can give back each part as the store grows.
func splitChanges(changes []store.Change) (parts [][]store.Change) {
	for len(changes) > 0 {
		first, size := firstPart(changes)
		part, buffer := make([]store.Change, len(first)), make([]byte, 0, size)
		keep := func(data []byte) []byte {
			buffer = append(buffer, data...)
			return buffer[len(buffer)-len(data) : len(buffer) : len(buffer)]
		}
		for i, change := range first {
			part[i].Key = keep(change.Key)
			if change.Value != nil {
				part[i].Value = keep(change.Value)
			}
		}
		parts, changes = append(parts, part), changes[len(first):]
	}
	return parts
}
