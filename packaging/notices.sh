#!/bin/sh
# Prints the licence and notice files of everything that is linked into the binary.
# GOOS and GOARCH choose the target, as for a build.
set -eu
cd "$(dirname "$0")/.."

cat <<'TEXT'
grubrelay is under the MIT licence. Its binary includes the works below, under their own licences.

The go-ethereum library is under the GNU Lesser General Public License, version 3. To link
grubrelay with a changed go-ethereum, unpack grubrelay_VERSION_source.tar.gz, which is
released with this binary, and run:

    go mod edit -replace github.com/ethereum/go-ethereum=FOLDER && go build ./cmd/grubrelay

`go mod download MODULE@VERSION` fetches the source of any Go module that is named here.
The contracts in the binary include OpenZeppelin Contracts (MIT, copyright Zeppelin Group Ltd).
TEXT

printf '\n\n==== The bridge page ====\n\n'
cat tokens/bridge/assets/licenses.txt

{
  echo "Go $(go env GOVERSION) $(go env GOROOT)"
  go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' ./cmd/grubrelay | sort -u
} | while read -r module version folder; do
  files=$(cd "$folder" && find . -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'unlicense*' \) | sort)
  if [ -z "$files" ]; then # Its terms may stand at the top of its source files.
    stated=$(grep -hiE '^//.*(copyright|licen[cs]e)' "$folder"/*.go | sort -u)
    [ -n "$stated" ] || { echo "notices.sh: $module states no licence; find its terms before releasing" >&2; exit 1; }
    printf '\n\n==== %s %s ====\n\n%s\n' "$module" "$version" "$stated"
  fi
  for file in $files; do
    printf '\n\n==== %s %s: %s ====\n\n' "$module" "$version" "${file#./}"
    cat "$folder/$file"
  done
done
