name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  # With changesets pending, this opens a pull request that applies them. With none, it publishes every
  # version that the registry lacks. It stays off until the repository variable RELEASE is "true".
  release:
    needs: ci
    if: vars.RELEASE == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm takes this run's short-lived identity in place of a token.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      # Trusted publishing needs npm 11.5.1 or later, which Node 24 brings.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      - uses: changesets/action@v1
        with:
          version: pnpm run release:version
          publish: bash .github/publish.sh
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  # It stays off until the repository variable PAGES is "true".
  site:
    needs: ci
    if: vars.PAGES == 'true'
    uses: ./.github/workflows/site.yml
    permissions:
      contents: read
      pages: write
      id-token: write
