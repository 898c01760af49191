# Needs Settings → Pages → Build and deployment → Source: GitHub Actions.
name: Test and publish the site

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read
  pages: read

env:
  # Pinned, so that a new lint of clippy's cannot block publishing.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/tools
      - run: ./dev test
      - id: pages
        if: github.event_name != 'pull_request'
        uses: actions/configure-pages@v5
      # The same build once more, now with its addresses.
      - run: ./dev build
        if: github.event_name != 'pull_request'
        env:
          DETWALK_SITE: ${{ steps.pages.outputs.base_url }}
          DETWALK_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  proofs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/tools
      - run: ./dev proofs

  # It has no cache, since it stands for a newcomer's first start.
  cold-start:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: ./dev test serve

  publish:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: [test, proofs, cold-start]
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
