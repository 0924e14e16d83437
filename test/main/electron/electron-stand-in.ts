import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { vi } from 'vitest';

/** Like MessagePortMain: it clones what it carries, and delivers nothing until `start`. */
export class Port extends EventEmitter {
  other!: Port;
  #held: unknown[] | undefined = [];

  postMessage(data: unknown) {
    const copy = structuredClone(data);
    queueMicrotask(() => this.other.#deliver(copy));
  }
  start() {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const data of held) queueMicrotask(() => this.#deliver(data));
  }
  close() {
    queueMicrotask(() => this.other.emit('close'));
  }
  addEventListener(event: string, listener: () => void) {
    this.on(event, listener);
  }
  #deliver(data: unknown) {
    if (this.#held) this.#held.push(data);
    else this.emit('message', { data, ports: [] });
  }
}

class UtilityProcess extends EventEmitter {
  stdout = new PassThrough();
  stderr = new PassThrough();
  /** What the child sees as `process.parentPort`. It too holds messages until someone listens. */
  parentPort = {
    on: (_event: string, listener: (event: unknown) => void) => {
      this.#listener = listener;
      for (const event of this.#held.splice(0)) queueMicrotask(() => listener(event));
    },
    postMessage: (data: unknown) => queueMicrotask(() => this.emit('message', data)),
  };
  #held: unknown[] = [];
  #listener = (event: unknown) => void this.#held.push(event);

  postMessage(data: unknown, ports: Port[] = []) {
    queueMicrotask(() => this.#listener({ data, ports }));
  }
}

/** The `electron` module as far as the shell uses it, with Electron's rules about `ready`. */
export function electronStandIn() {
  const ready = Promise.withResolvers<undefined>();
  let isReady = false;
  const only = (when: 'before' | 'after', action: (...args: never[]) => unknown = () => {}) =>
    vi.fn((...args: never[]) => {
      if (isReady !== (when === 'after')) throw new Error(`This call is allowed only ${when} "ready".`);
      return action(...args);
    });

  const windows: BrowserWindow[] = [];
  const children: UtilityProcess[] = [];
  const ipcRenderer = Object.assign(new EventEmitter(), {
    send: (name: string) => windows[0].webContents.ipc.emit(name),
  });

  class BrowserWindow extends EventEmitter {
    options: { webPreferences: object };
    loadURL = only('after');
    isDestroyed = () => false;
    webContents = Object.assign(new EventEmitter(), {
      ipc: new EventEmitter(),
      setWindowOpenHandler: vi.fn(),
      postMessage: (name: string, message: unknown, ports: Port[]) =>
        ipcRenderer.emit(name, { ports }, message),
    });
    constructor(options: { webPreferences: object }) {
      super();
      only('after')();
      this.options = options;
      windows.push(this);
    }
  }

  class MessageChannelMain {
    port1 = new Port();
    port2 = new Port();
    constructor() {
      this.port1.other = this.port2;
      this.port2.other = this.port1;
    }
  }

  const electron = {
    app: Object.assign(new EventEmitter(), {
      commandLine: { appendSwitch() {} },
      setPath: only('before'),
      disableDomainBlockingFor3DAPIs: only('before'),
      requestSingleInstanceLock: vi.fn(() => true),
      whenReady: () => ready.promise,
      exit: vi.fn(),
    }),
    protocol: { registerSchemesAsPrivileged: only('before'), handle: only('after') },
    utilityProcess: { fork: only('after', () => children[children.push(new UtilityProcess()) - 1]) },
    session: {
      defaultSession: {
        setPermissionCheckHandler: only('after'),
        setPermissionRequestHandler: only('after'),
      },
    },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: vi.fn() },
    dialog: { showErrorBox: vi.fn() },
    BrowserWindow,
    MessageChannelMain,
    ipcRenderer,
  };

  function becomeReady() {
    isReady = true;
    ready.resolve(undefined);
  }
  return { electron, windows, children, becomeReady };
}

/** The page's `window`, as the preload script and the page share it. */
export function windowStandIn() {
  const events = new EventEmitter();
  const window = {
    addEventListener: (event: string, listener: () => void) => events.on(event, listener),
    postMessage: (data: unknown, _origin: string, ports: Port[] = []) =>
      queueMicrotask(() => events.emit('message', { source: window, data, ports })),
  };
  return window;
}
