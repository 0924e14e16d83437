import { createHash } from 'node:crypto';
import { loadContent } from '../../../main/mods/load-content.ts';
import { createGenerator } from '../../../main/worldgen/generator.ts';
import { ELEVATION, Landscape, SAMPLE_SIZE } from '../../../main/worldgen/land/landscape.ts';
import { FOREST, RAIN, SEA, TEMPERATURE } from '../../../main/worldgen/land/site.ts';
import { deriveSeed } from '../../../main/worldgen/math/random.ts';
import { buildTerrainPlan } from '../../../main/worldgen/plan.ts';
import type { GeneratedColumn } from '../../../main/worldgen/terrain-generator.ts';

export async function loadWorld(modPaths: string[] = []) {
  const content = await loadContent({ modPaths });
  const plan = buildTerrainPlan(content);
  const { blocks } = content.registry;

  /** A square of columns, read in world coordinates. */
  function area(seed: string, middleX: number, middleZ: number, radius: number) {
    const generator = createGenerator(plan, seed);
    const side = 2 * radius + 1;
    const [firstX, firstZ] = [(middleX >> 5) - radius, (middleZ >> 5) - radius];
    const columns = Array.from({ length: side * side }, (_, i) => {
      const { solid, liquid } = generator.generate(firstX + (i % side), firstZ + Math.floor(i / side));
      return { solid: solid.slice(), liquid: liquid.slice() };
    });
    const read = (layer: 'solid' | 'liquid') => (x: number, y: number, z: number) =>
      columns[(x >> 5) - firstX + ((z >> 5) - firstZ) * side][layer][(x & 31) + (z & 31) * 32 + y * 1024];
    return {
      west: firstX * 32,
      north: firstZ * 32,
      size: side * 32,
      solid: read('solid'),
      liquid: read('liquid'),
      codes(): string[] {
        const seen = new Uint8Array(blocks.length);
        for (const { solid, liquid } of columns) {
          for (let i = 0; i < solid.length; i++) seen[solid[i]] = seen[liquid[i]] = 1;
        }
        return blocks.filter(({ id }) => seen[id]).map(({ code }) => code);
      },
    };
  }

  /** The landscape every 64 blocks within 4 km, nearest first. */
  function survey(seed: string) {
    const landscape = new Landscape(plan.shape, plan.climate, deriveSeed(1, seed));
    const out = new Float32Array(SAMPLE_SIZE);
    const places = [];
    for (let z = -4096; z < 4096; z += 64) {
      for (let x = -4096; x < 4096; x += 64) {
        landscape.sample(x, z, out, 0);
        const [height, heat, rain, forest, sea] = [ELEVATION, TEMPERATURE, RAIN, FOREST, SEA].map(
          (i) => out[i],
        );
        places.push({ x, z, height, heat, rain, forest, sea });
      }
    }
    return places.sort((a, b) => Math.hypot(a.x, a.z) - Math.hypot(b.x, b.z));
  }

  const faults = content.diagnostics.filter(({ file }) => file?.includes('/worldgen/'));
  return { plan, blocks, faults, area, survey };
}

export function fingerprint({ solid, liquid }: GeneratedColumn): string {
  return createHash('sha1').update(solid).update(liquid).digest('hex');
}
