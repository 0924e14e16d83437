const NODE = { dependencyTypes: ['core'] };
const NODE_PACKAGES = {
  path: '(^|node_modules/)(@hono/node-server|better-sqlite3|commander|ws|yauzl|yazl)(/|$)',
};
const ART_RECIPES = '^assets/art/(paint|materials|tables)/';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    forbid('no-node-outside-main', { path: '^(shared|renderer)/' }, NODE),
    forbid('no-node-packages-outside-main', { path: '^(shared|renderer)/' }, NODE_PACKAGES),
    forbid('shared-stands-alone', { path: '^shared/' }, { path: '^(main|renderer|mods)/' }),
    forbid('main-never-imports-renderer', { path: '^main/' }, { path: '^renderer/' }),
    forbid('renderer-never-imports-main', { path: '^renderer/' }, { path: '^main/' }),
    forbid(
      'mods-import-only-the-api',
      { path: '^(mods/(?:examples/)?[^/]+)/' },
      { pathNot: ['^$1/', '^shared/api/index\\.ts$', '^mods/examples/'] },
    ),
    forbid(
      'mods-share-only-types',
      { path: '^(mods/(?:examples/)?[^/]+)/' },
      { path: '^mods/examples/', pathNot: '^$1/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'only-the-electron-shell-imports-electron',
      { pathNot: '^main/electron/' },
      { path: ['(^|node_modules/)electron(/|$)', '^main/electron/'] },
    ),
    forbid(
      'the-game-needs-no-tests-or-tools',
      { path: '^(main|renderer|shared|mods)/' },
      { path: '^(test|scripts|assets/art|assets/sound)/', pathNot: ART_RECIPES },
    ),
    forbid(
      'only-stand-ins-use-the-art-recipes',
      { path: '^(main|renderer|shared|mods)/', pathNot: '^(main/mods|shared/content)/stand-ins/' },
      { path: ART_RECIPES },
    ),
    forbid('no-run-time-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('every-import-resolves', {}, { couldNotResolve: true, pathNot: '/dist/cli' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules|^dist/' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['wildstead-source', 'import', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
    skipAnalysisNotInRules: true,
  },
};
