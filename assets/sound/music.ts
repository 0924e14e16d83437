import { type Part, SAMPLE_RATE, type Signal, TURN, envelope, generate, mix, samplesIn } from './signal.ts';

type Instrument = (hz: number, seconds: number) => Signal;

/** Each word is one beat: a note such as `F#4`, `-` to hold the one before, or `.` for a rest. `|` is for the eye. */
type Voice = [instrument: Instrument, gain: number, score: string];

export interface Tune {
  secondsPerBeat: number;
  voices: Voice[];
}

const SEMITONES = 'C.D.EF.G.A.B';
/** Delay in seconds, and the share that returns. */
const ECHOES = [
  [0.113, 0.3],
  [0.197, 0.28],
  [0.337, 0.25],
];

function hertzOf(note: string): number {
  const accidental = { '#': 1, b: -1 }[note[1]] ?? 0;
  return 440 * 2 ** (Number(note.at(-1)) - 4 + (SEMITONES.indexOf(note[0]) + accidental - 9) / 12);
}

/** A partial is a multiple of the pitch and its strength. Higher ones die sooner. */
function struck(decay: number, partials: [ratio: number, gain: number][]): Instrument {
  return (hz) =>
    mix(
      partials.map(([ratio, gain]): Part => {
        const life = decay / ratio ** 0.8;
        return [
          generate(life * 6, (time) => Math.sin(TURN * hz * ratio * time) * envelope(time, 0.004, life)),
          gain,
        ];
      }),
    );
}

const lyre = struck(0.6, [
  [1, 1],
  [2, 0.45],
  [3, 0.22],
  [4, 0.1],
]);
const chime = struck(0.9, [
  [1, 1],
  [2, 0.15],
  [4.01, 0.1],
]);

const flute: Instrument = (hz, seconds) =>
  generate(seconds + 0.15, (time) => {
    const phase = TURN * hz * time + Math.min(1, time) * 0.35 * Math.sin(TURN * 4.8 * time);
    const breath = Math.min(1, time / 0.12, (seconds + 0.15 - time) / 0.3);
    return (Math.sin(phase) + 0.2 * Math.sin(2 * phase) + 0.07 * Math.sin(3 * phase)) * breath ** 2;
  });

export function perform({ secondsPerBeat, voices }: Tune): Signal {
  const parts = voices.flatMap(([instrument, gain, score]) => {
    const beats = score.split(/[\s|]+/);
    const played = new Map<string, Signal>();
    return beats.flatMap((note, beat): Part[] => {
      if (!/^[A-G]/.test(note)) return [];
      const length = 1 + [...beats.slice(beat + 1), ''].findIndex((next) => next !== '-');
      const signal = played.get(note + length) ?? instrument(hertzOf(note), length * secondsPerBeat);
      played.set(note + length, signal);
      return [[signal, gain * (beat % 2 ? 0.85 : 1), beat * secondsPerBeat]];
    });
  });
  const dry = mix(parts);
  const signal = new Float32Array(dry.length + 2 * SAMPLE_RATE);
  signal.set(dry);
  for (const [seconds, share] of ECHOES) {
    const delay = samplesIn(seconds);
    for (let i = delay; i < signal.length; i++) signal[i] += signal[i - delay] * share;
  }
  return signal;
}

export const TUNES: Record<string, Tune> = {
  pasture: {
    secondsPerBeat: 0.5,
    voices: [
      [
        lyre,
        0.7,
        `D3 A3 F#4 A3 D4 . | G3 D4 B4 D4 G4 . | D3 A3 F#4 A3 D4 . | B2 F#3 D4 F#3 B3 . | G3 D4 B4 D4 G4 . |
        A2 E3 C#4 E3 A3 . | B2 F#3 D4 F#3 B3 . | G3 D4 G4 A2 E3 C#4 | D3 A3 D4 F#4`,
      ],
      [
        flute,
        0.35,
        `. . . . . . | . . . . . A4 | D5 - E5 F#5 - A5 | F#5 - E5 D5 - . | B4 - D5 E5 - D5 |
        E5 - - - . A4 | D5 - E5 F#5 - D5 | B4 - D5 E5 - - | D5 - - -`,
      ],
    ],
  },
  ferry: {
    secondsPerBeat: 0.42,
    voices: [
      [
        lyre,
        0.8,
        `F3 C4 G4 A4 G4 C4 A4 C4 | D3 A3 E4 F4 E4 A3 F4 A3 | Bb2 F3 C4 D4 C4 F3 D4 F3 | C3 G3 D4 E4 D4 G3 E4 G3 |
        D3 A3 E4 F4 E4 A3 F4 A3 | Bb2 F3 C4 D4 C3 G3 D4 E4 | F3 C4 F4 A4`,
      ],
      [
        chime,
        0.55,
        `. . . . . . C5 . | F5 . . E5 D5 . A4 . | D5 . . . . . F5 . | G5 . . F5 E5 . C5 . |
        A5 . . G5 F5 . D5 . | F5 . D5 . E5 . G5 . | F5`,
      ],
    ],
  },
  ridge: {
    secondsPerBeat: 0.7,
    voices: [
      [
        lyre,
        0.8,
        'E3 B3 . . . . | D3 A3 . . . . | A2 E3 C#4 . . . | G3 D4 . . . . | A2 E3 . D3 A3 . | E3 B3 E4',
      ],
      [
        flute,
        0.35,
        '. . E4 B4 - - | A4 - F#4 D4 - . | E4 - - - . B4 | D5 - E5 B4 - . | C#5 - A4 F#4 - - | E4 - - -',
      ],
    ],
  },
  daybreak: {
    secondsPerBeat: 0.6,
    voices: [
      [lyre, 0.7, 'G2 D3 B3 . . . | C3 G3 E4 . . . | E3 B3 G4 . D4 . | C3 G3 E4 D3 A3 F#4 | G2 D3 B3 D4 G4'],
      [chime, 0.45, '. . . G4 A4 B4 | D5 . . . B4 D5 | E5 . . G5 . . | E5 . G5 A5 . . | B5'],
      [flute, 0.25, '. . . . . . | . . . G4 - - | B4 - - - - . | C5 - - A4 - - | G4 - - - -'],
    ],
  },
  hollow: {
    secondsPerBeat: 0.9,
    voices: [
      [flute, 0.4, 'D3 - - - - . | Eb3 - - - - . | C3 - - - - . | D3 - - - -'],
      [chime, 0.6, '. A4 . . D5 . | . Bb4 . G4 . . | . Eb5 . D5 . G4 | A4 . . D4'],
    ],
  },
  embers: {
    secondsPerBeat: 0.8,
    voices: [
      [lyre, 0.7, 'A2 E3 C4 . . . | F3 C4 . . . . | C3 G3 E4 . . . | E3 B3 . G3 . . | A2 E3 A3'],
      [chime, 0.6, '. . . E5 . C5 | A4 . . C5 D5 . | E5 . . G5 . E5 | D5 . . B4 . . | A4'],
    ],
  },
};
