type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = '0123456789';
const FUNCTION_KEYS = ['F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', 'F10', 'F11', 'F12'] as const;
// prettier-ignore
const NAMED_AS_CODES = [
  ...FUNCTION_KEYS, 'Space', 'Enter', 'Tab', 'Escape', 'Backspace', 'CapsLock', 'Insert', 'Delete', 'Home', 'End',
  'PageUp', 'PageDown', 'Minus', 'Equal', 'Comma', 'Period', 'Slash', 'Backslash', 'Semicolon', 'Quote', 'Backquote',
  'BracketLeft', 'BracketRight',
] as const;
// prettier-ignore
const RENAMED = {
  Up: 'ArrowUp', Down: 'ArrowDown', Left: 'ArrowLeft', Right: 'ArrowRight',
  LeftShift: 'ShiftLeft', RightShift: 'ShiftRight', LeftControl: 'ControlLeft', RightControl: 'ControlRight',
  LeftAlt: 'AltLeft', RightAlt: 'AltRight',
  MouseLeft: 'Mouse0', MouseMiddle: 'Mouse1', MouseRight: 'Mouse2', MouseX1: 'Mouse3', MouseX2: 'Mouse4',
} as const;
/** In the order of the standard gamepad's buttons. */
// prettier-ignore
const PAD = [
  'ControllerA', 'ControllerB', 'ControllerX', 'ControllerY', 'LeftShoulder', 'RightShoulder', 'LeftTrigger',
  'RightTrigger', 'ControllerBack', 'ControllerStart', 'LeftStick', 'RightStick', 'DPadUp', 'DPadDown', 'DPadLeft',
  'DPadRight',
] as const;

/** A key, a mouse button or a gamepad button. Keys are named by their place on a US keyboard; `D1` is the digit 1. */
export type Button =
  | Characters<typeof LETTERS>
  | `${'D' | 'NumPad'}${Characters<typeof DIGITS>}`
  | (typeof NAMED_AS_CODES)[number]
  | keyof typeof RENAMED
  | (typeof PAD)[number];

export type ButtonState = 'none' | 'pressed' | 'held' | 'released';

/** Each button's physical code, as the settings store it. */
export const BUTTON_CODES = new Map([
  ...[...LETTERS].map((letter) => [letter, `Key${letter}`]),
  ...[...DIGITS].flatMap((digit) => [
    [`D${digit}`, `Digit${digit}`],
    [`NumPad${digit}`, `Numpad${digit}`],
  ]),
  ...NAMED_AS_CODES.map((name) => [name, name]),
  ...Object.entries(RENAMED),
  ...PAD.map((name, index) => [name, `Pad${index}`]),
] as [Button, string][]);

/** Every button, by its name. */
export const Button = Object.fromEntries([...BUTTON_CODES.keys()].map((name) => [name, name])) as {
  readonly [Name in Button]: Name;
};
