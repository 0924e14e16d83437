import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

/** Forwards a loopback port, holding each piece back for `delayMs()` and keeping their order, as a long line would. */
export async function startRelay(targetPort: number, delayMs: () => number) {
  const sockets = new Set();
  const relay = {
    port: 0,
    bytesDown: 0,
    bytesUp: 0,
    close: () => (server.close(), sockets.forEach((socket) => socket.destroy())),
  };
  function carry(from, to, counter) {
    let last = Promise.resolve();
    const later = (act) => {
      const ms = delayMs();
      const due = ms > 0 && new Promise((resolve) => setTimeout(resolve, ms));
      last = last.then(() => due).then(act);
    };
    sockets.add(from.setNoDelay());
    from.on('data', (piece) => ((relay[counter] += piece.length), later(() => void to.write(piece))));
    from.on('error', () => {}).on('close', () => later(() => void to.end()));
  }
  const server = createServer((near) => {
    const far = connect(targetPort, '127.0.0.1');
    carry(near, far, 'bytesUp');
    carry(far, near, 'bytesDown');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  relay.port = (server.address() as AddressInfo).port;
  return relay;
}
