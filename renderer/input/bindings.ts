/** Action to physical key (`KeyW`) or mouse button (`Mouse0`). Settings files store these names: never rename one. */
export const DEFAULT_BINDINGS = {
  forward: 'KeyW',
  back: 'KeyS',
  left: 'KeyA',
  right: 'KeyD',
  jump: 'Space',
  sneak: 'ShiftLeft',
  sprint: 'ControlLeft',
  attack: 'Mouse0',
  use: 'Mouse2',
  pick: 'Mouse1',
  drop: 'KeyQ',
  inventory: 'KeyE',
  handbook: 'KeyH',
  map: 'KeyM',
  chat: 'KeyT',
  command: 'Slash',
  players: 'Tab',
  hideHud: 'F1',
  screenshot: 'F2',
  diagnostics: 'F3',
  perspective: 'F5',
  hotbar1: 'Digit1',
  hotbar2: 'Digit2',
  hotbar3: 'Digit3',
  hotbar4: 'Digit4',
  hotbar5: 'Digit5',
  hotbar6: 'Digit6',
  hotbar7: 'Digit7',
  hotbar8: 'Digit8',
  hotbar9: 'Digit9',
  hotbar10: 'Digit0',
} as const;

export type Action = keyof typeof DEFAULT_BINDINGS;
export type Bindings = Record<Action, string>;
/** The bindings that the player changed, as the settings hold them. */
export type ChangedKeys = Record<string, string>;

export const ACTIONS = Object.keys(DEFAULT_BINDINGS) as Action[];
/** In the order of the slots. */
export const HOTBAR_ACTIONS = ACTIONS.filter((action) => action.startsWith('hotbar'));

export function resolveBindings(changed: ChangedKeys): Bindings {
  const entries = ACTIONS.map((action) => [action, changed[action] ?? DEFAULT_BINDINGS[action]]);
  return Object.fromEntries(entries) as Bindings;
}

/** Entries of unknown actions stay, since they may belong to another version. */
export function rebind(
  changed: ChangedKeys,
  action: string,
  code: string,
  defaultCode: string = DEFAULT_BINDINGS[action as Action],
): ChangedKeys {
  const { [action]: _previous, ...others } = changed;
  return code === defaultCode ? others : { ...others, [action]: code };
}

export function actionsOn(bindings: Bindings, code: string): Action[] {
  return ACTIONS.filter((action) => bindings[action] === code);
}

export function codeOf(event: KeyboardEvent | MouseEvent): string {
  return 'code' in event ? event.code : `Mouse${event.button}`;
}
