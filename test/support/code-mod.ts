import * as api from '../../shared/api/index.ts';

/** The files of a code mod. `main` is its entry, which may use every export of the API by name. */
export function codeMod(id, main, { info = {}, files = {} } = {}) {
  const imports = `import { ${Object.keys(api).join(', ')} } from 'wildstead/api';`;
  const own = {
    'modinfo.json': JSON.stringify({ type: 'code', name: id, version: '1.0.0', main: 'main.ts', ...info }),
    'main.ts': imports + main,
    ...files,
  };
  return Object.fromEntries(Object.entries(own).map(([path, text]) => [`mods/${id}/${path}`, text]));
}

/** The file that switches these examples on. */
export function examples(...ids) {
  return { 'mods.json': JSON.stringify({ enabled: Object.fromEntries(ids.map((id) => [id, true])) }) };
}
