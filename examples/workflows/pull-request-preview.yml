# Comments on a pull request with its DNS changes. Keep the settings the same as in gitops.yml.
name: DNS preview

# With a paths filter, a push that takes the change back would leave the old comment standing.
on:
  pull_request:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: dns-preview-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  preview:
    # Forks and Dependabot get no secrets.
    if: github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]'
    runs-on: ubuntu-latest
    timeout-minutes: 6
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: OWNER/nat-dns-sync@v1
        with:
          # A dry run only reads, so this token needs Zone → DNS → Read and not Edit.
          token: ${{ secrets.CLOUDFLARE_READ_TOKEN }}
          ipv4-hostname: router.example.net
          gitops: clusters/home
          filters-from: external-dns
          registry: external-dns
          txt-owner-id: home
          txt-prefix: _owner.%{record_type}.
          pr-comment: true
          mask-address: true
          dry-run: true
