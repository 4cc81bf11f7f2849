package api

import (
	_ "embed"
	"net/http"
)

//go:embed openapi.yaml
var description []byte

func serveDescription(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "application/yaml")
	_, _ = w.Write(description) // The client has gone, and nobody is left to tell.
}
