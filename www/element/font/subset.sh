#!/usr/bin/env bash
# Makes math.woff2 from STIX Two Math. Run it here after adding a character; it needs `pip install fonttools brotli`.
set -euo pipefail

# The letters are those of the function names that formulas use. The italics are U+1D4xx and U+1D7xx.
CHARACTERS='0123456789()[]{},.;=+−×·∑√⌊⌋ abcefghilnoprstxπφ𝑆𝑗𝑛𝛾𝜉'

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
npm pack --silent --pack-destination "$work" @fontsource/stix-two-math@5.3.0
tar -xzf "$work"/*.tgz -C "$work"
pyftsubset "$work"/package/files/stix-two-math-latin-400-normal.woff2 --output-file=math.woff2 --flavor=woff2 \
  --text="$CHARACTERS" --layout-features='' --no-hinting --name-IDs='0,1,2,13,14'
cp "$work"/package/LICENSE LICENSE-OFL
