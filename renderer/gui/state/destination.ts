import type { ModChange, ModSet } from '../../../shared/protocol/calls/world-mod-calls.ts';
import type { ByteChannel } from '../../../shared/protocol/channel.ts';
import type { ModVersion } from '../../../shared/protocol/world-listing.ts';
import type { Launcher } from '../../host/launcher.ts';
import { t } from '../text.ts';

/** What may have to be settled with the player on the way into a world, and the answers that go on. */
export interface Questions {
  modsDiffer: { facts: ModChange[]; answer: ModSet };
  runCode: { facts: (ModVersion & { authors?: string[] })[]; answer: true };
  password: { facts: string; answer: string };
  certificateChanged: { facts: { was: string; now: string }; answer: true };
}

export type Question = {
  [Topic in keyof Questions]: {
    topic: Topic;
    facts: Questions[Topic]['facts'];
    answer(answer: Questions[Topic]['answer']): void;
  };
}[keyof Questions];

export interface Journey {
  launcher: Launcher;
  playerName: string;
  /** Rejects if the player turns back. */
  ask<Topic extends keyof Questions>(
    topic: Topic,
    facts: Questions[Topic]['facts'],
  ): Promise<Questions[Topic]['answer']>;
  show(step: string, fraction?: number): void;
  crashed(reason: string): void;
  signal: AbortSignal;
}

/** A world to play in. */
export interface Destination {
  title: string;
  /** It is on another computer. */
  isRemote?: boolean;
  /** Resolves to its game channel. */
  reach(journey: Journey): Promise<ByteChannel>;
}

export interface LocalOptions {
  /** A mod that the player has just switched off for this world, and need not be asked about. */
  without?: string;
  purge?: boolean;
}

export function localWorld(name: string, { without, purge }: LocalOptions = {}): Destination {
  return {
    title: name,
    async reach({ launcher, ask, show, crashed, signal }) {
      const changes = purge ? [] : await launcher.call('compareWorldMods', { name });
      const mustAsk = changes.some(({ id }) => id !== without);
      const modSet = purge ? 'own' : mustAsk ? await ask('modsDiffer', changes) : 'current';
      const untrusted = await launcher.call('untrustedMods', { name, modSet });
      if (untrusted.length > 0) {
        await ask('runCode', untrusted);
        await launcher.call(
          'trustMods',
          untrusted.map(({ id }) => id),
        );
      }
      signal.throwIfAborted();
      const progress = (step: string, mod?: string): void =>
        show(mod ? t('loading.step-of-mod', { step, mod }) : step);
      return launcher.openWorld({ name, modSet, purge }, { progress, crashed });
    },
  };
}
