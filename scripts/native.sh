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

gyp() { node node_modules/@mapbox/node-pre-gyp/bin/node-pre-gyp "$@" --shared_gdal; }

# Its 60 files each spend most of their time on these. A compiler that cannot use the result reads the headers.
precompile_headers() {
  printf '#include <%s>\n' nan.h gdal_priv.h ogrsf_frmts.h functional mutex thread >build/headers.h
  make -C build -f gdal.target.mk -f - srcdir=.. headers.h.gch <<'RULE' || true
headers.h.gch: ; $(CXX) $(DEFS_Release) $(INCS_Release) $(CFLAGS_Release) $(CFLAGS_CC_Release) $(CXXFLAGS) -x c++-header headers.h -o $@
RULE
}

compile() {
  rm -rf build
  gyp configure "$@" && precompile_headers &&
    CXXFLAGS="${CXXFLAGS-} -include headers.h" gyp build -j max "$@" &&
    rm -f build/headers.h.gch
}

echo 'Compiling gdal-async; this takes up to a few minutes.'
if ! compile "$@" >build.log 2>&1; then
  tail -n 40 build.log >&2
  exit 1
fi
loads
