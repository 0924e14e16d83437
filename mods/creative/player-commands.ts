import { type Command, CommandError, type ServerApi, argument, defineCommand, stackOf } from 'wildstead/api';
import { placeFor } from './place-for.ts';

const MAX_GIVEN = 9999;
const RADIANS_PER_DEGREE = Math.PI / 180;

export function playerCommands(api: ServerApi): Command[] {
  const someone = argument.optional(argument.player());
  return [
    defineCommand({
      name: 'gamemode',
      description: 'Changes how you, or another, play.',
      privilege: 'creative',
      arguments: { mode: argument.choice('survival', 'creative'), player: someone },
      run({ mode, player }, caller) {
        (player ?? caller.requirePlayer()).setGameMode(mode);
        return `${player ? `${player.name} is` : 'You are'} now in ${mode} mode.`;
      },
    }),

    defineCommand({
      name: 'give',
      description: 'Gives you, or another, an item or a block.',
      privilege: 'creative',
      arguments: {
        code: argument.collectible(),
        count: argument.optional(argument.integer(1, MAX_GIVEN)),
        player: someone,
      },
      run({ code: type, count = 1, player }, caller) {
        const given = count - ((player ?? caller.requirePlayer()).give(stackOf(type, count))?.count ?? 0);
        if (given === 0)
          throw new CommandError(`${player ? `${player.name} has` : 'You have'} no room for it.`);
        return `Gave ${player?.name ?? 'you'} ${given} × ${type.code}.`;
      },
    }),

    defineCommand({
      name: 'tp player',
      description: 'Moves a player there.',
      privilege: 'creative',
      arguments: { player: argument.player(), point: argument.point() },
      async run({ player, point }) {
        const position = placeFor(api.world, player, point);
        await api.world.withArea(position, position, () => player.teleport(position));
        return `Moved ${player.name} to ${[point.x, point.y, point.z].map(Math.floor).join(', ')}.`;
      },
    }),

    defineCommand({
      name: 'tp to',
      description: 'Moves you, or another, to a player.',
      privilege: 'creative',
      arguments: { target: argument.player(), player: someone },
      run({ target, player }, caller) {
        (player ?? caller.requirePlayer()).teleport(target.position);
        return `Moved ${player?.name ?? 'you'} to ${target.name}.`;
      },
    }),

    defineCommand({
      name: 'tp',
      description: 'Moves you. Yaw 0 looks south and 90 east; pitch 90 looks up.',
      privilege: 'creative',
      arguments: {
        point: argument.point(),
        yaw: argument.optional(argument.number()),
        pitch: argument.optional(argument.number()),
      },
      async run({ point, yaw, pitch = 0 }, caller) {
        const player = caller.requirePlayer();
        const position = placeFor(api.world, player, point);
        const look =
          yaw === undefined
            ? undefined
            : { yaw: yaw * RADIANS_PER_DEGREE, pitch: pitch * RADIANS_PER_DEGREE };
        await api.world.withArea(position, position, () => player.teleport(position, look));
        return `Moved you to ${[point.x, point.y, point.z].map(Math.floor).join(', ')}.`;
      },
    }),

    defineCommand({
      name: 'dimension',
      description: 'Moves you, or another, to a safe place in that dimension. Alone, it lists them.',
      privilege: 'creative',
      arguments: { dimension: argument.optional(argument.dimension()), player: someone },
      async run({ dimension, player }, caller) {
        const all = api.world.dimensions();
        const wanted = all.find(({ id }) => id === dimension);
        if (!wanted)
          return all
            .map(({ code, isAbsent }) => (isAbsent ? `${code} (its mod is not loaded)` : code))
            .join(', ');
        if (wanted.isAbsent)
          throw new CommandError(`The mod of ${wanted.code} is not loaded. Switch it on to go there.`);
        const traveller = player ?? caller.requirePlayer();
        traveller.teleport(await api.world.arrivalIn(wanted.id, traveller.position));
        return `Moved ${player?.name ?? 'you'} to ${wanted.code}.`;
      },
    }),

    defineCommand({
      name: 'seed',
      description: "Gives the world's seed.",
      privilege: 'creative',
      run: () => api.seed,
    }),
  ];
}
