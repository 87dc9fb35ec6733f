name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The tests know Debian 12's servers. On the runner itself, apt would start them all on port 53,
    # and AppArmor would keep named from the tests' folders and unshare from its namespaces.
    container:
      image: node:20-bookworm
      # buildah, dockerd and "unshare -n" need the privileges.
      options: --privileged --init
    steps:
      - uses: actions/checkout@v6
        with:
          # Some tests run the released bundle, which they take from the history.
          fetch-depth: 0
          persist-credentials: false
      # The checkout belongs to the runner's user, and git refuses another's repository.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      # .ci/tools takes kubectl, Helm and others from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: .ci/run
