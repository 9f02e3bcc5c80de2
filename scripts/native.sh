#!/bin/sh
# Builds gdal-async against the system's GDAL, unless a build that loads is already there.
set -eu
cd "$(dirname "$0")/../node_modules/gdal-async"

loads() { node -e 'console.log("gdal-async uses GDAL " + require("./").version)'; }
if loads 2>/dev/null; then exit 0; fi

if ! command -v gdal-config >/dev/null; then
  echo 'make native needs the GDAL headers and a C++ compiler (Debian: apt-get install libgdal-dev g++)' >&2
  exit 1
fi

# With the headers that came with Node, node-gyp has nothing to download.
prefix=$(node -p 'path.resolve(process.execPath, "../..")')
if [ -f "$prefix/include/node/node.h" ]; then set -- "--nodedir=$prefix"; else set --; fi

echo 'Compiling gdal-async; this takes about four minutes on two cores.'
if ! node node_modules/@mapbox/node-pre-gyp/bin/node-pre-gyp install \
  --build-from-source --shared_gdal -j max "$@" >build.log 2>&1; then
  tail -n 40 build.log >&2
  exit 1
fi
loads
