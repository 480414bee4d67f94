# Syncs the catalog every night, on several jobs at once, and opens one pull request with what has changed.
# docs/sync.md says how to use it for a catalog of your own.
name: Sync the catalog

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

concurrency: sync-catalog

permissions:
  contents: read

env:
  CATALOG_DIR: catalog
  BRANCH: sync-catalog
  NX_DAEMON: 'false'
  NX_NO_CLOUD: 'true'
  ASTRO_TELEMETRY_DISABLED: '1'
  GIT_AUTHOR_NAME: github-actions[bot]
  GIT_AUTHOR_EMAIL: 41898282+github-actions[bot]@users.noreply.github.com
  GIT_COMMITTER_NAME: github-actions[bot]
  GIT_COMMITTER_EMAIL: 41898282+github-actions[bot]@users.noreply.github.com

jobs:
  # These jobs read strangers' repositories, so they have no right to write.
  sync:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install the command
        run: npm ci && npm link
      - name: Remember the commits that changed no entry
        uses: actions/cache@v4
        with:
          path: ~/.cache/roscatalog/seen
          key: seen-${{ matrix.shard }}-${{ github.run_id }}
          restore-keys: seen-${{ matrix.shard }}-
      - name: Sync
        env:
          GITHUB_TOKEN: ${{ github.token }}
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
        run: |
          out="$RUNNER_TEMP/results"
          mkdir -p "$out"
          # Exit code 1 means that some sources failed. They are listed in the pull request.
          catalog sync --catalog "$CATALOG_DIR" --shard "$SHARD/$SHARDS" --commit > "$out/$SHARD.txt" || [ $? = 1 ]
          sed 's/^/    /' "$out/$SHARD.txt" >> "$GITHUB_STEP_SUMMARY"
          git format-patch --stdout "$GITHUB_SHA" > "$out/$SHARD.patch"
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: ${{ runner.temp }}/results

  propose:
    needs: sync
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          merge-multiple: true
          path: ${{ runner.temp }}/results
      - name: Join the shards
        run: |
          git switch --force-create "$BRANCH"
          for patch in "$RUNNER_TEMP"/results/*.patch; do
            [ -s "$patch" ] || continue
            # Two repositories that both gain a package of one name are the one way to collide. The next run settles it.
            git am --include "$CATALOG_DIR/*" "$patch" || { git am --abort; echo "::warning::$(basename "$patch") waits for the next run"; }
          done
      - name: Open or update the pull request
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          [ "$(git rev-parse HEAD)" != "$GITHUB_SHA" ] || exit 0
          body="$RUNNER_TEMP/body.md"
          # Indented, upstream's names stay text.
          { echo 'Each commit lists its changes of interface.'; echo; sed 's/^/    /' "$RUNNER_TEMP"/results/*.txt; } > "$body"
          truncate --size '<60000' "$body"
          git push --force origin "$BRANCH"
          if [ -n "$(gh pr list --head "$BRANCH" --state open --json number --jq '.[].number')" ]; then
            gh pr edit "$BRANCH" --body-file "$body"
          else
            gh pr create --head "$BRANCH" --title 'Sync the catalog' --body-file "$body"
          fi
