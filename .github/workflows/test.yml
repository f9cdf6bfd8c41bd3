name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  everything:
    name: All checks, with Wine and qemu
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - run: .ci/run

  arm:
    name: aarch64 Linux
    runs-on: ubuntu-24.04-arm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo test --locked --workspace

  # The tests of the command line and of the outside world use Linux's own tools and files.
  other-systems:
    name: ${{ matrix.name }}, from source
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: Windows, machine: windows-2022, toolchain: 1.95.0-x86_64-pc-windows-gnu }
          - { name: macOS, machine: macos-15, toolchain: 1.95.0 }
    runs-on: ${{ matrix.machine }}
    timeout-minutes: 60
    env:
      RUSTUP_TOOLCHAIN: ${{ matrix.toolchain }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - run: cargo test --locked --package snaskc --test programs
