packages:
  - packages/*
  - tools/*

# No install script runs: gdal-async's would compile all of GDAL when it cannot download a binary.
# `make native` builds it against the system's GDAL instead.
ignoredBuiltDependencies:
  - esbuild
  - gdal-async

# The bundled tools in dist/ look for gdal-async from the root, where users have it as an optional peer.
autoInstallPeers: false
publicHoistPattern:
  - gdal-async
