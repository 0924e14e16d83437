import { argument } from '../../../shared/api/arguments.ts';
import { type Command, CommandError, defineCommand } from '../../../shared/api/command.ts';
import { checkSettings, findSetting, whatItTakes } from '../../../shared/content/mods/setting-values.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { DeclaredSetting } from '../../../shared/protocol/world-settings.ts';
import type { WorldClock } from '../world-clock.ts';

function orRefuse<Value>(attempt: () => Value): Value {
  try {
    return attempt();
  } catch (error) {
    throw new CommandError(messageOf(error));
  }
}

export function settingsCommand(clock: WorldClock): Command {
  const { declared } = clock;
  const stateOf = ({ code }: DeclaredSetting): string => `${code} is ${clock.conditions.settings[code]}.`;
  const describe = (setting: DeclaredSetting): string => `${stateOf(setting)} ${setting.description}`.trim();
  return defineCommand({
    name: 'worldconfig',
    description: "Lists the world's settings, or changes one.",
    privilege: 'server',
    arguments: {
      setting: argument.optional(
        argument.word(
          (code) => orRefuse(() => findSetting(declared, code)),
          declared.map(({ code }) => code),
        ),
      ),
      value: argument.optional(argument.text()),
    },
    run({ setting, value }) {
      if (!setting) return declared.map(describe).join('\n');
      if (!value) return `${describe(setting)} It takes ${whatItTakes(setting)}.`;
      if (setting.onlyDuringWorldCreate)
        throw new CommandError(`${setting.code} can be set only when a world is created.`);
      clock.changeSettings(orRefuse(() => checkSettings(declared, { [setting.code]: value })));
      return stateOf(setting);
    },
  });
}
