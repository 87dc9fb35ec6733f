# Sends public names to Cloudflare with the NAT address, and internal names to BIND with LAN addresses.
# The runner is at home, and has a kubeconfig.
name: DNS

on:
  schedule:
    - cron: "2-59/5 * * * *"
  workflow_dispatch:

permissions:
  issues: write

concurrency: dns

jobs:
  sync:
    runs-on: self-hosted
    timeout-minutes: 6
    strategy:
      fail-fast: false
      matrix:
        include:
          - provider: cloudflare
            class: public
            domain: example.com
            private: false
            source: http
          - provider: rfc2136
            class: internal
            domain: home.arpa
            private: true
    steps:
      - uses: OWNER/nat-dns-sync@v1
        with:
          provider: ${{ matrix.provider }}
          domain-filter: ${{ matrix.domain }}
          ingress-class: ${{ matrix.class }}
          allow-private-address: ${{ matrix.private }}
          source: ${{ matrix.source }}
          cluster: current
          resource-kinds: ingress
          registry: external-dns
          txt-owner-id: home
          txt-prefix: _owner.%{record_type}.
          token: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          rfc2136-host: 192.168.1.53
          rfc2136-zone: home.arpa
          rfc2136-tsig-secret: ${{ secrets.TSIG_KEY }}
          open-issue: true
          dry-run: true # remove this line when you have read the plan
