name: Publish to GitHub Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npm run data
      - name: Give the statistics to the tests that need them
        run: |
          mkdir "$RUNNER_TEMP/data"
          ln -s "$(npm run -s cli -- data --where)" "$RUNNER_TEMP/data/statistics"
          echo "COALSCOPE_TEST_DATA=$RUNNER_TEMP/data" >> "$GITHUB_ENV"
      - run: npm test
      - run: npm run test:package
      - run: npm run build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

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
        uses: actions/deploy-pages@v5
