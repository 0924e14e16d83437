import packageJson from '../../package.json' with { type: 'json' };
import { PROTOCOL_VERSION } from '../../shared/protocol/game-messages.ts';
import { VERSION_PREFIX } from '../../shared/protocol/server-status.ts';

export const OWN_VERSION = { protocol: PROTOCOL_VERSION, gameVersion: VERSION_PREFIX + packageJson.version };
