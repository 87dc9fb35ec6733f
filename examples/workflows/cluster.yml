# Publishes what a live cluster declares, from a runner at home that has a kubeconfig.
# It also answers cert-manager's Challenges: see docs/acme.md.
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
    steps:
      - uses: OWNER/nat-dns-sync@v1
        with:
          token: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          source: http
          cluster: current
          # If the cluster has an external-dns, "filters-from: external-dns" replaces these two lines.
          resource-kinds: service, ingress, challenge
          ingress-class: public
          registry: external-dns
          txt-owner-id: home
          txt-prefix: _owner.%{record_type}.
          open-issue: true
          heartbeat-url: ${{ secrets.HEARTBEAT_URL }}
          dry-run: true # remove this line when you have read the plan
