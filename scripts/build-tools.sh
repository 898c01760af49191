# shellcheck shell=bash
# Trunk and the wasm-bindgen CLI. Each is taken prebuilt where it can be had, and compiled otherwise.

TRUNK_VERSION=0.21.14
LEAST_TRUNK=0.21
# The CLI must match the library exactly.
BINDGEN_VERSION=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"$/\1/p')

TRUNK_HOME=$CACHE/trunk-$TRUNK_VERSION
BINDGEN_HOME=$CACHE/wasm-bindgen-cli-$BINDGEN_VERSION
RELEASES=${DETWALK_RELEASES:-https://github.com}

has_trunk() { is_at_least "$(version_of trunk)" $LEAST_TRUNK; }
has_wasm_bindgen() { [[ $(version_of wasm-bindgen) == "$BINDGEN_VERSION" ]]; }

# This machine, as both projects name it in their releases.
platform() {
  case "$(uname -s) $(uname -m)" in
    "Linux x86_64") echo x86_64-unknown-linux-musl ;;
    "Linux aarch64") echo aarch64-unknown-linux-musl ;;
    "Darwin x86_64") echo x86_64-apple-darwin ;;
    "Darwin arm64") echo aarch64-apple-darwin ;;
    *) echo unknown ;;
  esac
}

# download URL FILE
download() { curl --fail --silent --location --connect-timeout 10 --max-time 300 --output "$2" "$1"; }

sha256_of() { if has sha256sum; then sha256sum "$1"; else shasum -a 256 "$1"; fi | cut -d' ' -f1; }

# keep_if_it_runs FOLDER PROGRAM VERSION
keep_if_it_runs() {
  [[ $(version_of "$1/bin/$2") == "$3" ]] && return
  rm -rf "$1"
  return 1
}

# from_conda_forge FOLDER PROGRAM VERSION. The client checks the package against the channel's checksum.
from_conda_forge() {
  local client
  client=$(command -v micromamba mamba conda | head -n 1) || true
  [[ -n $client ]] || return 1
  say "installing $2 $3 from conda-forge into $1"
  rm -rf "$1"
  within 300 "$client" create --yes --quiet --prefix "$1" --override-channels --channel conda-forge "$2=$3" \
    </dev/null >/dev/null 2>&1
  keep_if_it_runs "$@"
}

# from_release FOLDER PROGRAM VERSION ARCHIVE_URL CHECKSUM_SUFFIX
from_release() (
  has curl || exit 1
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  say "fetching $4"
  download "$4" "$work/archive" && download "$4$5" "$work/checksum" || exit 1
  if [[ $(sha256_of "$work/archive") != "$(cut -d' ' -f1 "$work/checksum")" ]]; then
    say "the archive does not have the checksum that is published beside it, and is thrown away"
    exit 1
  fi
  tar -xzf "$work/archive" -C "$work" && mkdir -p "$1/bin" || exit 1
  find "$work" -type f -name "$2" -exec mv {} "$1/bin" \;
  keep_if_it_runs "$1" "$2" "$3"
)

# from_source FOLDER PROGRAM CRATE@VERSION [CARGO_OPTION…]
from_source() {
  local folder=$1
  local program=$2
  shift 2
  say "no prebuilt $program can be had; compiling $1 into $folder"
  set -- --quiet --force --debug --config profile.dev.debug=false --root "$folder" --bin "$program" "$@"
  # A locked dependency may be gone, or too old for this C compiler, as Trunk's libdeflate-sys is for GCC 16. Then the
  # newest ones that suit this Rust are taken, and only a second failure is worth showing.
  cargo install --locked "$@" 2>/dev/null || CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS=fallback cargo install "$@"
}

install_trunk() {
  local archive
  archive=$RELEASES/trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(platform).tar.gz
  from_conda_forge "$TRUNK_HOME" trunk $TRUNK_VERSION ||
    from_release "$TRUNK_HOME" trunk $TRUNK_VERSION "$archive" .sha256 ||
    from_source "$TRUNK_HOME" trunk trunk@$TRUNK_VERSION
}

install_wasm_bindgen() {
  local release=$RELEASES/wasm-bindgen/wasm-bindgen/releases/download/$BINDGEN_VERSION
  local archive
  archive=$release/wasm-bindgen-$BINDGEN_VERSION-$(platform).tar.gz
  # The default feature is TLS, which only the crate's test runner uses.
  from_release "$BINDGEN_HOME" wasm-bindgen "$BINDGEN_VERSION" "$archive" .sha256sum ||
    from_source "$BINDGEN_HOME" wasm-bindgen "wasm-bindgen-cli@$BINDGEN_VERSION" --no-default-features
}

install_build_tools() {
  has_trunk || install_trunk
  has_wasm_bindgen || install_wasm_bindgen
}
