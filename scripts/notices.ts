import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_DIR } from '../main/install-paths.ts';

/** The licences of the packages that these bundled files come from, which must travel with the bundles. */
export function thirdPartyNotices(inputs: string[]): string {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  return [...new Set(folders)]
    .sort()
    .map(noticeOf)
    .join(`\n${'-'.repeat(80)}\n\n`);
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(INSTALL_DIR, folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(join(INSTALL_DIR, folder)).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license})\n`, ...texts.map(read)].join('\n');
}
