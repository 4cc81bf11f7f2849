#!/bin/sh
# Uses a release as a stranger would, away from the checkout. Only the client's dependencies need a network.
#
#   packaging/try.sh 1.2.3
#
# Run release.sh first, and `npm ci` in contracts/. Needs dpkg-deb. DIST is as for release.sh.
set -eu

version=${1:?give the version that release.sh built}
version=${version#v}
root=$(cd "$(dirname "$0")/.." && pwd)
dist=$(cd "${DIST:-$root/dist}" && pwd)
module=github.com/grubrelay/grubrelay
work=$(mktemp -d)
dev=
trap '[ -z "$dev" ] || kill "$dev"; rm -rf "$work"' EXIT
cd "$work"

echo "== the .deb"
(cd "$dist" && sha256sum --check --quiet SHA256SUMS)
dpkg-deb --extract "$dist/grubrelay_${version}_$(go env GOARCH).deb" deb
deb/usr/bin/grubrelay version | grep -F "v$version"
deb/usr/bin/grubrelay demo >/dev/null
# The example settings must load. The empty URLs keep doctor off this machine's own nodes.
deb/usr/bin/grubrelay doctor --datadir deb/usr/share/grubrelay --btc-url= --eth-url= --key-file= 2>&1 | grep "checks failed"

echo "== the npm package, under solc's default settings"
mkdir outside
cd outside
cp -R "$root"/packaging/testdata/* .
npm install --silent --offline --no-audit --prefix . "$dist/grubrelay-contracts-$version.tgz"
"$root/contracts/node_modules/.bin/solcjs" --include-path node_modules --base-path . --bin --abi Outside.sol

echo "== the client, from an outside TypeScript project"
test -s node_modules/@grubrelay/contracts/abi/IBitcoinRelay.json
tools=$root/tokens/client/node_modules
npm install --silent --prefer-offline --no-audit --prefix . "$dist/grubrelay-client-$version.tgz" viem
"$tools/.bin/tsc" --strict --skipLibCheck --module nodenext --target es2022 --typeRoots "$tools/@types" --types node outside.mts
../deb/usr/bin/grubrelay dev --bridge --complete=false --json --datadir "$work/dev" --block-interval 1s --log-level warn \
  --btc-listen 127.0.0.1:0 --eth-listen 127.0.0.1:0 --listen 127.0.0.1:0 >dev.json &
dev=$!
until grep -q bridgeUrl dev.json; do kill -0 $dev && sleep 1 || exit 1; done
node outside.mjs
kill $dev
wait $dev
dev=

echo "== go install"
# The module comes from a local git URL, and its dependencies from this machine's module cache.
# Go wants /v2 in the path of later versions, so the tag is one of the script's own.
tag=v0.0.1-try
git clone --quiet --bare "$root" "$work/repository"
git -C "$work/repository" tag $tag
(cd "$root" && go mod download)
GOPROXY=file://$(go env GOMODCACHE)/cache/download
export GOPROXY GOPRIVATE=$module GOSUMDB=off GOMODCACHE="$work/modules" GOBIN="$work/bin" GOFLAGS='-trimpath -modcacherw' CGO_ENABLED=0
export GIT_ALLOW_PROTOCOL=file GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="url.file://$work/repository.insteadOf" GIT_CONFIG_VALUE_0=https://$module
go install $module/cmd/grubrelay@$tag
"$GOBIN/grubrelay" version | grep -F $tag

echo "== an outside Go module"
go mod init example.com/outside
go mod edit -require $module@$tag
go run -mod=mod .
