import type { ServerEvents } from '../../shared/api/server-api.ts';
import type { EventHub } from '../../shared/modding/event-hub.ts';

export type Events = EventHub<ServerEvents>;
