#!/bin/sh
# Builds a release into dist/: static binaries, a .deb for each Linux target, the source,
# the npm packages of the Solidity interfaces and the client, and their checksums.
#
#   packaging/release.sh 1.2.3 [OS/ARCH...]
#
# Needs go, nfpm, npm and GNU tar. DIST names another output folder.
set -eu

fail() { echo "release.sh: $1" >&2; exit 1; }

version=${1:-}
version=${version#v}
echo "$version" | grep -Eqx '[0-9]+\.[0-9]+\.[0-9]+(-[0-9A-Za-z.]+)?' || fail "give a version such as 1.2.3 or 1.2.3-rc.1"
shift
[ $# -gt 0 ] || set -- linux/amd64 linux/arm64 darwin/amd64 darwin/arm64
for tool in go nfpm npm; do
  command -v $tool >/dev/null || fail "$tool is not on PATH; docs/installing.md says how to get it"
done

root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${DIST:=$root/dist}"
dist=$(cd "$DIST" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$root"

# Every file is dated as the commit, so that a release can be built again bit for bit.
: "${SOURCE_DATE_EPOCH:=$(git log -1 --format=%ct)}"
export SOURCE_DATE_EPOCH

for target in "$@"; do
  os=${target%/*} arch=${target#*/}
  name=grubrelay_${version}_${os}_$arch
  stage=$work/$name
  echo "building $target" >&2
  CGO_ENABLED=0 GOOS=$os GOARCH=$arch go build -trimpath -ldflags "-s -w -X main.release=v$version" -o "$stage/grubrelay" ./cmd/grubrelay
  cp -R docs README.md LICENSE packaging/config.toml packaging/alerts.yml "$stage"
  CGO_ENABLED=0 GOOS=$os GOARCH=$arch packaging/notices.sh >"$stage/NOTICES"
  [ "$os" != linux ] || cp packaging/grubrelay.service "$stage"
  tar -C "$work" --sort=name --mtime="@$SOURCE_DATE_EPOCH" --owner=0 --group=0 --numeric-owner --mode=u+rw,go=rX -c "$name" |
    gzip -n >"$dist/$name.tar.gz"
  if [ "$os" = linux ]; then
    VERSION=$version ARCH=$arch STAGE=$stage nfpm package --config packaging/deb/nfpm.yaml --packager deb \
      --target "$dist/grubrelay_${version}_$arch.deb" >&2
  fi
done

git archive --prefix "grubrelay_${version}_source/" --output "$dist/grubrelay_${version}_source.tar.gz" HEAD

mkdir "$work/npm"
cp -R contracts/package.json contracts/abi contracts/src "$work/npm"
(
  cd tokens/client
  [ -d node_modules ] || npm ci --silent --no-audit >&2
  npm run --silent prepack -- --outDir "$work/client/dist" >&2
  cp package.json "$work/client"
)
for package in npm client; do
  (
    cd "$work/$package"
    cp "$root/LICENSE" .
    npm pkg set version="$version"
    npm pkg delete scripts devDependencies
    npm pack --silent --pack-destination "$dist" >&2
  )
done

cd "$dist"
sha256sum grubrelay_"$version"_* "grubrelay-contracts-$version.tgz" "grubrelay-client-$version.tgz" | tee SHA256SUMS
