import type { Syllable } from './voice.ts';

type Throat = Omit<Syllable, 'seconds' | 'pitch'>;

const SQUEAK: Throat = { formants: [1500, 2800, 4200], rasp: 0.2 };
const SNIFF: Throat = { formants: [1800, 3200], breath: 1 };
const CLUCK: Throat = { formants: [750, 1400, 2700], rasp: 0.25 };
const SQUAWK: Throat = { formants: [1100, 2000, 3200], rasp: 0.5, breath: 0.2 };
const GRUNT: Throat = { formants: [330, 900, 1900], rasp: 0.8, breath: 0.2, tremble: [34, 0.6] };
const SQUEAL: Throat = { formants: [1300, 2400, 3500], rasp: 0.4, breath: 0.2 };
const BLEAT: Throat = { formants: [780, 1750, 2700], rasp: 0.15, tremble: [9, 0.55] };
const BELL: Throat = { formants: [520, 1150, 2400], rasp: 0.3, breath: 0.2 };
const HOWL: Throat = { formants: [430, 820], rasp: 0.02, breath: 0.03, tremble: [5, 0.12] };
const YELP: Throat = { formants: [950, 1700], rasp: 0.08 };
const GROWL: Throat = { formants: [380, 950, 2100], rasp: 0.7, breath: 0.2, tremble: [27, 0.7] };
const RATTLE: Throat = { formants: [600, 1450, 3100], rasp: 0.5, breath: 0.02 };
const WAIL: Throat = { formants: [700, 1900, 3300], rasp: 0.2, breath: 0.4, tremble: [13, 0.4] };

const HUM: Throat = { formants: [280, 1000, 2200], rasp: 0.04, breath: 0.04 };

function say(throat: Throat, seconds: number, pitch: number[], start = 0, gain = 1): Syllable {
  return { ...throat, seconds, pitch, start, gain };
}

/** A hurt player's. */
export const GASP: Syllable[] = [
  say({ formants: [480, 1050, 2400], rasp: 0.3, breath: 0.45 }, 0.17, [190, 215, 130]),
];

/** By their paths under `creature/`. The lurker has two voices, a tritone apart. */
export const CALLS: Record<string, Syllable[]> = {
  'hare/idle': [0, 0.11, 0.22].map((start) => say(SNIFF, 0.06, [900, 900], start, 1 - start)),
  'hare/hurt': [say(SQUEAK, 0.2, [1100, 1600, 1250])],
  'hare/death': [say(SQUEAK, 0.5, [1300, 1650, 1200, 750])],
  'chicken/idle': [
    say(CLUCK, 0.07, [420, 300]),
    say(CLUCK, 0.07, [440, 310], 0.19),
    say(CLUCK, 0.26, [330, 470, 430], 0.38, 0.8),
  ],
  'chicken/hurt': [say(CLUCK, 0.06, [500, 400]), say(SQUAWK, 0.26, [650, 950, 780], 0.09)],
  'chicken/death': [say(SQUAWK, 0.45, [800, 980, 700, 420]), say(CLUCK, 0.1, [340, 230], 0.52, 0.4)],
  'boar/idle': [say(GRUNT, 0.16, [95, 120, 75]), say(GRUNT, 0.26, [85, 110, 65], 0.26)],
  'boar/hurt': [say(SQUEAL, 0.35, [600, 1150, 800])],
  'boar/death': [say(SQUEAL, 0.6, [800, 1200, 900, 420]), say(GRUNT, 0.3, [100, 55], 0.55, 0.6)],
  'boar/attack': [say(SNIFF, 0.12, [200, 200], 0, 0.6), say(GRUNT, 0.4, [100, 210, 130], 0.12)],
  'sheep/idle': [say(BLEAT, 0.8, [230, 275, 265, 255, 225])],
  'sheep/hurt': [say(BLEAT, 0.33, [330, 410, 340])],
  'sheep/death': [say(BLEAT, 0.85, [370, 340, 260, 160])],
  'deer/idle': [say(BELL, 0.5, [170, 260, 240, 150])],
  'deer/hurt': [say(BELL, 0.22, [380, 560, 330])],
  'deer/death': [say(BELL, 0.8, [430, 500, 320, 140])],
  'wolf/idle': [say(HOWL, 1.9, [290, 430, 470, 465, 450, 400, 310])],
  'wolf/hurt': [say(YELP, 0.17, [700, 1100, 620])],
  'wolf/death': [say(YELP, 0.2, [750, 1100, 700]), say(YELP, 0.6, [820, 700, 400], 0.27, 0.5)],
  'wolf/attack': [say(GROWL, 0.4, [75, 100, 120], 0, 0.7), say(BELL, 0.15, [300, 420, 200], 0.35)],
  'trader/greet': [say(HUM, 0.16, [165, 175]), say(HUM, 0.3, [205, 230, 170], 0.2)],
  'trader/refuse': [say(HUM, 0.13, [175, 165]), say(HUM, 0.2, [135, 115], 0.2)],
  'lurker/idle': [
    say(RATTLE, 1.1, [11, 26, 38, 14]),
    say(HOWL, 1, [200, 215, 170], 0.2, 0.35),
    say(HOWL, 1, [283, 304, 240], 0.25, 0.3),
  ],
  'lurker/hurt': [say(WAIL, 0.3, [600, 900, 500]), say(WAIL, 0.3, [850, 1270, 700])],
  'lurker/death': [
    say(WAIL, 0.9, [800, 600, 150]),
    say(WAIL, 0.9, [1130, 850, 210]),
    say(RATTLE, 0.6, [40, 8], 0.7, 0.7),
  ],
  'lurker/attack': [
    say(RATTLE, 0.25, [25, 70]),
    say(WAIL, 0.35, [400, 1000, 850], 0.15),
    say(WAIL, 0.35, [565, 1410, 1200], 0.15),
  ],
};
