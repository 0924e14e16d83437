import { deflateSync, inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { records } from '../main/savegame/records.ts';
import { parseSchematic } from '../main/server/mods/schematic-files.ts';
import { proseOf } from '../main/network/prose.ts';
import { CommandError } from '../shared/api/command.ts';
import { formatText } from '../shared/content/format-text.ts';
import { PATCH_OPS, PatchDocument, PatchFailure } from '../shared/content/json/patch-document.ts';
import { JsonSyntaxError, readJson } from '../shared/content/json/read-json.ts';
import { parseMarkup, plainText } from '../shared/content/markup.ts';
import { matchesPattern } from '../shared/content/pattern.ts';
import { TransportChannel } from '../shared/protocol/channel.ts';
import { Endpoint } from '../shared/protocol/endpoint.ts';
import { clientMessages, serverMessages } from '../shared/protocol/game-messages.ts';
import { pack } from '../shared/protocol/msgpack.ts';
import { Chunk } from '../shared/voxel/chunk.ts';
import { mapBlocks, packChunk, unpackChunk } from '../shared/voxel/packed-chunk.ts';
import { fuzz } from './support/fuzz.ts';
import { loadMod } from './support/memory-mods.ts';
import { sharedGame } from './support/shared-floor.ts';

/** A run that takes nothing, or refuses nothing, has not tried the parser. */
const BOTH = {
  taken: expect.toSatisfy((count) => count > 0),
  refused: expect.toSatisfy((count) => count > 0),
};
const LONG = { timeout: 3_600_000 };

const BLOCK = `{ code: "b", // one\n variantgroups: [{ code: 'k', states: ["x", "y",] }], resistanceByType: { "*-x": 0x1F, "@b-(y)": 2.5e1 },
  collisionbox: { x1: 0, y2: 0.5, rotateY: 90 }, drops: [{ type: "block", code: "b-{k}", quantity: { avg: 2 } }], lightHsv: [1, 2, 3] }`;

describe('each parser gives a value or a clear error', LONG, () => {
  test('asset JSON', async () => {
    const isClear = (error) => error instanceof JsonSyntaxError && error.remedy !== '';
    expect(
      await fuzz((fuzzer) => fuzzer.text([BLOCK, '[1, "a\\u00e9", /* c */ {}]']), readJson, isClear),
    ).toEqual(BOTH);
  });

  test('a block type', async () => {
    const load = (text) =>
      !loadMod({ 'blocktypes/b.json': text }).diagnostics.some(({ severity }) => severity === 'error');
    expect(await fuzz((fuzzer) => fuzzer.text([BLOCK]), load)).toEqual(BOTH);
  });

  test('patches', async () => {
    const paths = ['/drops/0/quantity', '/variantgroups/-', '/lightHsv/1', '/collisionbox', ''];
    const make = (fuzzer) => ({
      op: fuzzer.pick(PATCH_OPS),
      path: fuzzer.pick([fuzzer.text(paths), ...paths]),
      fromPath: fuzzer.pick([fuzzer.text(paths), ...paths]),
    });
    const apply = (operation, fuzzer) =>
      new PatchDocument(readJson(BLOCK)).apply({
        ...operation,
        value: readJson(fuzzer.pick(['[1]', '{a: 1}', '3', 'null'])),
      });
    expect(await fuzz(make, apply, (error) => error instanceof PatchFailure)).toEqual(BOTH);
  });

  test('patterns', async () => {
    const match = (pattern) => matchesPattern(pattern, 'log-placed-oak-aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa');
    expect(
      await fuzz((fuzzer) => fuzzer.text(['log-*-oak-*', '@log-(placed|grown)-[a-z]+-a{1,40}', '*']), match),
    ).toEqual(BOTH);
  });

  test('markup, its values and the mod database’s HTML', async () => {
    const samples = [
      '<font color="#fff">a <i>{0}</i></font><br>{p1:# gear|# gears} {0:0.#}',
      '<a href="handbook://x">&lt;</a><ul><li>b</ul>',
    ];
    const read = (text) =>
      void expect([
        typeof plainText(parseMarkup(formatText(text, [1.25, 2]))),
        Array.isArray(proseOf(text)),
      ]).toEqual(['string', true]);
    expect((await fuzz((fuzzer) => fuzzer.text(samples), read)).taken).toBeGreaterThan(0);
  });

  test('chunks', async () => {
    const chunk = new Chunk();
    chunk.decor.set(7, 1);
    chunk.blockEntities.set(3, {
      code: 'game:b',
      data: { a: [1] },
      slots: [null, { kind: 'item', code: 'game:i', count: 2 }],
    });
    const plain = () => inflateSync(records.chunk.encode(mapBlocks(packChunk(chunk), (id) => `game:${id}`)));
    const samples = [plain(), (chunk.solid.set(5, 1), plain())];
    const decode = (bytes) => {
      let record;
      try {
        record = records.chunk.decode(deflateSync(bytes, { level: 0 }));
      } catch (error) {
        expect(error.message).not.toBe('');
        return false;
      }
      const { solid, liquid } = unpackChunk(mapBlocks(record, () => 0));
      expect([solid.get(5), solid.get(32_767), liquid.get(5)]).toEqual([0, 0, 0]);
      return true;
    };
    expect(await fuzz((fuzzer) => fuzzer.bytes(samples), decode)).toEqual(BOTH);
  });

  test('messages', async () => {
    const hit = { position: { x: 1, y: 2, z: 3, dimension: 0 }, face: 'up', point: { x: 0, y: 1, z: 0.5 } };
    const bodies = {
      say: 'hello',
      useBlock: { sequence: 1, hit },
      modMessage: { channel: 'a:b', body: { list: [1, { b: null }] } },
    };
    const samples = Object.entries(bodies).map(([name, body]) => pack([clientMessages[name].id, body]));
    const channel = new TransportChannel({ send() {}, close() {} });
    let outcomes = [];
    const handlers = Object.fromEntries(
      Object.keys(clientMessages).map((name) => [name, () => outcomes.push(true)]),
    );
    new Endpoint(channel, serverMessages, clientMessages).listen({
      handlers,
      failed: () => outcomes.push(false),
      closed() {},
    });
    const receive = (bytes) => {
      outcomes = [];
      channel.receive(bytes);
      expect(outcomes).toHaveLength(1);
      // A bad message must not spoil the reading of the next client's.
      channel.receive(samples[2]);
      expect(outcomes[1]).toBe(true);
      return outcomes[0];
    };
    expect(await fuzz((fuzzer) => fuzzer.bytes(samples), receive)).toEqual(BOTH);
  });

  test('schematics', async () => {
    const sample =
      '{"SizeX":2,"SizeY":1,"SizeZ":2,"BlockCodes":{"1":"game:a"},"Indices":[0,1025],"BlockIds":[1,1],"DecorIndices":[1],"DecorIds":[67108865],"WildsteadDetails":{"1":{"data":{}}}}';
    const read = (text) => {
      const { size, blocks, decor } = parseSchematic('f.json', Buffer.from(text));
      for (const { cell, code } of [...blocks, ...decor])
        expect([typeof code, cell.x < size.x && cell.y < size.y && cell.z < size.z]).toEqual([
          'string',
          true,
        ]);
      for (const { face } of decor) expect(face).toBeDefined();
    };
    expect(
      await fuzz(
        (fuzzer) => fuzzer.text([sample]),
        read,
        (error) => error instanceof CommandError,
      ),
    ).toEqual(BOTH);
  });

  const opened = sharedGame();

  test('queries', async () => {
    const { world, logged } = await opened();
    const conditions = [
      'ANY "SEASON winter" "WEATHER rain, TIME 1800", !YEAR 1 2',
      'SYNCED_RANDOM day key 0.5',
      'ITEM_CONTEXT_TAG Input a !b',
      'PLAYER_HAS_FLAG Any met',
    ];
    const items = ['RANDOM_ITEMS item 1 2 @requirePrice', 'FLAVORED_ITEM Jelly fruit-cherry', 'stick'];
    const ask = (text) => {
      expect([typeof world.queries.holds(text), Array.isArray(world.queries.items(text))]).toEqual([
        'boolean',
        true,
      ]);
      expect(logged.splice(0).filter((line) => /TypeError|RangeError|\n\s+at /.test(line))).toEqual([]);
      return world.queries.mistakesIn('condition', text).length === 0;
    };
    expect(await fuzz((fuzzer) => fuzzer.text([...conditions, ...items]), ask)).toEqual(BOTH);
  });

  test('commands', async () => {
    const { server, logged } = await opened();
    // None of these touches land, which would take its time to generate.
    const samples = [
      '/we start 1 2 3',
      '/we move up 3',
      '/weather rain',
      '/query SEASON fall',
      '/worldconfig hunger false',
      '/give stick 3 Ash',
      '/flag set a',
    ];
    const run = async (line) => {
      server.commands.complete(line);
      const { ok, text } = await server.runCommand(line);
      expect([
        text === '',
        logged.splice(0).filter((each) => /TypeError|RangeError|\n\s+at /.test(each)),
      ]).toEqual([false, []]);
      return ok;
    };
    expect(await fuzz((fuzzer) => fuzzer.text(samples), run)).toEqual(BOTH);
  });
});
