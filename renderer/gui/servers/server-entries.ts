import type { ServerFacts } from '../../../shared/protocol/calls/server-list-calls.ts';
import type { SavedServer } from '../../../shared/protocol/settings.ts';
import { searchable } from '../search.ts';
import type { Probe } from './prober.ts';

/** A server in the browser. A saved one that is on no list has no facts until it answers. */
export interface Entry extends SavedServer {
  facts?: ServerFacts;
  searchName: string;
  searchText: string;
}

export function entryOf({ address, name }: SavedServer, facts?: ServerFacts): Entry {
  const searchName = searchable(name);
  const rest = facts ? `${facts.playstyle} ${facts.version} ${facts.modIds}` : '';
  return {
    address,
    name: name || address,
    facts,
    searchName,
    searchText: `${searchName} ${address} ${searchable(rest)}`,
  };
}

export function isForeign({ facts }: Entry): boolean {
  return facts?.isWildstead === false;
}

/** A server's own word is newer than a list's. */
export function factsOf(entry: Entry, probe: Probe): ServerFacts | undefined {
  return probe.answer?.facts ?? entry.facts;
}

export type Obstacle = 'foreign' | 'unreachable' | 'older' | 'newer';

export function obstacleOf(entry: Entry, { answer, problem }: Probe): Obstacle | undefined {
  if (isForeign(entry)) return 'foreign';
  if (problem !== undefined) return 'unreachable';
  return answer?.fit === 'same' ? undefined : answer?.fit;
}

export function isFull({ players, maxPlayers }: ServerFacts): boolean {
  return maxPlayers > 0 && (players ?? 0) >= maxPlayers;
}

/** What is not known of a server does not count against it. */
export const FILTERS = {
  compatible: (_facts, obstacle) => obstacle === undefined || obstacle === 'unreachable',
  lively: (facts) => facts?.players !== 0,
  roomy: (facts) => !facts || !isFull(facts),
  open: (facts) => !facts?.hasPassword && !facts?.whitelisted,
  unmodded: (facts) => !facts?.modCount,
} satisfies Record<string, (facts: ServerFacts | undefined, obstacle: Obstacle | undefined) => boolean>;
export type Filter = keyof typeof FILTERS;

const UNMEASURED_MS = 1e6;

/** Lowest first. Only the order by ping follows the probes, so that other rows stay under the mouse. */
const RANKS = {
  players: ({ facts }) => -(facts?.players ?? 0),
  ping: (_entry, probe) => probe?.answer?.pingMs ?? UNMEASURED_MS + Number(probe !== undefined),
  mods: ({ facts }) => -(facts?.modCount ?? 0),
  name: () => 0,
} satisfies Record<string, (entry: Entry, probe: Probe | undefined) => number>;
export type Order = keyof typeof RANKS;
export const ORDERS = Object.keys(RANKS) as Order[];

/** Vintage Story servers come last in any order, and ties go by name. */
export function sortEntries(
  entries: readonly Entry[],
  order: Order,
  probes?: ReadonlyMap<string, Probe>,
): Entry[] {
  return entries
    .map((entry) => ({
      entry,
      group: Number(isForeign(entry)),
      rank: RANKS[order](entry, probes?.get(entry.address)),
      name: entry.searchName,
    }))
    .sort((a, b) => a.group - b.group || a.rank - b.rank || Number(a.name > b.name) - Number(a.name < b.name))
    .map(({ entry }) => entry);
}
