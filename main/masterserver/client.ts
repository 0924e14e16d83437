import { z } from 'zod';
import { playerName } from '../../shared/protocol/player-name.ts';
import type { Identity } from '../network/identity.ts';
import { UserError } from '../user-error.ts';
import { NAMES_PATH, type NameClaim, claimStatement } from './protocol.ts';
import { call, parseJson, refusal, request, unexpected } from './request.ts';

export { type Advertisement, advertise } from './advertise.ts';

const lookUpReply = z.object({ playeruid: z.string().nullish(), valid: z.number() });

/** The uid of the player who has claimed a name, if anyone has. */
export async function resolvePlayerName(masterserver: string, name: string): Promise<string | undefined> {
  const form = new URLSearchParams({ playername: name });
  const { ok, text } = await request(masterserver, '/resolveplayername', form);
  const { data } = lookUpReply.safeParse(parseJson(text));
  if (!ok || !data) throw unexpected(masterserver, text);
  return data.playeruid || undefined;
}

/** Ties a name to a key on that list, and frees the name that the key had before. */
export async function claimName(masterserver: string, identity: Identity, written: string): Promise<void> {
  const { data: name } = playerName.safeParse(written);
  if (!name) throw new UserError('That name cannot be claimed. Choose one of 1 to 32 visible characters.');
  const offer = await call(masterserver, `${NAMES_PATH}/challenge`, {});
  if (offer.status !== 'ok' || typeof offer.data !== 'string') throw refusal(masterserver, offer);
  const answer = await call(masterserver, `${NAMES_PATH}/claim`, {
    name,
    publicKey: identity.publicKey,
    challenge: offer.data,
    signature: identity.sign(claimStatement(name, offer.data)),
  } satisfies NameClaim);
  if (answer.status === 'taken')
    throw new UserError(`Another player has claimed "${name}" on this masterserver. Choose another name.`);
  if (answer.status !== 'ok') throw refusal(masterserver, answer);
}

/** A bare version, such as `0.1.0`. */
export async function latestVersion(masterserver: string): Promise<string> {
  const { ok, text } = await request(masterserver, '/lateststable.txt');
  if (!ok || !/^\d+\.\d+[\w.+-]{0,60}$/.test(text)) throw unexpected(masterserver, text);
  return text;
}
