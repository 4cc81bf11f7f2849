package guard

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"strings"
)

// replies has, for each command and route that a story used, the paths in its JSON, such as
// ".deposits[].height=number". That holds their nesting and types, which a struct's names do not.
type replies map[string][]string

func (r replies) add(subject string, reply []byte) {
	if r[subject] == nil {
		r[subject] = []string{}
	}
	if json.Valid(reply) {
		r[subject] = append(r[subject], pathsIn("", reply)...)
	}
}

func (r replies) offers() (offers []offer) {
	for subject, paths := range r {
		offers = append(offers, offer{subject: subject, parts: paths})
	}
	return offers
}

func pathsIn(prefix string, value json.RawMessage) (paths []string) {
	switch bytes.TrimSpace(value)[0] {
	case '{':
		var object map[string]json.RawMessage
		must(0, json.Unmarshal(value, &object))
		for name, inner := range object {
			paths = append(paths, pathsIn(prefix+"."+name, inner)...)
		}
		return paths
	case '[':
		var list []json.RawMessage
		must(0, json.Unmarshal(value, &list))
		for _, inner := range list {
			paths = append(paths, pathsIn(prefix+"[]", inner)...)
		}
		return append(paths, prefix+"=array")
	case 'n':
		return nil
	case '"':
		return []string{prefix + "=string"}
	case 't', 'f':
		return []string{prefix + "=boolean"}
	}
	return []string{prefix + "=number"}
}

// askRoutes tries each route of w.release on a daemon, and notes those that it serves.
// The pairs give a value for each wildcard, or a query for a route.
func (w *world) askRoutes(daemon *daemon, pairs ...string) {
	fill := strings.NewReplacer(append(pairs, "{$}", "")...)
	for _, route := range readOffers(w.release, routeList) {
		method, path, _ := strings.Cut(fill.Replace(route.subject), " ")
		response, err := http.DefaultClient.Do(must(http.NewRequestWithContext(w.t.Context(), method, daemon.url+path, nil)))
		if err != nil {
			w.t.Fatal(err)
		}
		body := must(io.ReadAll(response.Body))
		response.Body.Close()
		switch response.StatusCode {
		case http.StatusNotFound, http.StatusMethodNotAllowed:
		case http.StatusConflict, http.StatusServiceUnavailable:
			w.replies.add(route.subject, nil) // A later release may well answer where this one declined.
		default:
			w.replies.add(route.subject, body)
		}
	}
}
