#!/bin/sh
# Installs those of the named Debian packages that are missing.
set -eu

if ! command -v apt-get >/dev/null; then
  echo "This is not Debian, so install these yourself: $*" >&2
  exit 0
fi

missing=
for package; do
  status=$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null || true)
  [ "$status" = installed ] || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Installing from Debian:$missing" >&2
as_root() { if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi; }
as_root apt-get update -qq

# Snakemake brings 500 MB of Azure clients, which take a minute to byte-compile.
# The rest is compiled as usual, or SciPy would start slowly in the benchmarks.
wrappers=$(mktemp -d)
trap 'rm -r "$wrappers"' EXIT
cat >"$wrappers/py3compile" <<'WRAPPER'
#!/bin/sh
[ "$*" = '-p python3-azure' ] || exec /usr/bin/py3compile "$@"
WRAPPER
chmod +x "$wrappers/py3compile"

# Unquoted, to give one word for each package.
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
  -o DPkg::Path="$wrappers:/usr/sbin:/usr/bin:/sbin:/bin" $missing >/dev/null
