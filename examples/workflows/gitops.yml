# Publishes the public names of a Flux or Argo CD repository: after each push, and when the address changes.
name: DNS

on:
  push:
    branches: [main]
  schedule:
    - cron: "2-59/5 * * * *"
  workflow_dispatch:

permissions:
  contents: read
  issues: write

concurrency: dns

jobs:
  sync:
    runs-on: ubuntu-latest
    timeout-minutes: 6
    steps:
      - uses: actions/checkout@v6
        with:
          # Always today's main: an old run that is started again must not delete the newer names.
          ref: main
          persist-credentials: false
      - uses: OWNER/nat-dns-sync@v1
        with:
          token: ${{ secrets.CLOUDFLARE_API_TOKEN }}
          ipv4-hostname: router.example.net
          gitops: clusters/home
          # Its name in your repository. With no external-dns, set gateway-name or ingress-class instead.
          filters-from: external-dns
          registry: external-dns
          txt-owner-id: home
          txt-prefix: _owner.%{record_type}.
          open-issue: true
          mask-address: true # the logs of a public repository are public
          dry-run: true # remove this line when you have read the plan
