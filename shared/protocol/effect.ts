import type { Particles } from '../api/particles.ts';
import type { SoundOptions } from '../api/sound.ts';
import type { Code } from '../content/values.ts';
import type { Position } from '../voxel/coordinates.ts';

/** Something to be heard or seen once. */
export type Effect =
  | ({ type: 'sound'; sound: Code; position?: Position } & SoundOptions)
  | { type: 'music'; sound: Code | null; position?: undefined }
  | ({ type: 'particles'; position: Position } & Required<Particles>)
  /** `position` is a point, not a cell. `tool` is the kind of tool in the hand. */
  | {
      type: 'block';
      action: 'place' | 'break' | 'hit' | 'walk' | 'inside';
      blockId: number;
      position: Position;
      tool?: string;
    };
