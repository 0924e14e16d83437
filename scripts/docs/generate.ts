import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { INSTALL_DIR } from '../../main/install-paths.ts';
import { API_TYPES } from '../../main/mods/authoring/editor-files.ts';
import { builtInBehaviors, describeCode } from '../../main/mods/known-code.ts';
import { collectApi, declarationFile } from './api-declarations.ts';
import { apiReference } from './api-reference.ts';
import { contentReference } from './content-reference.ts';
import { queryReference } from './query-reference.ts';
import { FORMATS, formatsOf } from './formats.ts';
import { jsonSchemaOf } from './json-schema.ts';

/** Every file that is made from the loader's declarations or the API's types: path in the project, to text. */
export async function generateDocs(): Promise<Map<string, string>> {
  const code = builtInBehaviors();
  const all = describeCode(code);
  const formats = [...FORMATS, ...formatsOf(code.dataTypes)];
  const editorSettings = {
    'files.associations': { '**/assets/**/*.json': 'jsonc' },
    'json.schemas': formats.map(({ name, files }) => ({ fileMatch: [files], url: `./schemas/${name}.json` })),
  };
  const api = collectApi();
  const files = new Map([
    ['docs/api-reference.md', apiReference(api)],
    [`schemas/${API_TYPES}`, declarationFile(api)],
    ['docs/content-reference.md', contentReference(all)],
    ['schemas/vscode-settings.json', JSON.stringify(editorSettings)],
    ['docs/query-reference.md', queryReference(code)],
    ...formats.map((one) => [`schemas/${one.name}.json`, JSON.stringify(jsonSchemaOf(one, all))] as const),
  ]);
  for (const [path, text] of files) {
    const filepath = join(INSTALL_DIR, path);
    files.set(path, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}
