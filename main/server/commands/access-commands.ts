import { argument } from '../../../shared/api/arguments.ts';
import {
  type Argument,
  type Caller,
  type Command,
  CommandError,
  defineCommand,
} from '../../../shared/api/command.ts';
import { messageOf } from '../../../shared/errors.ts';

import { resolvePlayerName } from '../../masterserver/client.ts';
import { isUid } from '../../network/identity.ts';
import type { Account } from '../../savegame/records.ts';
import type { ServerContext } from '../server-context.ts';

/** The commands that decide who plays, and as what. */
export function accessCommands({ accounts, players, saver }: ServerContext): Command[] {
  const nameOf = (uid: string): string => accounts.of(uid).name || uid;
  const listed = (isListed: (account: Account) => boolean): string =>
    accounts
      .all()
      .flatMap(([uid, account]) => (isListed(account) ? `${account.name} (${uid})`.trim() : []))
      .join(', ') || 'Nobody.';
  const player: Argument<string> = {
    ...argument.word((word) => word),
    suggest: () => accounts.all().flatMap(([, { name }]) => name.replaceAll(' ', '_') || []),
  };
  const reason = argument.optional(argument.text());

  /** By id, by a name that this server knows, or by one that is claimed at its masterserver. */
  async function uidFor(who: string): Promise<string> {
    const known = isUid(who) ? who : accounts.uidNamed(who);
    if (known) return known;
    const { masterserver } = accounts.rules;
    const claimed =
      masterserver &&
      (await resolvePlayerName(masterserver, who).catch((error: unknown) => {
        throw new CommandError(messageOf(error));
      }));
    if (!claimed)
      throw new CommandError(
        `Nobody named "${who}" has played here${masterserver && ' or claimed that name'}. Use the id that their Multiplayer screen shows.`,
      );
    if (accounts.of(claimed).name === '') accounts.change(claimed, { name: who });
    return claimed;
  }

  /** Saved at once, so that a crash lifts no ban. */
  async function change(who: string, changes: Partial<Account>, outcome: string): Promise<string> {
    const uid = await uidFor(who);
    accounts.change(uid, changes);
    const refusal = accounts.refusalOf(uid, accounts.of(uid).name, 0);
    if (refusal) players.drop(uid, refusal);
    players.sendList();
    saver.save();
    return `${nameOf(uid)} ${outcome}.`;
  }

  async function requireOutranks({ player: caller }: Caller, who: string): Promise<void> {
    const uid = await uidFor(who);
    if (players.sessions().some(({ connection: { arrival } }) => arrival.isOwner && arrival.uid === uid))
      throw new CommandError(`${nameOf(uid)} hosts this world.`);
    if (caller && !caller.hasPrivilege('*') && accounts.grants(uid, 'moderate'))
      throw new CommandError(`Only an admin can do that to ${nameOf(uid)}.`);
  }

  function giveRole(who: string, role: string): Promise<string> {
    const roles = Object.keys(accounts.rules.roles);
    if (!roles.includes(role))
      throw new CommandError(`There is no role "${role}". The roles: ${roles.join(', ')}.`);
    return change(who, { role }, `now has the role ${role}`);
  }

  const moderating = { privilege: 'moderate', arguments: { player } };
  return [
    defineCommand({
      name: 'players',
      description: 'Lists who is playing.',
      run: () =>
        players
          .apis()
          .map(({ name }) => name)
          .join(', ') || 'Nobody is playing.',
    }),
    defineCommand({
      name: 'announce',
      description: 'Tells everyone.',
      privilege: 'moderate',
      arguments: { text: argument.text() },
      run({ text }) {
        players.announce('info', text);
        return 'Announced.';
      },
    }),
    defineCommand({
      name: 'op',
      description: 'Makes a player an admin.',
      privilege: '*',
      arguments: { player },
      run: ({ player: who }) => giveRole(who, 'admin'),
    }),
    defineCommand({
      name: 'deop',
      description: 'Gives a player the default role again.',
      privilege: '*',
      arguments: { player },
      run: ({ player: who }) => change(who, { role: null }, 'has the default role'),
    }),
    defineCommand({
      name: 'role',
      description: 'Gives a player a role.',
      privilege: '*',
      arguments: { player, role: { ...player, suggest: () => Object.keys(accounts.rules.roles) } },
      run: ({ player: who, role }) => giveRole(who, role),
    }),
    defineCommand({
      name: 'kick',
      description: 'Disconnects a player.',
      privilege: 'moderate',
      arguments: { player, reason },
      async run({ player: who, reason: why }, caller) {
        await requireOutranks(caller, who);
        const uid = await uidFor(who);
        if (!players.sessions().some((session) => session.player.uid === uid))
          throw new CommandError(`${nameOf(uid)} is not playing.`);
        players.drop(uid, `You were kicked${why ? `: ${why}` : '.'}`);
        return `${nameOf(uid)} was kicked.`;
      },
    }),
    defineCommand({
      name: 'ban',
      description: 'Keeps a player out.',
      privilege: 'moderate',
      arguments: { player, reason },
      async run({ player: who, reason: why = '' }, caller) {
        await requireOutranks(caller, who);
        return change(who, { ban: why }, 'is banned');
      },
    }),
    defineCommand({
      ...moderating,
      name: 'unban',
      description: 'Lifts a ban.',
      run: ({ player: who }) => change(who, { ban: null }, 'is not banned any more'),
    }),
    defineCommand({
      name: 'bans',
      description: 'Lists who is banned.',
      privilege: 'moderate',
      run: () => listed(({ ban }) => ban !== null),
    }),
    defineCommand({
      ...moderating,
      name: 'whitelist add',
      description: 'Lets a player in while the whitelist is on.',
      run: ({ player: who }) => change(who, { isWhitelisted: true }, 'is on the whitelist'),
    }),
    defineCommand({
      ...moderating,
      name: 'whitelist remove',
      description: 'Takes a player off the whitelist.',
      async run({ player: who }, caller) {
        await requireOutranks(caller, who);
        return change(who, { isWhitelisted: false }, 'is off the whitelist');
      },
    }),
    defineCommand({
      name: 'whitelist list',
      description: 'Lists who is on the whitelist.',
      privilege: 'moderate',
      run: () =>
        listed(({ isWhitelisted }) => isWhitelisted) +
        (accounts.rules.whitelist ? '' : ' (It is switched off in server.json.)'),
    }),
  ];
}
