# shellcheck shell=bash
# `./dev test` and its parts. Each part installs and builds what it needs, and no more.

PARTS="lint rust types dev session module browser serve"

# The reporter repeats every failure at the end.
node_test() {
  need_node "$LEAST_NODE_TO_TEST"
  node --test --test-reporter=spec "$@"
}

# test_folder FOLDER [FILE] [NODE_OPTION…]. A file is its path, or its name with or without `.test.js`.
test_folder() {
  local folder=tests/$1
  local files='*'
  shift
  if [[ ${1:--} != -* ]]; then
    files=${1##*/}
    files=${files%.test.js}
    [[ -f $folder/$files.test.js ]] || fail "there is no $folder/$files.test.js"
    shift
  fi
  # The time limit is for each file, and ends one whose page has hung.
  # shellcheck disable=SC2086 # `files` may be a pattern.
  node_test --test-concurrency="$(getconf _NPROCESSORS_ONLN)" --test-timeout=600000 ${1+"$@"} "$folder"/$files.test.js
}

# The fuzz targets are not members of the workspace.
rustfmt_all() {
  step cargo fmt --all "$@"
  step rustfmt --edition 2024 "$@" fuzz/targets/*.rs
}

lint_rust() {
  step cargo clippy --quiet --locked --workspace --all-targets -- -D warnings
  step for_wasm cargo clippy --quiet --locked --package detwalk-page --target "$WASM" -- -D warnings
  step env RUSTDOCFLAGS="-D warnings" cargo doc --quiet --locked --no-deps
}

lint_scripts() {
  step shellcheck --external-sources --check-sourced dev .ci/run www/element/font/subset.sh
  step prettier --log-level warn --check .
  step eslint --max-warnings 0 .
}

test_lint() {
  set_up_linters
  rustfmt_all --check
  together lint_scripts lint_rust
}

test_rust() {
  set_up_rust
  step cargo test --quiet --locked --workspace ${1+"$@"}
}

test_types() {
  build_if_stale
  types
  step tsc --project tsconfig.json
  step tsc --project tsconfig.node.json
}

test_dev() { test_folder dev ${1+"$@"}; }

test_session() { test_folder session ${1+"$@"}; }

test_module() {
  need dot graphviz
  need gp pari-gp
  build_if_stale
  test_folder module ${1+"$@"}
}

test_browser() {
  set_up_chromium
  need ffprobe ffmpeg
  need rsvg-convert librsvg2-bin
  need pdftotext poppler-utils
  build_if_stale
  test_folder browser ${1+"$@"}
}

# It leaves Rust, its tools and the build to `./dev serve`, so that in a fresh clone it tests a cold start.
test_serve() {
  set_up_node
  set_up_chromium
  node_test --test-timeout=3600000 tests/serve/*.test.js
}

# reported NAME COMMAND…; the last line of the output says how the command ended.
reported() {
  local started=$SECONDS
  # A trap, since `||` would switch off `set -e` inside the command.
  # shellcheck disable=SC2064 # The name is known now.
  trap "say 'FAILED: $1'" EXIT
  "${@:2}"
  trap - EXIT
  say "passed in $((SECONDS - started)) s: $1"
}

# run_part PART [ARGUMENT…]
run_part() { reported "./dev test $1" "test_$1" "${@:2}"; }

run_tests() {
  local part
  if (($# > 0)); then
    [[ " $PARTS " == *" $1 "* ]] || fail "there is no part called $1. The parts are: $PARTS"
    run_part "$@"
    return
  fi
  run_part lint
  # Most of the release build keeps only one core busy.
  reported "./dev build, ./dev test rust" together build_if_stale test_rust
  for part in types dev session module browser; do run_part $part; done
  say "all passed in $SECONDS s"
}
