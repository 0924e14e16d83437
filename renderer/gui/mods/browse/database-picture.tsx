import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Picture } from '../../widgets/picture.tsx';
import type { BrowseStore, Entry } from './browse-store.ts';

/** A row that only scrolls past asks for nothing. */
const LINGER_MS = 120;

export function DatabasePicture(props: { store: BrowseStore; address: string; label: string }): VNode | null {
  const { store, address, label } = props;
  const [bytes, setBytes] = useState<Uint8Array | undefined>(undefined);
  useEffect(() => {
    const timer = setTimeout(() => void store.picture(address).then(setBytes, () => {}), LINGER_MS);
    return () => clearTimeout(timer);
  }, [address]);
  return bytes ? <Picture bytes={bytes} label={label} /> : null;
}

/** The initial shows until the picture is drawn, and for good if there is none. */
export function Logo({ store, mod }: { store: BrowseStore; mod: Entry }): VNode {
  return (
    <span class="mod-icon browse-logo" style={{ '--hue': (mod.number * 47) % 360 }} aria-hidden>
      <span>{[...mod.name][0]}</span>
      {mod.logo && <DatabasePicture key={mod.logo} store={store} address={mod.logo} label={mod.name} />}
    </span>
  );
}
