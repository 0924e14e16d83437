import { Dice } from '../../main/worldgen/math/random.ts';
import { IS_THOROUGH } from './thorough.ts';

export const FUZZ_RUNS = IS_THOROUGH ? 100_000 : 400;

const ODD_TEXT = [
  ...'{}[]()<>"\'\\/*@!,:;|~-+.=&#?^$ \n\t\0\ufeff\ud800é😀',
  ...[
    '__proto__',
    'constructor',
    'toString',
    '1e999',
    '-0',
    'NaN',
    '4294967296',
    '-1',
    '0.5',
    'null',
    'true',
    '{0}',
    '{p0:',
    '</',
    '(a+)+',
    '/*',
    '//',
  ],
];

/** Makes inputs by damaging sound ones, so that most get far into a parser. The same seed gives the same inputs. */
export class Fuzzer {
  #dice = new Dice();

  constructor() {
    this.#dice.restart(Number(process.env.PROPERTY_SEED ?? 1));
  }

  pick(choices) {
    return choices[this.#dice.below(choices.length)];
  }

  text(samples) {
    return this.#mutated(
      samples,
      () => this.pick(ODD_TEXT),
      (...parts) => parts.join(''),
    );
  }

  bytes(samples) {
    const odd = () =>
      Uint8Array.of(
        this.pick([0, 0x7f, 0x80, 0xc1, 0xc6, 0xd4, 0xdb, 0xdd, 0xdf, 0xff, this.#dice.below(256)]),
      );
    return this.#mutated(samples, odd, (...parts) => Buffer.concat(parts));
  }

  #mutated(samples, odd, join) {
    const dice = this.#dice;
    let input = this.pick(samples);
    for (let left = 1 + dice.below(3); left > 0; left--) {
      const [at, other] = [dice.below(input.length + 1), this.pick(samples)];
      const from = dice.below(other.length);
      const piece = other.slice(from, from + 1 + dice.below(12));
      const inserted = this.pick([
        () => join(),
        odd,
        odd,
        () => piece,
        () => join(...new Array(1 + dice.below(300)).fill(this.pick([piece, odd()]))),
      ])();
      input = join(input.slice(0, at), inserted, input.slice(at + this.pick([0, 0, 1, 1, dice.below(12)])));
    }
    return input;
  }
}

/** `attempt` must return, or throw what `isClear` accepts. Resolves to how many of each there were. */
export async function fuzz(make, attempt, isClear = () => false) {
  const fuzzer = new Fuzzer();
  const counts = { taken: 0, refused: 0 };
  for (let run = 0; run < FUZZ_RUNS; run++) {
    const input = make(fuzzer);
    try {
      counts[(await attempt(input, fuzzer)) === false ? 'refused' : 'taken']++;
    } catch (error) {
      if (!isClear(error))
        throw new Error(`It failed on ${JSON.stringify(input).slice(0, 600)}`, { cause: error });
      counts.refused++;
    }
  }
  return counts;
}
