import type { Abilities, Controls, Player } from '../../../shared/api/player.ts';
import { emptyPlayerSlots } from '../../../shared/inventory/slots.ts';
import { motionAt } from '../../../shared/physics/player-motion.ts';
import type { Body } from '../../../shared/protocol/endpoint.ts';
import type { ShownPose, serverMessages } from '../../../shared/protocol/game-messages.ts';
import type { GameMode } from '../../../shared/protocol/world-listing.ts';
import { DEFAULT_ABILITIES } from '../../../shared/rules/mining.ts';
import { type Position, centerOf } from '../../../shared/voxel/coordinates.ts';
import type { Spaces } from '../../../shared/voxel/spaces.ts';
import type { SavedPlayer } from '../../savegame/records.ts';
import { createPlayerApi } from '../mods/player-api.ts';
import type { ServerContext } from '../server-context.ts';
import type { Arrival } from './connection.ts';
import { OpenDialog } from './open-dialog.ts';
import { PlayerFigure } from './player-figure.ts';

export type Send = <Name extends keyof typeof serverMessages>(
  name: Name,
  body: Body<typeof serverMessages, Name>,
) => void;

/** Reach is measured to the point clicked, but checked to the block's centre, from where the player is by then. */
const REACH_SLACK = 2;

export function newPlayer(name: string, spawn: Position, gameMode: GameMode): SavedPlayer {
  const slots = emptyPlayerSlots();
  return {
    name,
    motion: motionAt(spawn),
    yaw: 0,
    pitch: 0,
    slots,
    selectedSlot: 0,
    gameMode,
    meters: {},
    deathMessage: null,
  };
}

/** A connected player. */
export class ServerPlayer {
  readonly id: string;
  readonly uid: string;
  /** All that is saved. */
  readonly state: SavedPlayer;
  readonly send: Send;
  readonly dialog: OpenDialog;
  readonly figure: PlayerFigure;
  readonly privileges = new Set<string>();
  /** The narrow view that mods get. */
  readonly api: Player;
  abilities: Abilities = DEFAULT_ABILITIES;
  controls: Controls = { forward: 0, right: 0, jump: false, sneak: false, sprint: false };
  /** Until their next input. */
  pose: ShownPose | undefined;
  /** As last asked, so that the client's prediction agrees. */
  unmet: string[] = [];
  readonly #roleGrants: (privilege: string) => boolean;
  readonly #spaces: Spaces;

  constructor(
    id: string,
    state: SavedPlayer,
    context: ServerContext,
    { send, uid, isOwner }: Arrival & { send: Send },
  ) {
    this.id = id;
    this.#spaces = context.world.loaded.spaces;
    this.uid = uid;
    this.#roleGrants = (privilege) => isOwner || context.accounts.grants(uid, privilege);
    this.state = state;
    this.send = send;
    this.dialog = new OpenDialog(context.world, (position) => this.canReach(position));
    this.figure = new PlayerFigure(id, state, context.world.loaded);
    this.api = createPlayerApi(this, context);
  }

  get isOperator(): boolean {
    return this.#roleGrants('*');
  }

  hasPrivilege(privilege: string): boolean {
    return this.#roleGrants(privilege) || this.privileges.has(privilege);
  }

  /** Of their line of sight, as it is counted there. */
  yawAt(position: Position): number {
    return this.#spaces.yawFrom(this.state.motion, this.state.yaw, position);
  }

  canReach(block: Position): boolean {
    return (
      this.api.isAlive &&
      !this.#spaces.at(block)?.state.isPreview &&
      this.#spaces.distance(this.api.eye, centerOf(block)) <= this.abilities.reach + REACH_SLACK
    );
  }
}
