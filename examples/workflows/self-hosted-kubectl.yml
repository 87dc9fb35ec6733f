# Publishes what a live cluster declares, from a runner at home.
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
      # If kubectl fails, the job stops here. A part of the cluster must not pass for all of it.
      - run: kubectl get services,ingresses,nodes --all-namespaces -o json > "$RUNNER_TEMP/objects.json"
      - uses: OWNER/nat-dns-sync@v1
        with:
          token: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          source: http
          resources: ${{ runner.temp }}/objects.json
          # The Nodes are read for NodePort Services, and not published themselves.
          resource-kinds: service, ingress
          registry: external-dns
          txt-owner-id: home
          txt-prefix: _owner.%{record_type}.
          open-issue: true
          heartbeat-url: ${{ secrets.HEARTBEAT_URL }}
