#!/usr/bin/env bash
# The tools of the platform tests. Node's makers publish no npm package, so it comes from conda-forge.
set -euo pipefail
cd "$(dirname "$0")"

if ! command -v micromamba >/dev/null; then
  echo 'micromamba is not on the PATH. It installs the versions of Node that the tests run on.' >&2
  exit 1
fi

npm ci --no-bin-links --ignore-scripts

install() {
  micromamba create --yes --quiet --override-channels --channel conda-forge \
    --prefix "$PWD/node_modules/$1" "${@:2}"
}

for version in 18.20.5 20.20.2 22.22.3 24.16.0 26.10.0; do
  install "node${version%%.*}" "nodejs=$version"
done
# These two have module.registerHooks, but with bugs that the explain hook must avoid.
for version in 22.21.1 24.10.0; do
  install "node$version" "nodejs=$version"
done
install node-windows --platform win-64 nodejs=22.22.2
install actionlint actionlint=1.7.12
