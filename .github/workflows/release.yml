name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  pack:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo xtask dist --all-targets --out dist
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: dist

  # Each wheel runs every test program on a real machine of its kind before it is released.
  try:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        include:
          - { machine: ubuntu-22.04, toolchain: 1.95.0 }
          - { machine: ubuntu-24.04-arm, toolchain: 1.95.0 }
          - { machine: windows-2022, toolchain: 1.95.0-x86_64-pc-windows-gnu }
    runs-on: ${{ matrix.machine }}
    timeout-minutes: 60
    env:
      RUSTUP_TOOLCHAIN: ${{ matrix.toolchain }}
      SNASK_TEST_SNASKC: snaskc
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: dist
      - run: python -m pip install --no-index --find-links dist snaskc
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - run: cargo test --locked --package snaskc --test programs

  draft:
    needs: try
    if: github.ref_type == 'tag'
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
