import manifest from '../../../package.json' with { type: 'json' };
import { compareVersions } from '../../../shared/content/mods/versions.ts';
import type {
  ServerDetails,
  ServerFacts,
  serverListCalls,
} from '../../../shared/protocol/calls/server-list-calls.ts';
import { PROTOCOL_VERSION } from '../../../shared/protocol/game-messages.ts';
import { VERSION_PREFIX } from '../../../shared/protocol/server-status.ts';
import { claimName, latestVersion } from '../../masterserver/client.ts';
import { parseAddress } from '../../network/dial.ts';
import { Identity } from '../../network/identity.ts';
import { probeServer } from '../../network/probe.ts';
import { proseOf } from '../../network/prose.ts';
import type { LauncherParts } from '../mods/launcher-parts.ts';
import type { CallHandlers } from '../page-link.ts';
import { fetchServerList, type Listing } from './server-list.ts';

const MAX_LABEL_LENGTH = 200;
const MAX_SEARCHED_LENGTH = 2000;
const MAX_SHOWN_MODS = 1000;

export function serverListHandlers({
  dataDir,
}: LauncherParts): Pick<CallHandlers, keyof typeof serverListCalls> {
  const lists = new Map<string, Map<string, Listing>>();

  return {
    async listServers({ list }) {
      lists.delete(list);
      const servers = await fetchServerList(list);
      lists.set(list, servers);
      return [...servers].map(([address, listing]) => factsOf(address, listing));
    },

    listedServerDetails({ address }) {
      const listing = [...lists.values()].findLast((servers) => servers.has(address))?.get(address);
      return listing ? detailsOf(listing) : null;
    },

    async probeServer({ address }) {
      const { status, pingMs } = await probeServer(address);
      const lead = status.protocol - PROTOCOL_VERSION;
      const fit = lead === 0 ? 'same' : lead > 0 ? 'newer' : 'older';
      return { facts: factsOf(address, status), details: detailsOf(status), pingMs, fit };
    },

    async newerVersion({ list }) {
      // A list of Vintage Story servers names that game's latest version.
      const servers = [...(lists.get(list)?.values() ?? [])];
      if (servers.length > 0 && !servers.some(isWildstead)) return null;
      const latest = await latestVersion(list);
      return compareVersions(latest, manifest.version) > 0 ? latest : null;
    },

    readServerAddress: ({ address }) => parseAddress(address).text,
    playerUid: () => Identity.load(dataDir).uid,
    claimName: ({ list, name }) => claimName(list, Identity.load(dataDir), name),
  };
}

function isWildstead({ gameVersion }: Listing): boolean {
  return gameVersion.startsWith(VERSION_PREFIX);
}

/** One short line, without the characters that would turn the text beside it around. */
function label(text: string): string {
  return text
    .slice(0, MAX_LABEL_LENGTH)
    .replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ')
    .trim();
}

function factsOf(address: string, listing: Listing): ServerFacts {
  const { name, gameVersion, playstyle, players, maxPlayers, hasPassword, whitelisted, mods } = listing;
  return {
    ...{ address, players, maxPlayers, hasPassword, whitelisted },
    name: label(name) || address,
    isWildstead: isWildstead(listing),
    version: label(gameVersion.replace(VERSION_PREFIX, '')),
    playstyle: label(playstyle),
    modCount: mods.length,
    modIds: mods
      .map(({ id }) => id)
      .join(' ')
      .slice(0, MAX_SEARCHED_LENGTH),
  };
}

function detailsOf({ description, mods }: Listing): ServerDetails {
  return {
    description: proseOf(description),
    mods: mods
      .slice(0, MAX_SHOWN_MODS)
      .map(({ id, name, version }) => ({ id, name: label(name), version: label(version) })),
  };
}
