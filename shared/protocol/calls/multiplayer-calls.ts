import { modVersion } from '../world-listing.ts';
import { z } from '../zod.ts';
import { type CallTable, nothing } from './call-table.ts';

/** What "Open to friends" asks for. All else comes from server.json. */
export const invitation = z.object({
  port: z.int().min(0).max(65_535),
  password: z.string().max(200),
  masterserver: z.string(),
});
export type Invitation = z.infer<typeof invitation>;

export const openPort = z.object({ addresses: z.array(z.string()), isLanOnly: z.boolean() });
export type OpenPort = z.infer<typeof openPort>;

const contact = z.discriminatedUnion('outcome', [
  /** Nothing has been sent to it. */
  z.object({ outcome: z.literal('certificateChanged'), was: z.string(), now: z.string() }),
  z.object({ outcome: z.literal('wantsPassword'), reason: z.string() }),
  /** All is downloaded. `newCode` lists the mods whose code the player has not agreed to. */
  z.object({ outcome: z.literal('ready'), newCode: z.array(modVersion) }),
]);

export const multiplayerCalls = {
  /** `closeWorld` calls it off. `certificate` is a changed one that the player accepts. */
  contactServer: {
    input: z.object({
      address: z.string(),
      name: z.string(),
      password: z.string(),
      certificate: z.string().optional(),
    }),
    output: contact,
  },
  /** Agrees to the new code of the server that is ready, and answers with its game channel. */
  enterServer: { input: nothing, output: z.object({ channel: z.int() }) },
  /** What server.json suggests. */
  suggestInvitation: { input: nothing, output: invitation },
  openToFriends: { input: invitation, output: openPort },
} as const satisfies CallTable;
