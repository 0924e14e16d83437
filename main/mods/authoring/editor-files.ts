import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_DIR } from '../../install-paths.ts';

/** The declaration file's name, in `schemas` and in a mod. */
export const API_TYPES = 'wildstead-api.d.ts';

/** As the game runs a mod: each file is stripped of its types alone, and there is neither DOM nor Node. */
const TSCONFIG = `{
  "compilerOptions": {
    "target": "ES2023",
    "lib": ["ES2023"],
    "types": [],
    "module": "ESNext",
    "moduleResolution": "Bundler",
    "paths": { "wildstead/api": ["./${API_TYPES}"] },
    "strict": true,
    "isolatedModules": true,
    "allowImportingTsExtensions": true,
    "noEmit": true
  }
}
`;

const EDITOR_FILE = /(?:~|\.(?:sw[op]|tmp|bak|orig|tsbuildinfo|code-workspace|iml))$|(?:^|\/)#[^/]*#$/i;

/** What an editor needs to type-check a mod with nothing installed. */
export function editorFiles(): Record<string, string> {
  return {
    'tsconfig.json': TSCONFIG,
    [API_TYPES]: readFileSync(join(INSTALL_DIR, 'schemas', API_TYPES), 'utf8'),
  };
}

/** Those, and what editors leave behind. The path is from the mod's root. */
export function isEditorFile(path: string): boolean {
  return ['tsconfig.json', 'jsconfig.json', API_TYPES].includes(path.toLowerCase()) || EDITOR_FILE.test(path);
}
