# shellcheck shell=bash
# The way to wasm on a machine where rustup cannot add the target: Debian's compiler, with a standard library that is
# built once from Debian's source. Only that one build needs unstable flags.

DEBIAN_RUST=$CACHE/debian-rust

debian_program() { dpkg -L "$1" | grep -m1 "/bin/$2\$"; }

use_debian_rust() {
  local rustc
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy
  rustc=$(debian_program rustc-web rustc)
  # rust-lld is a link into the lld package of the compiler's own LLVM.
  apt_install "lld-$("$rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"

  # A folder of links puts these programs ahead of rustup's without reordering the rest of PATH.
  mkdir -p "$DEBIAN_RUST/bin"
  ln -sf "$rustc" "$(debian_program cargo-web cargo)" "$(debian_program rust-web-clippy cargo-clippy)" \
    "$(debian_program rust-web-clippy clippy-driver)" "$DEBIAN_RUST/bin"
  rust_is_recent || PATH=$DEBIAN_RUST/bin:$PATH

  WASM_SYSROOT=$DEBIAN_RUST/sysroot-$("$rustc" -V | cut -d' ' -f2)
  [[ -d $WASM_SYSROOT ]] || build_wasm_sysroot
}

build_wasm_sysroot() (
  say "building the standard library for wasm into $WASM_SYSROOT (a minute or two)"
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  cd "$work" || exit
  "$DEBIAN_RUST/bin/cargo" init --quiet --lib --vcs none --name empty
  # clippy needs the `test` crate to check the tests.
  PATH=$DEBIAN_RUST/bin:$PATH RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target "$WASM" --target-dir target -Zbuild-std=std,panic_abort,test
  libraries=sysroot/lib/rustlib/$WASM/lib
  mkdir -p "$libraries"
  find "target/$WASM/release" -name '*.rlib' ! -name 'libempty*' -exec cp {} "$libraries" \;
  mv sysroot "$WASM_SYSROOT"
)

# Runs a command with Debian's compiler, in a target folder of its own.
with_debian_rust() {
  PATH=$DEBIAN_RUST/bin:$PATH CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/debian \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $WASM_SYSROOT" "$@"
}
