import { expect, test } from 'vitest';
import { claimName, resolvePlayerName } from '../../../main/masterserver/client.ts';
import { Identity } from '../../../main/network/identity.ts';
import { UserError } from '../../../main/user-error.ts';
import { MINUTE, startList } from './test-list.ts';

const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

test('a name goes to the first key that claims it, and a key has one name', async () => {
  const [list, first, second] = [await startList(), new Identity(), new Identity()];
  await claimName(list.url, first, 'Wren Ash');
  await claimName(list.url, first, ' Wren Ash ');
  await list.stop();
  await list.start();
  await expect(claimName(list.url, second, 'wren_ASH')).rejects.toThrow('Choose another name');
  expect(await resolvePlayerName(list.url, 'WREN ASH')).toBe(first.uid);

  await claimName(list.url, first, 'A&B=+é');
  expect(await resolvePlayerName(list.url, 'A&B=+é')).toBe(first.uid);
  expect(await resolvePlayerName(list.url, 'Wren Ash')).toBeUndefined();
  await claimName(list.url, second, 'Wren Ash');
  await expect(claimName(list.url, first, 'Wren Ash')).rejects.toThrow(UserError);
  expect(await resolvePlayerName(list.url, 'A&B=+é')).toBe(first.uid);
  for (const blank of ['', '__']) await expect(claimName(list.url, first, blank)).rejects.toThrow('Choose');
});

test('both look-ups take a form, and say valid: 1 whatever they find', async () => {
  const list = await startList();
  let player = new Identity();
  while (!player.uid.includes('+')) player = new Identity();
  await claimName(list.url, player, 'Wren');
  const ask = async (path, form, headers = FORM) => (await list.send(path, form, headers)).json();

  expect(await ask('/resolveplayername', 'playername=Wren')).toEqual({ playeruid: player.uid, valid: 1 });
  for (const uid of [encodeURIComponent(player.uid), player.uid])
    expect(await ask('/resolveplayeruid', `uid=${uid}`)).toEqual({ playername: 'Wren', valid: 1 });
  expect(await ask('/resolveplayername', 'playername=Moss')).toEqual({ playeruid: null, valid: 1 });
  expect(await ask('/resolveplayeruid', '')).toEqual({ playername: null, valid: 1 });
  expect(await ask('/resolveplayername', 'playername=Wren', {})).toMatchObject({ playeruid: null, valid: 1 });
});

test('a claim is good once, for a minute, on one list, and only as it was signed', async () => {
  const [list, player] = [await startList(), new Identity()];
  const signed = async (name) => {
    const { data: challenge } = await (await list.send('/api/v1/names/challenge', '')).json();
    const signature = player.sign(['wildstead-claim-name', name, challenge]);
    return { name, publicKey: player.publicKey, challenge, signature };
  };
  const submit = async (claim, to = list) => (await to.send('/api/v1/names/claim', claim)).status;

  const claim = await signed('Wren');
  expect(await submit(claim, await startList())).toBe(403);
  expect(await submit(claim)).toBe(200);
  await claimName(list.url, player, 'Moss');
  expect(await submit(claim)).toBe(403);
  expect(await submit({ ...(await signed('Fern')), name: 'Wren' })).toBe(403);
  expect(await submit({ ...(await signed('Wren')), publicKey: new Identity().publicKey })).toBe(403);
  const late = await signed('Wren');
  list.clock.ms += MINUTE;
  expect(await submit(late)).toBe(403);
  expect(await resolvePlayerName(list.url, 'Wren')).toBeUndefined();
  expect(await resolvePlayerName(list.url, 'Moss')).toBe(player.uid);
});

test('a list that is down is told apart from a name that is free', async () => {
  const list = await startList();
  await list.stop();
  await expect(resolvePlayerName(list.url, 'Wren')).rejects.toThrow('does not answer. Check its address');
});
