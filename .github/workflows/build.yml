name: Build

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: '17 3 * * 1'

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: .ci/run
        env:
          THOROUGH: ${{ github.event_name == 'schedule' && '1' || '' }}
      - if: github.event_name == 'schedule'
        run: npm run installs && npm run soak

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    env:
      # The packages are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm run build
      - name: Fetch Electron, which the tests never do themselves
        run: node -e "require('electron')"
      - name: Let Electron's sandbox start
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Play in Electron
        shell: bash
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npx playwright test --project=electron
      - run: npm run dist
      - uses: actions/upload-artifact@v4
        with:
          name: wildstead-${{ matrix.os }}
          path: release/Wildstead-*
          if-no-files-found: error
