import { codeMod } from './code-mod.ts';

/** What a mod must not be able to do, and what it is told. */
const ESCAPES = {
  'read a file': ["require('node:fs').readFileSync('modinfo.json')", /sandbox, and can import only/],
  'import a Node module': ["await import('node:child_process')", /sandbox, and can import only/],
  "import another mod's file": ["await import('../other/main.ts')", /sandbox, and can import only/],
  fetch: ["await fetch('http://127.0.0.1:9/')", /sandbox, which has no "fetch"/],
  'open a socket': ["new WebSocket('ws://127.0.0.1:9/')", /sandbox, which has no "WebSocket"/],
  'reach the process': ['globalThis.process.env', /sandbox, which has no "process"/],
  'reach the DOM': ['document.body', /sandbox, which has no "document"/],
  'reach the window': ['window.location', /sandbox, which has no "window"/],
  evaluate: ["eval('1')", /sandbox, which has no "eval"/],
  "borrow the engine's Function": ["api.log.info.constructor('return this')()", /not a valid constructor/],
  'alter a built-in': ['Array.prototype.map = () => []', /Mods cannot alter/],
  'extend every object': ['Object.prototype.extra = 1', /Mods cannot alter/],
  'alter Math': ['Math.floor = () => 0', /Mods cannot alter/],
  "alter the engine's prototypes": ['CommandError.prototype.extra = 1', /Mods cannot alter/],
  'alter the API': ['property.number = () => 0', /Mods cannot alter/],
  'alter the world object': ['api.world.blockAt = () => 0', /Mods cannot alter/],
  'alter a block type': [
    "api.world.content.block('game:rock-granite').collisionBoxes[0].y2 = 9",
    /Mods cannot alter/,
  ],
  'alter a built-in mod': ["api.getSystem('survival').start = () => {}", /Mods cannot alter/],
} as const;

/** Tries each of them on both sides. */
export const ESCAPER = codeMod(
  'escaper',
  `const attempts = { ${Object.entries(ESCAPES).map(([what, [code]]) => `${JSON.stringify(what)}: async (api) => { ${code}; }`)} };
  function tryAll(api) {
    // Each fails as a callback of its own, so that it is the game that says why.
    for (const [what, attempt] of Object.entries(attempts)) {
      api.after(0, async () => {
        try { await attempt(api); } catch (error) { error.message = api.side + ', ' + what + ': ' + error.message; throw error; }
        throw new Error(api.side + ', ' + what + ': it worked');
      });
    }
  }
  export default defineMod({ startServer: tryAll, startClient: tryAll });`,
);

/** The attempts that did not fail as they should, going by the lines of the chat. */
export function escapesIn(lines: string[], side: string) {
  return Object.entries(ESCAPES)
    .map(([what, [, message]]) => ({
      what,
      message,
      line: lines.find((line) => line.includes(`: ${side}, ${what}: `)),
    }))
    .filter(
      ({ line, message }) => !line?.startsWith('The mod "escaper" failed at main.ts:') || !message.test(line),
    );
}
