import { join } from 'node:path';
import { messageOf } from '../../../shared/errors.ts';
import { check } from '../../../shared/modding/checks.ts';
import { z } from '../../../shared/protocol/zod.ts';
import { readJson5, writeSecret } from '../../text-files.ts';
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
      return check('a list of servers', z.record(z.string(), trust), readJson5(this.#file) ?? {});
    } catch (error) {
      throw new UserError(
        `${this.#file} cannot be read: ${messageOf(error)} Mend it, or delete it to meet every server afresh.`,
      );
    }
  }
}
