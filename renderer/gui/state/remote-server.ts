import type { CallInput } from '../../../shared/protocol/launcher-messages.ts';
import type { Destination } from './destination.ts';

export function remoteServer(address: string, title: string, onJoined?: () => void): Destination {
  const order: Omit<CallInput<'contactServer'>, 'name'> = { address, password: '' };
  return {
    title,
    isRemote: true,
    async reach({ launcher, playerName: name, ask, show, signal }) {
      for (;;) {
        const contact = await launcher.call('contactServer', { ...order, name }, show);
        signal.throwIfAborted();
        if (contact.outcome === 'wantsPassword') order.password = await ask('password', contact.reason);
        else if (contact.outcome === 'certificateChanged') {
          await ask('certificateChanged', contact);
          // What was typed for the old server is not for this one.
          Object.assign(order, { certificate: contact.now, password: '' });
        } else {
          if (contact.newCode.length > 0) await ask('runCode', contact.newCode);
          const { channel } = await launcher.call('enterServer', null);
          onJoined?.();
          return launcher.claimChannel(channel);
        }
      }
    },
  };
}
