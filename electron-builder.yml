appId: io.wildstead.game
productName: Wildstead
icon: assets/icon.png
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release

files:
  - LICENSE
  - dist/**
  - assets/**
  - mods/examples/**
  - '!assets/art'
  - '!assets/sound'
  - '!dist/cli{,.*}.js'
  - '!dist/.*'
  - '!**/*.map'
  # Everything but SQLite is bundled, and Electron has a Node of its own.
  - '!node_modules/!(better-sqlite3){,/**}'
  - '!node_modules/better-sqlite3/{deps,src}'
  - '!node_modules/better-sqlite3/prebuilds/linuxmusl-*'
  # "New mod" copies it. In the list above it would be dropped, like every .d.ts.
  - from: schemas
    to: schemas
    filter: wildstead-api.d.ts

# The world's process and its threads start from real files, and look for everything else beside themselves.
asarUnpack:
  - dist/package.json
  - dist/base-game.bin
  - dist/*-{process,worker}{,.*}.js
  - assets/**
  - mods/examples/**
  - node_modules/better-sqlite3/**

# SQLite comes as a Node-API binary, which suits every Electron.
npmRebuild: false

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Flipping fuses breaks the signature that Apple silicon demands even of unsigned builds.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.adventure-games
  target:
    - target: dmg
      arch: [arm64, x64]

linux:
  category: Game
  target: [AppImage, tar.gz]
