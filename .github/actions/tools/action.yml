name: Tools
description: Installs the pinned Rust, and restores the build tools and what Cargo has compiled.

runs:
  using: composite
  steps:
    - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      shell: bash
    - uses: actions/cache@v6
      with:
        path: |
          ~/.cache/detwalk
          ~/.cargo/registry
          ~/.npm
          target
        key: ${{ github.job }}-${{ env.RUSTUP_TOOLCHAIN }}-${{ hashFiles('Cargo.lock', 'package-lock.json', 'scripts/*.sh') }}
        restore-keys: ${{ github.job }}-${{ env.RUSTUP_TOOLCHAIN }}-
