import { BASE_DOMAIN, domainOf, pathOf } from '../codes.ts';
import type { Place } from '../json/nodes.ts';
import type { Fault } from '../schema/index.ts';
import { readShapePath, type ShapeReading } from '../stand-ins/shape-reading.ts';
import { describeTexture } from '../stand-ins/texture-reading.ts';
import type { Code } from '../values.ts';
import { type AssetIndex, BASE_MOD } from './asset-index.ts';

const KINDS = {
  texture: { folder: 'textures/', extension: '.png' },
  shape: { folder: 'shapes/', extension: '.json' },
  sound: { folder: 'sounds/', extension: '.ogg' },
};
export type AssetKind = keyof typeof KINDS;

export interface Resolution {
  /** Several for a `*`. For a missing asset, the code that its stand-in goes by. */
  codes: Code[];
  fault?: Fault;
}

/** Some files write the folder or the extension too. */
function barePath(kind: AssetKind, written: Code): string {
  const { folder, extension } = KINDS[kind];
  const path = pathOf(written).replaceAll('\\', '/');
  const inFolder = path.startsWith(folder) ? path.slice(folder.length) : path;
  return inFolder.endsWith(extension) ? inFolder.slice(0, -extension.length) : inFolder;
}

/** Finds the textures, shapes and sounds that files name. */
export class AssetReferences {
  /** Assets that something names and no mod has. */
  readonly missing = new Set<string>();
  readonly #assets: AssetIndex;

  constructor(assets: AssetIndex) {
    this.#assets = assets;
  }

  /** In the code's own domain alone. */
  find(kind: AssetKind, written: Code): Code[] {
    return this.#find(kind, domainOf(written), barePath(kind, written));
  }

  resolve(kind: AssetKind, written: Code, place: Place): Resolution {
    const own = this.find(kind, written);
    if (own.length > 0) return { codes: own };

    const { folder, extension } = KINDS[kind];
    const [domain, path] = [domainOf(written), barePath(kind, written)];
    const code = `${domain}:${path}`;
    const inBase = this.#find(kind, BASE_DOMAIN, path);
    if (inBase.length > 0) {
      const problem = `There is no ${kind} ${code}, so the base game's is used.`;
      const remedy = `Write "${BASE_DOMAIN}:${path}".`;
      return {
        codes: inBase,
        fault: { severity: 'note', code: 'implied-domain', problem, remedy, subject: code },
      };
    }

    const standIn = path.replace(/\*$/, kind === 'sound' ? '' : '1');
    const name = `${domain}:${folder}${standIn}${extension}`;
    this.missing.add(name);
    return { codes: [`${domain}:${standIn}`], fault: this.#faultFor(kind, code, standIn, place) };
  }

  standInShape(path: string): ShapeReading {
    return readShapePath(path, (other) => this.#find('shape', BASE_DOMAIN, other).length > 0);
  }

  #find(kind: AssetKind, domain: string, path: string): Code[] {
    const { folder, extension } = KINDS[kind];
    const stem = `${domain}:${folder}`;
    if (this.#assets.get(`${stem}${path}${extension}`)) return [`${domain}:${path}`];
    // A sound without a file of its own stands for its numbered takes.
    if (!path.endsWith('*') && kind !== 'sound') return [];
    const names = this.#assets.names
      .withPrefix(stem + path.replace(/\*$/, ''))
      .filter((name) => name.endsWith(extension));
    if (kind === 'sound') return names.length > 0 ? [`${domain}:${path}`] : [];
    return names.map((name) => `${domain}:${name.slice(stem.length, -extension.length)}`);
  }

  /** Whether the path lies deep in a folder that the base game has and the mod has not. */
  #meansBase(kind: AssetKind, code: Code): boolean {
    const parts = pathOf(code).split('/');
    const folder = `${KINDS[kind].folder}${parts.slice(0, 2).join('/')}/`;
    const has = (domain: string): boolean => this.#assets.names.withPrefix(`${domain}:${folder}`).length > 0;
    return parts.length > 2 && !has(domainOf(code)) && has(BASE_DOMAIN);
  }

  #describeStandIn(kind: AssetKind, path: string): string {
    if (kind === 'sound') return 'The nearest sound that there is stands in, if any is near.';
    if (kind === 'texture') return `A stand-in is drawn: ${describeTexture(path)}.`;
    const { form, ours } = this.standInShape(path);
    return ours ? `${BASE_DOMAIN}:${ours} stands in.` : `A stand-in is built: ${form}.`;
  }

  #faultFor(kind: AssetKind, code: Code, standIn: string, place: Place): Fault {
    const assets = this.#assets;
    const { folder, extension } = KINDS[kind];
    const name = `${domainOf(code)}:${folder}${pathOf(code)}${extension}`;
    const isBaseAlone = !assets.hasMods && assets.reporter.modAt(place) === BASE_MOD;
    let severity = assets.severityOfMissing(name, place);
    if (domainOf(code) === BASE_DOMAIN && (kind === 'sound' || !isBaseAlone)) severity = 'note';
    else if (severity === 'error' && this.#meansBase(kind, code)) severity = 'note';
    // Mods commonly leave the domain off the base game's sounds, and we cannot tell which those are.
    else if (kind === 'sound' && severity === 'error') severity = 'warning';
    return {
      severity,
      code: `missing-${kind}`,
      problem: `There is no ${kind} ${code} (assets/${name.replace(':', '/')}).`,
      remedy: () => {
        const shown = (found: string): string => found.replace(folder, '').replace(extension, '');
        const advice = assets.adviceForMissing(name, assets.names, shown);
        return severity === 'error' ? advice : `${this.#describeStandIn(kind, standIn)} ${advice}`;
      },
      subject: code,
    };
  }
}
