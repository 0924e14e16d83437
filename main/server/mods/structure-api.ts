import type { Angles, MovingStructure } from '../../../shared/api/structure.ts';
import type { BlockVolume } from '../../../shared/api/volume.ts';
import type { World } from '../../../shared/api/world.ts';
import { AIR } from '../../../shared/content/registry.ts';
import { check, checkCell, checkPosition, checkVelocity } from '../../../shared/modding/checks.ts';
import { copyJsonObject, frozen } from '../../../shared/modding/plain-data.ts';
import { checkVolume } from '../../../shared/modding/volume-checks.ts';
import { z } from '../../../shared/protocol/zod.ts';
import { MINI_DIMENSION, type Position } from '../../../shared/voxel/coordinates.ts';
import type { ServerWorld } from '../server-world.ts';
import { launch, setDown } from '../structures/launching.ts';
import type { ServerStructure } from '../structures/structures.ts';

const FASTEST_SPIN = 2 * Math.PI;

const anglesOf = (angle: z.ZodNumber): z.ZodType<Partial<Angles>> =>
  z.object({ yaw: angle.optional(), pitch: angle.optional(), roll: angle.optional() });
const [anyAngles, spins] = [anglesOf(z.number()), anglesOf(z.number().min(-FASTEST_SPIN).max(FASTEST_SPIN))];

function withAngles({ yaw, pitch, roll }: Angles, given: Partial<Angles>): Angles {
  return { yaw: given.yaw ?? yaw, pitch: given.pitch ?? pitch, roll: given.roll ?? roll };
}

function structureApi(world: ServerWorld, structure: ServerStructure): MovingStructure {
  const { structures, entities } = world;
  const { state, placement } = structure;
  const requirePresent = (): void => {
    if (!structures.isLoaded(structure)) throw new Error('This structure has gone, or is not loaded.');
  };
  return (structure.api ??= Object.freeze<MovingStructure>({
    id: state.id,
    isPreview: state.isPreview,
    get position() {
      return { x: state.pose.x, y: state.pose.y, z: state.pose.z, dimension: state.dimension };
    },
    get angles() {
      return withAngles(state.pose, {});
    },
    get velocity() {
      return { ...state.velocity };
    },
    get spin() {
      return { ...state.spin };
    },
    pivot: frozen({ ...state.pivot, dimension: MINI_DIMENSION }),
    get bounds() {
      return { ...state.bounds };
    },
    get isPresent() {
      return structures.isLoaded(structure);
    },
    get data() {
      return frozen(state.data);
    },
    setVelocity(velocity) {
      const wanted = checkVelocity(velocity);
      if (wanted.x !== state.velocity.x || wanted.y !== state.velocity.y || wanted.z !== state.velocity.z)
        structure.revision++;
      state.velocity = wanted;
    },
    setSpin: (spin) => void (state.spin = withAngles(state.spin, check('a spin', spins, spin))),
    setData: (data) => void (state.data = copyJsonObject(data)),
    moveTo({ x, y, z }, angles = {}) {
      checkPosition({ x, y, z, dimension: state.dimension });
      structures.setPose(structure, {
        x,
        y,
        z,
        ...withAngles(state.pose, check('a set of angles', anyAngles, angles)),
      });
    },
    tieTo(carrier) {
      for (const creature of entities.creatures.values()) {
        const { body, yaw, carries } = creature.state;
        const isCarrier = carrier !== null && creature.api === carrier;
        if (!isCarrier && carries?.id !== state.id) continue;
        if (isCarrier && creature.dimension !== state.dimension)
          throw new RangeError('A carrier must stand in the dimension that the structure is seen in.');
        const [east, south] = [state.pose.x - body.x, state.pose.z - body.z];
        const [sin, cos] = [Math.sin(yaw), Math.cos(yaw)];
        const offset = { x: east * cos - south * sin, y: state.pose.y - body.y, z: east * sin + south * cos };
        creature.state.carries = isCarrier ? { id: state.id, offset, turn: state.pose.yaw - yaw } : undefined;
        entities.markChanged(creature);
      }
    },
    toInside: (position) => world.loaded.spaces.into(checkPosition(position), placement),
    setDown() {
      requirePresent();
      if (state.isPreview) throw new Error('A preview cannot be set down. Paste its blocks instead.');
      return setDown(world, structure);
    },
    remove() {
      if (!state.isPreview) requirePresent();
      if (structures.all.has(state.id)) structures.remove(structure);
    },
  }));
}

export function structuresApi(
  world: ServerWorld,
): Pick<World, 'launchStructure' | 'createStructure' | 'structures' | 'structureAt'> {
  return {
    launchStructure(given) {
      const unique = new Map(Array.from(given, checkCell).map((cell) => [Object.values(cell).join(), cell]));
      const cells = [...unique.values()].filter((cell) => world.loaded.blockAt(cell).id !== AIR);
      if (cells.length === 0) throw new RangeError('None of these cells holds a block.');
      if (cells.some(({ dimension }) => dimension !== cells[0].dimension))
        throw new RangeError('The blocks of a structure must be in one dimension.');
      return structureApi(world, launch(world, cells));
    },
    createStructure(at: Position, given: BlockVolume, options) {
      const [{ x, y, z, dimension }, volume] = [checkPosition(at), checkVolume(world.loaded.content, given)];
      const [{ size }, isPreview] = [volume, Boolean(options?.isPreview)];
      const box = { x1: 0, y1: 0, z1: 0, x2: size.x, y2: size.y, z2: size.z };
      const { structure, origin } = world.structures.create(box, dimension, isPreview);
      const { pose } = structure.state;
      world.structures.setPose(structure, { ...pose, x: pose.x + x, y: pose.y + y, z: pose.z + z });
      world.volumes.paste(origin, volume, !isPreview);
      return structureApi(world, structure);
    },
    structures: () =>
      [...world.structures.all.values()]
        .filter((structure) => world.structures.isLoaded(structure))
        .map((structure) => structureApi(world, structure)),
    structureAt(position) {
      const structure = world.structures.at(checkPosition(position));
      return structure && structureApi(world, structure);
    },
  };
}
