# shellcheck shell=bash
# The release build, and the types that the scripts take from the Rust.

BUILD_RECORD=${CARGO_TARGET_DIR:-target}/dist.cksum

# One checksum of the site and of all that it is built from.
site_checksum() {
  find dist src page/src page/Cargo.toml www docs scripts index.html Cargo.* Trunk.toml package-lock.json LICENSE-* \
    -type f ! -name protocol.d.ts -exec cksum {} + | sort | cat - <(echo "${DETWALK_SITE:-} ${DETWALK_REPOSITORY:-}") | cksum
}

build() {
  set_up_build
  step for_wasm trunk build --release
  mkdir -p "$(dirname "$BUILD_RECORD")"
  site_checksum >"$BUILD_RECORD"
}

# Trunk would optimise and bundle the module again even if nothing has changed.
build_if_stale() {
  set_up_node
  [[ -d dist && -f $BUILD_RECORD && $(site_checksum) == "$(<"$BUILD_RECORD")" ]] || build
}

types() {
  say "writing www/protocol.d.ts"
  cargo run --quiet --locked --package detwalk-page --example protocol-types >www/protocol.d.ts
}
