package httpserve

import (
	"encoding/json"
	"net/http"

	"github.com/grubrelay/grubrelay/internal/safetext"
)

// Failure is the body of every error reply.
type Failure struct {
	// Code is for programs, and Message for people.
	Code    string `json:"code"`
	Message string `json:"error"`
}

// Reply writes a value as JSON.
func Reply[T any](w http.ResponseWriter, status int, value T) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // The client has gone, and nobody is left to tell.
}

// Fail writes an error reply, which names none of the daemon's nodes.
func Fail(w http.ResponseWriter, status int, code, message string) {
	Reply(w, status, Failure{code, safetext.WithoutHosts(message)})
}
