import { connectToLauncher } from '../../../main/shell/parent-link.ts';

// Echoes on every player channel, throws on any control message, and reports what closes.
const { control, onPlayerChannel } = connectToLauncher();
control.listen({
  message() {
    throw new RangeError('asked to fail');
  },
  closed: () => process.exit(0),
});
onPlayerChannel((channel) =>
  channel.listen({ message: (bytes) => channel.send(bytes), closed: () => control.send(Uint8Array.of(0)) }),
);
