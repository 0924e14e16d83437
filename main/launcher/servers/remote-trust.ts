import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSON5 from 'json5';
import { decodeText } from '../../../shared/content/decode-text.ts';
import { messageOf } from '../../../shared/errors.ts';
import { check } from '../../../shared/modding/checks.ts';
import { z } from '../../../shared/protocol/zod.ts';
import { writeSecret } from '../../network/write-secret.ts';
import { UserError } from '../../user-error.ts';

const trust = z.object({ certificate: z.string(), code: z.array(z.string()) });
type Trust = z.infer<typeof trust>;

/** `<data>/known-servers.json`: by address, each server's certificate and the hashes of the code that it may run. */
export class KnownServers {
  readonly #file: string;

  constructor(dataDir: string) {
    this.#file = join(dataDir, 'known-servers.json');
  }

  of(address: string): Trust | undefined {
    return new Map(Object.entries(this.#read())).get(address);
  }

  remember(address: string, known: Trust): void {
    writeSecret(this.#file, `${JSON.stringify({ ...this.#read(), [address]: known }, null, 2)}\n`);
  }

  #read(): Record<string, Trust> {
    try {
      const stored: unknown = existsSync(this.#file) ? JSON5.parse(decodeText(readFileSync(this.#file))) : {};
      return check('a list of servers', z.record(z.string(), trust), stored);
    } catch (error) {
      throw new UserError(
        `${this.#file} cannot be read: ${messageOf(error)} Mend it, or delete it to meet every server afresh.`,
      );
    }
  }
}
