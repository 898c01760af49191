# shellcheck shell=bash
# Messages, versions, and programs from the system's packages.
#
# These scripts also run under macOS's bash 3.2, where `set -u` takes an empty array for an unset one. So they use none.

say() { printf 'dev: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
step() { say "$*"; "$@"; }
has() { command -v "$1" >/dev/null 2>&1; }
has_package() { [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }
is_debian() { grep -qs '^ID=debian$' /etc/os-release; }
as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# within SECONDS COMMAND…; macOS has no `timeout`.
within() { if has timeout; then timeout "$@"; else "${@:2}"; fi; }

# Runs two commands at once, and fails if either does. Unlike a job in the background, a pipeline ends at Ctrl-C.
together() { "$1" >&2 | "$2"; }

# is_at_least VERSION LEAST, by their first two numbers.
is_at_least() {
  local major minor least_major least_minor
  IFS=. read -r major minor _ <<<"$1"
  IFS=. read -r least_major least_minor _ <<<"$2"
  ((${major:-0} > least_major || (${major:-0} == least_major && ${minor:-0} >= least_minor)))
}

# The second word of `PROGRAM --version`; nothing if there is no such program.
version_of() { { "$1" --version 2>/dev/null || true; } | cut -d' ' -f2; }

apt_install() {
  local package is_complete=true
  has apt-get || fail "please install the equivalent of these Debian packages: $*"
  for package; do has_package "$package" || is_complete=false; done
  $is_complete && return
  say "installing Debian packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# need PROGRAM PACKAGE
need() { has "$1" || apt_install "$2"; }
