import { hash } from 'node:crypto';
import type { Queries, QueryContext, QuerySubject } from '../../../shared/api/queries.ts';
import { checkNumber, checkPosition } from '../../../shared/modding/checks.ts';
import { applySpawnFields, candidatesOf, modify, pickFrom } from '../../../shared/queries/item-spawn.ts';
import type { QueryKind } from '../../../shared/queries/query-table.ts';
import { OVERWORLD } from '../../../shared/voxel/coordinates.ts';
import type { Log } from '../log.ts';
import type { ServerWorld } from '../server-world.ts';

const ORIGIN = { x: 0, y: 0, z: 0, dimension: OVERWORLD };
/** A query whose words change each time round is caught by this. */
const MOST_NESTED = 24;

export function createQueryApi(server: ServerWorld, log: Log): Queries {
  const asking: string[] = [];
  const loggedCycles = new Set<string>();
  const seeded: QueryContext['seeded'] = (...keys) =>
    hash('sha1', [server.state.seed, ...keys].join('\n').toLowerCase(), 'buffer').readUInt32LE() / 2 ** 32;

  function contextOf(subject: QuerySubject = {}): QueryContext {
    const { api: world, state, records } = server;
    const [player, targetPlayer] = [subject.player, subject.targetPlayer ?? subject.player].map(
      (given) => given && records.player(String(given.id)),
    );
    return {
      ...{ world, player, targetPlayer, seeded, target: subject.target, input: subject.input },
      position: checkPosition(subject.position ?? player?.online?.position ?? world.spawnPoint ?? ORIGIN),
      days: checkNumber(subject.days ?? state.days),
      tick: state.tick,
      random: subject.random ?? world.random,
      values: subject.values ?? {},
    };
  }

  function ask<Result>(
    kind: QueryKind,
    text: string,
    subject: QuerySubject | undefined,
    none: Result,
  ): Result {
    // A condition may well be asked again of another subject, as each item of a query is.
    if ((kind === 'items' && asking.includes(text)) || asking.length >= MOST_NESTED) {
      if (!loggedCycles.has(text)) log(`The query "${text}" leads back to itself, so it gives nothing.`);
      loggedCycles.add(text);
      return none;
    }
    const { run } = server.loaded.behaviors.queries.parse(kind, text, server.api.content, ({ problem }) =>
      log(`The query "${text}" is mistaken. ${problem}`),
    );
    const context = contextOf(subject);
    asking.push(text);
    try {
      return run(context) as Result;
    } finally {
      asking.pop();
    }
  }

  return Object.freeze<Queries>({
    seeded,
    holds: (condition, subject) => !condition || ask('condition', String(condition), subject, false),
    items: (query, subject) => ask('items', String(query), subject, []),
    spawn(entry, subject) {
      const context = contextOf(subject);
      return candidatesOf(entry, context).flatMap((stack) => applySpawnFields(entry, stack, context) ?? []);
    },
    spawnOne(entry, subject) {
      const context = contextOf(subject);
      const stack = pickFrom(candidatesOf(entry, context), context);
      return stack && applySpawnFields(entry, stack, context);
    },
    modify: (value, modifiers, mode, subject) =>
      modifiers.length === 0 ? value : modify(value, modifiers, mode, contextOf(subject)),
    mistakesIn: (kind, text) =>
      server.loaded.behaviors.queries
        .parse(kind === 'items' ? kind : 'condition', String(text), server.api.content)
        .mistakes.map(({ problem, remedy }) => (remedy ? `${problem} ${remedy}` : problem)),
  });
}
