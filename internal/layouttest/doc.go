// Package layouttest holds, as tests, the rules of what may stand where in the source.
package layouttest
