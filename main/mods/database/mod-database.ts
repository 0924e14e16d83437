import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../../shared/content/decode-text.ts';
import { LIMITS } from '../../../shared/content/limits.ts';
import type { ModPage, OfferedMod } from '../../../shared/protocol/calls/mod-database-calls.ts';
import { webAddress } from '../../../shared/protocol/settings.ts';
import type { z } from '../../../shared/protocol/zod.ts';
import { UserError } from '../../user-error.ts';
import { proseOf } from '../../network/prose.ts';
import { bestOf, describeRelease, highestFirst } from './releases.ts';
import { type DetailReply, modReply, modsReply, statusReply, updatesReply } from './replies.ts';
import { transfer, type TransferOptions } from '../../network/transfer.ts';

const STALL_MS = 30_000;
const MAX_REPLY_BYTES = 64 * 2 ** 20;
const MAX_PICTURE_BYTES = 8 * 2 ** 20;
const MAX_SCREENSHOTS = 6;
/** Servers refuse very long addresses. */
const MODS_PER_QUESTION = 50;

class NotInDatabase extends UserError {}

/** A client for version 1 of Vintage Story's mod database API. It contacts nobody until it is asked something. */
export class ModDatabase {
  readonly address: string;
  readonly #stallMs: number;
  readonly #pictures = new Set<string>();

  constructor(address: string, stallMs = STALL_MS) {
    this.address = address;
    this.#stallMs = stallMs;
  }

  /** Without the tools and other things that it lists and no game can load. */
  async list(): Promise<OfferedMod[]> {
    const { mods } = await this.#ask('mods', modsReply);
    return mods
      .filter(({ type }) => type === 'mod' || type === '')
      .map(({ modid, modidstrs, name, author, summary, tags, downloads, ...rest }) => ({
        ...{ number: modid, name, author, summary, tags, downloads },
        ids: modidstrs.map((id) => id.toLowerCase()),
        trend: rest.trendingpoints,
        released: rest.lastreleased,
        logo: this.#notePicture(rest.logo),
      }));
  }

  async detail(number: number, signal?: AbortSignal): Promise<DetailReply> {
    const mod = await this.find(String(number), signal);
    if (!mod) throw new UserError('The mod database no longer has this mod.');
    return mod;
  }

  async find(id: string, signal?: AbortSignal): Promise<DetailReply | undefined> {
    try {
      return (await this.#ask(`mod/${encodeURIComponent(id)}`, modReply, signal)).mod;
    } catch (error) {
      if (error instanceof NotInDatabase) return undefined;
      throw error;
    }
  }

  async page(number: number): Promise<ModPage> {
    const mod = await this.detail(number);
    const links = [
      { kind: 'home', address: mod.homepageurl },
      { kind: 'source', address: mod.sourcecodeurl },
      { kind: 'issues', address: mod.issuetrackerurl },
      { kind: 'wiki', address: mod.wikiurl },
    ] as const;
    return {
      description: proseOf(mod.text),
      links: links.filter(({ address }) => webAddress.safeParse(address).success),
      screenshots: mod.screenshots
        .flatMap(({ mainfile }) => this.#notePicture(mainfile) || [])
        .slice(0, MAX_SCREENSHOTS),
      releases: highestFirst(mod.releases).map(describeRelease),
      recommended: bestOf(mod.releases)?.releaseid ?? null,
    };
  }

  /** The ids that have a higher release, whether or not it suits this game. */
  async outdated(mods: readonly { id: string; version: string }[]): Promise<Set<string>> {
    // One version that the database cannot read might cost the whole answer.
    const entries = mods.map(
      ({ id, version }) =>
        `${id}@${/^\d+\.\d+\.\d+(-(dev|pre|rc)\.\d+)?$/.test(version) ? version : '0.0.0'}`,
    );
    const ids = new Set<string>();
    for (let first = 0; first < entries.length; first += MODS_PER_QUESTION) {
      const asked = encodeURIComponent(entries.slice(first, first + MODS_PER_QUESTION).join(','));
      const { updates } = await this.#ask(`updates?mods=${asked}`, updatesReply);
      for (const id of Object.keys(updates)) ids.add(id.toLowerCase());
    }
    return ids;
  }

  async picture(address: string): Promise<Uint8Array> {
    if (!this.#pictures.has(address)) throw new UserError('The mod database has named no such picture.');
    return buffer(this.#get(address, { maxBytes: MAX_PICTURE_BYTES }));
  }

  file(address: string, options: Pick<TransferOptions, 'signal' | 'onProgress'>): AsyncIterable<Uint8Array> {
    return this.#get(address, { ...options, maxBytes: LIMITS.modBytes });
  }

  #notePicture(address: string): string {
    if (address) this.#pictures.add(address);
    return address;
  }

  #get(address: string, options: Omit<TransferOptions, 'stallMs'>): AsyncIterable<Uint8Array> {
    const whole = URL.parse(address, this.address.replace(/\/*$/, '/'))?.href ?? address;
    return transfer(whole, { ...options, stallMs: this.#stallMs });
  }

  async #ask<Reply>(path: string, format: z.ZodType<Reply>, signal?: AbortSignal): Promise<Reply> {
    const body = jsonIn(await buffer(this.#get(`api/${path}`, { maxBytes: MAX_REPLY_BYTES, signal })));
    const status = statusReply.safeParse(body).data?.statuscode ?? '200';
    const refusal = `The mod database turned the request down (status ${status}).`;
    if (status !== '200') throw status === '404' ? new NotInDatabase(refusal) : new UserError(refusal);
    const reply = format.safeParse(body);
    if (reply.success) return reply.data;
    throw new UserError(
      `${this.address} did not answer as a mod database does. Check the address in Settings, and whether your network wants you to sign in.`,
    );
  }
}

function jsonIn(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    return undefined;
  }
}
