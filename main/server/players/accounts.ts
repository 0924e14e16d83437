import { foldName } from '../../../shared/protocol/player-name.ts';
import { DEFAULT_CONFIG, type ServerConfig } from '../../hosting/server-config.ts';
import { isUid } from '../../network/identity.ts';
import type { Account } from '../../savegame/records.ts';
import type { SaveWriter, Savegame } from '../../savegame/savegame.ts';

export type AccessRules = Pick<
  ServerConfig,
  'whitelist' | 'maxPlayers' | 'maxViewDistance' | 'roles' | 'defaultRole' | 'masterserver'
>;

const NEWCOMER: Account = { name: '', role: null, isWhitelisted: false, ban: null };

/** Whose each name is, who may come in, and what they may do. */
export class Accounts {
  rules: AccessRules = DEFAULT_CONFIG;
  readonly #byUid: Map<string, Account>;
  readonly #unsaved = new Set<string>();

  constructor(savegame: Savegame) {
    this.#byUid = new Map(savegame.accounts());
  }

  of(uid: string): Account {
    return this.#byUid.get(uid) ?? NEWCOMER;
  }

  all(): [uid: string, account: Account][] {
    return [...this.#byUid];
  }

  uidNamed(name: string): string | undefined {
    const folded = foldName(name);
    return this.all().find(([, account]) => foldName(account.name) === folded)?.[0];
  }

  change(uid: string, changes: Partial<Account>): void {
    this.#byUid.set(uid, { ...this.of(uid), ...changes });
    this.#unsaved.add(uid);
  }

  roleOf(uid: string): string {
    const { role } = this.of(uid);
    return role !== null && Object.hasOwn(this.rules.roles, role) ? role : this.rules.defaultRole;
  }

  grants(uid: string, privilege: string): boolean {
    return this.rules.roles[this.roleOf(uid)].some((granted) => granted === '*' || granted === privilege);
  }

  /** Why that player may not join under that name, while so many others play. */
  refusalOf(uid: string, name: string, others: number): string | undefined {
    const { whitelist, maxPlayers } = this.rules;
    const { ban, isWhitelisted } = this.of(uid);
    const isAdmin = this.grants(uid, '*');
    if (ban !== null) return `You are banned from this server${ban ? `: ${ban}` : '.'}`;
    if (whitelist && !isWhitelisted && !isAdmin)
      return `You are not on this server's whitelist. Ask its host to type: /whitelist add ${uid}`;
    if (foldName(name) === '' || isUid(name)) return 'That cannot be a name. Choose another.';
    if ((this.uidNamed(name) ?? uid) !== uid)
      return `The name ${name} belongs to another player on this server. Choose another.`;
    if (others >= maxPlayers && !isAdmin)
      return `The server is full, with ${others} of ${maxPlayers} players. Try again later.`;
    return undefined;
  }

  write(writer: SaveWriter): void {
    for (const uid of this.#unsaved) writer.account(uid, this.of(uid));
  }

  markSaved(): void {
    this.#unsaved.clear();
  }
}
