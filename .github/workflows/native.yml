# Only the steps for Linux have been run, and those outside GitHub. Nothing is published: the files are kept with the run.
name: Build arf and the Python package

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Its C library is linked in, so that it also runs on a cluster with an old one.
          - { os: ubuntu-latest, target: x86_64-unknown-linux-gnu, flags: -Ctarget-feature=+crt-static }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - name: Build arf
        run: cargo install --locked --path crates/cli --target ${{ matrix.target }} --root built --no-track
        env:
          RUSTFLAGS: ${{ matrix.flags }}
      # zig links against the old C library that the wheel's tag promises.
      - name: Build the wheel
        run: |
          pip install "maturin[zig]>=1.9,<2"
          maturin build --locked --out built ${{ runner.os == 'Linux' && '--zig --compatibility manylinux2014' || '' }}
      - name: Try both
        run: |
          pip install built/*.whl
          test "$(built/bin/arf count --genus 0..30 --where plane)" = 1037
          python -c "import arf_explorer as arf; assert arf.count(genus=(0, 30), where='plane') == 1037"
      - uses: actions/upload-artifact@v6
        with:
          name: arf-${{ matrix.target }}
          path: built
          if-no-files-found: error
