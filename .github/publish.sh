#!/usr/bin/env bash
# Publishes from the release workflow. npm accepts a trusted publisher's package only if its manifest names the
# repository that built it, which is known here.
set -euo pipefail
for manifest in packages/*/package.json apps/cli/package.json; do
  folder=$(dirname "$manifest")
  (cd "$folder" && npm pkg set repository.type=git \
    "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git" "repository.directory=$folder")
done
pnpm run release:publish
