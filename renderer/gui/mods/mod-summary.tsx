import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';
import { Picture } from '../widgets/picture.tsx';
import { Switch } from '../widgets/switch.tsx';

interface ModSummaryProps {
  mod: InstalledMod;
  /** Buttons, before the switch. */
  children: ComponentChildren;
  onSwitch(mod: InstalledMod, isOn: boolean): void;
}

/** What a row of the list and the head of a detail page both show. */
export function ModSummary({ mod, children, onSwitch }: ModSummaryProps): VNode {
  const { name, version, authors, description, kind, side, source, status, reason } = mod;
  const facts = [
    source === 'example' && t('mods.example'),
    kind !== 'unknown' && t(`mods.kind.${kind}`),
    kind !== 'unknown' && t(`mods.side.${side}`),
    authors.length > 0 && t('mods.by', { authors: authors.join(', ') }),
  ];
  return (
    <div class="mod-summary" data-status={status}>
      <ModIcon mod={mod} />
      <div class="mod-text">
        <div class="mod-heading">
          <h2>{name}</h2>
          <span>{version}</span>
          <p>{facts.filter(Boolean).join(' · ')}</p>
        </div>
        {description && <p class="mod-description">{description}</p>}
        {reason && <p class="mod-reason">{reason}</p>}
      </div>
      {children}
      <span class="mod-status">{t(`mods.status.${status}`)}</span>
      {status !== 'broken' && (
        <Switch label={name} isOn={mod.isEnabled} onChange={(isOn) => onSwitch(mod, isOn)} />
      )}
    </div>
  );
}

/** The mod's own, or its initial on a colour that its id picks. */
function ModIcon({ mod: { key, id, name, version, hasIcon, status } }: { mod: InstalledMod }): VNode {
  const { launcher } = useServices();
  const [bytes, setBytes] = useState<Uint8Array | null>(null);
  useEffect(() => {
    if (hasIcon) launcher.call('modIcon', { key }).then(setBytes, () => setBytes(null));
  }, [key, version, hasIcon]);
  const hue = [...id].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 360, 0);
  const initial = status === 'broken' ? '!' : [...name][0];
  return (
    <div class="mod-icon" style={{ '--hue': hue }} aria-hidden>
      {hasIcon && bytes ? <Picture bytes={bytes} label={name} /> : initial}
    </div>
  );
}
