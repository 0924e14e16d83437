import { Endpoint } from '../../../../shared/protocol/endpoint.ts';
import {
  type Inspection,
  fromInspector,
  toInspector,
} from '../../../../shared/protocol/inspection-messages.ts';
import type { CallInput } from '../../../../shared/protocol/launcher-messages.ts';
import { unpackRegistry } from '../../../../shared/protocol/packed-registry.ts';
import { AssetClient } from '../../../game/asset-client.ts';
import type { Launcher } from '../../../host/launcher.ts';
import { openIconStudio } from '../../../world/icon-studio.ts';
import type { ItemIcons } from '../../../world/item-icons.ts';
import { t } from '../../text.ts';

export type InspectedMod = Inspection & { icons: ItemIcons };

/** Has a mod loaded in a process of its own, which serves its pictures until the signal aborts. */
export async function inspectMod(
  launcher: Launcher,
  order: CallInput<'inspectMod'>,
  signal: AbortSignal,
): Promise<InspectedMod> {
  const { channel } = await launcher.call('inspectMod', order);
  const endpoint = new Endpoint(await launcher.claimChannel(channel), toInspector, fromInspector);
  const assets = new AssetClient({}, (hashes) => endpoint.send('requestAssets', hashes));
  const arrival = Promise.withResolvers<Inspection>();
  endpoint.listen({
    handlers: { inspection: arrival.resolve, assets: (files) => assets.receive(files) },
    failed: arrival.reject,
    closed: () => arrival.reject(new Error(t('detail.failed'))),
  });
  if (signal.aborted) endpoint.close();
  signal.addEventListener('abort', () => endpoint.close());

  const inspection = await arrival.promise;
  assets.setManifest(inspection.assets);
  return { ...inspection, icons: await openIconStudio(unpackRegistry(inspection.registry), assets, signal) };
}
