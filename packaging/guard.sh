#!/bin/sh
# Adds a release to the guard: its bytecode, its Go API, what it offers, and data
# directories that its own binary writes. Commit the result.
#
#   packaging/guard.sh v1.2.3
#
# The argument is the release's tag or commit, and becomes its name. Needs git and go.
set -eu

name=${1:?give the tag or commit of the release}
cd "$(dirname "$0")/.."
guard=internal/guard
for kept in "$guard/testdata/$name" "contracts/release/code/$name"; do
  [ ! -e "$kept" ] || { echo "guard.sh: $kept exists, and a release is recorded once; after a failed run, remove it" >&2; exit 1; }
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git archive --output "$work/source.tar" "$name"
mkdir "$work/source"
tar -C "$work/source" -xf "$work/source.tar"
go -C "$work/source" build -o grubrelay ./cmd/grubrelay

for step in TestRecordBytecode TestRecordOffersAndStories; do
  go test -count=1 -tags record -run $step ./$guard -release "$name" -source "$work/source"
done
git archive -9 --output "$guard/testdata/$name/library.tar.gz" "$name" -- \
  ':!cmd' ':!docs' ':!packaging' ':!.*' ':!*_test.go' ':!*.sol' ':!*.md' ':!*package-lock.json' ':!*/testdata/*'
