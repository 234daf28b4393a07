# shellcheck shell=bash
# Shared by the scripts: where tools are kept, and how missing ones are installed.

# shellcheck disable=SC2034 # For the scripts that source this one.
scripts=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/tariffa-tools
export PATH=$cache/bin:$PATH
mkdir -p "$cache/bin"

has() { command -v "$1" >/dev/null; }

fail() {
  echo "error: $*" >&2
  exit 1
}

# Announces an installation. The server's build script forbids them all with TARIFFA_NO_INSTALL.
installing() {
  [[ -z ${TARIFFA_NO_INSTALL:-} ]] || fail "not installed: $*"
  echo "==> Installing $*" >&2
}

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# install_packages DEBIAN FEDORA HOMEBREW: each argument lists that system's package names.
install_packages() {
  local packages
  if has apt-get; then
    read -ra packages <<<"$1"
    installing "$1 with apt-get"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${packages[@]}"
  elif has dnf; then
    read -ra packages <<<"$2"
    installing "$2 with dnf"
    as_root dnf install -y "${packages[@]}"
  elif has brew; then
    read -ra packages <<<"$3"
    installing "$3 with Homebrew"
    brew install "${packages[@]}"
  else
    fail "install your system's packages for: $1 (those are Debian's names), then run this again"
  fi >&2
}

# install_from_npm PACKAGE@VERSION COMMAND: puts one of the package's commands on PATH.
install_from_npm() {
  installing "$1 from npm into $cache"
  npm install --silent --no-audit --no-fund --prefix "$cache/npm/$2" "$1" >&2 &&
    ln -sf "$cache/npm/$2/node_modules/.bin/$2" "$cache/bin/$2"
}

# install_prebuilt COMMAND VERSION: from conda-forge, or its makers' own build. Fails if neither is to be had.
install_prebuilt() {
  local conda
  for conda in micromamba mamba conda; do
    has $conda || continue
    installing "$1 $2 from conda-forge into $cache"
    $conda create --yes --quiet --prefix "$cache/conda/$1" --override-channels --channel conda-forge "$1=$2" \
      >/dev/null && ln -sf "$cache/conda/$1/bin/$1" "$cache/bin/$1" && return
  done
  has cargo-binstall || return
  installing "$1 $2 with cargo-binstall into $cache"
  cargo binstall --no-confirm --strategies crate-meta-data --root "$cache" "$1@$2" >&2
}

# Unoptimised builds of the tools: they take far less time to compile and are fast enough.
install_from_cargo() {
  installing "$1 from source into $cache"
  CARGO_TARGET_DIR=$cache/build CARGO_PROFILE_DEV_DEBUG=0 CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false \
    CARGO_INCREMENTAL=0 cargo install --debug --force --root "$cache" "$@" >&2
}

# Prints the folder of a PostgreSQL 15 or later, looking where the server looks.
postgres_bin() {
  local folder version
  for folder in "${TARIFFA_POSTGRES_BIN:-}" "$(dirname "$(realpath "$(command -v postgres || echo /)")")" \
    /usr/lib/postgresql/*/bin /usr/pgsql-*/bin /{opt/homebrew,usr/local}/opt/postgresql*/bin; do
    [[ -x $folder/initdb ]] || continue
    version=$("$folder/postgres" --version | sed 's/[^0-9]*\([0-9]*\).*/\1/')
    ((version >= 15)) && echo "$folder" && return
  done
  return 1
}
