version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    # One pull request, because each needs "npm run bundle".
    groups:
      packages:
        patterns: ["*"]
    ignore:
      # Their next major versions need a later Node than the command line does.
      - dependency-name: "@types/node"
        update-types: [version-update:semver-major]
      - dependency-name: vitest
        update-types: [version-update:semver-major]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
