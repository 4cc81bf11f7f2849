package replay

import "math"

// flowNetwork is a directed graph with capacities.
type flowNetwork struct{ edges [][]edge }

type edge struct {
	to, back int // back indexes the opposite edge among those of to
	room     uint64
}

func (n *flowNetwork) addNode() int {
	n.edges = append(n.edges, nil)
	return len(n.edges) - 1
}

func (n *flowNetwork) connect(from, to int, capacity uint64) {
	n.edges[from] = append(n.edges[from], edge{to, len(n.edges[to]), capacity})
	n.edges[to] = append(n.edges[to], edge{from, len(n.edges[from]) - 1, 0})
}

// minimumCut reports which nodes are on the source's side, by Dinic's algorithm.
func (n *flowNetwork) minimumCut(source, sink int) []bool {
	for {
		level, reached := make([]int, len(n.edges)), make([]bool, len(n.edges))
		reached[source] = true
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			for _, e := range n.edges[queue[0]] {
				if e.room > 0 && !reached[e.to] {
					reached[e.to], level[e.to] = true, level[queue[0]]+1
					queue = append(queue, e.to)
				}
			}
		}
		if !reached[sink] {
			return reached
		}
		n.push(source, sink, math.MaxUint64, level, make([]int, len(n.edges)))
	}
}

// push sends up to limit along paths whose levels rise. tried counts each node's edges that are full.
func (n *flowNetwork) push(node, sink int, limit uint64, level, tried []int) (sent uint64) {
	if node == sink {
		return limit
	}
	for ; tried[node] < len(n.edges[node]); tried[node]++ {
		e := &n.edges[node][tried[node]]
		if e.room == 0 || level[e.to] != level[node]+1 {
			continue
		}
		flow := n.push(e.to, sink, min(limit-sent, e.room), level, tried)
		e.room -= flow
		n.edges[e.to][e.back].room += flow
		sent += flow
		if sent == limit {
			break
		}
	}
	return sent
}
