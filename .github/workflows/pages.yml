# Publishes the catalog's site. In the repository's settings, the source of Pages has to be GitHub Actions.
name: Publish the site

on:
  push:
    branches: [main]
  workflow_dispatch:

concurrency: pages

permissions:
  contents: read

env:
  CATALOG_DIR: catalog
  NX_DAEMON: 'false'
  NX_NO_CLOUD: 'true'
  ASTRO_TELEMETRY_DISABLED: '1'

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install the command
        run: npm ci && npm link
      - id: pages
        uses: actions/configure-pages@v5
      - name: Build
        env:
          URL: ${{ steps.pages.outputs.base_url }}
        run: catalog site --catalog "$CATALOG_DIR" --out "$RUNNER_TEMP/site" --url "$URL"
      - uses: actions/upload-pages-artifact@v3
        with:
          path: ${{ runner.temp }}/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
