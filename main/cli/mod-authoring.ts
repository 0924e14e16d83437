import { statSync } from 'node:fs';
import { writeSkeleton } from '../mods/authoring/skeleton.ts';
import { zipMod } from '../mods/authoring/zip-mod.ts';
import { formatReport } from '../mods/check-report.ts';
import { UserError } from '../user-error.ts';
import { checkMods, hasErrors } from './mod-actions.ts';

export function create(folder: string, withCode: boolean): void {
  const id = writeSkeleton(folder, withCode);
  console.log(`Made the mod "${id}" in ${folder}.`);
  console.log(
    `With that folder in <data>/mods, open a world and type ${withCode ? `/${id} tiles` : `/give ${id}:tiles`}.`,
  );
}

export async function pack(folder: string, out: string, dependencies: string[]): Promise<void> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`There is no folder ${folder}. Name the one that holds modinfo.json.`);
  // This also keeps a slip from replacing one of the mod's own files.
  if (!/\.zip$/i.test(out)) throw new UserError(`${out} is not the name of a zip. End it with .zip.`);
  const report = await checkMods([...dependencies, folder]);
  console.log(formatReport(report));
  if (hasErrors(report)) {
    const lacksMod = report.diagnostics.some(({ code }) => code === 'dependency-missing');
    const remedy = lacksMod ? 'Name the mods that it needs after --with.' : 'Mend the errors first.';
    throw new UserError(`${out} was not written. ${remedy}`);
  }
  console.log(`Packed ${zipMod(folder, out)} files into ${out}.`);
}
