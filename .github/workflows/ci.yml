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
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - name: Install BIND, and let it read the tests' folders
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq bind9 bind9-utils bind9-dnsutils
          sudo apparmor_parser --remove /etc/apparmor.d/usr.sbin.named || true
      - run: .ci/run
