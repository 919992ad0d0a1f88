name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    # .ci/run installs Chromium, Firefox and Wine from Debian's packages, which Ubuntu's runner lacks.
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - name: Let git read and clone the checkout, which belongs to another user
        run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          git config --global --add safe.directory "$GITHUB_WORKSPACE/.git"
      - name: Install npm 11, which wrote the lock files
        run: npm install --global npm@11
      - uses: mamba-org/setup-micromamba@v3
      # This also runs the README's commands in fresh clones, on Node 20, 22 and 26.
      - run: .ci/run
