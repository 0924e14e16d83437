import './prose-view.css';
import { type ComponentChildren, h, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Prose } from '../../../shared/protocol/prose.ts';
import { useServices } from '../services.ts';
import { t } from '../text.ts';

/** A description or a changelog. The launcher has reduced its HTML to text in a few bare elements. */
export function ProseView({ parts }: { parts: readonly Prose[] }): VNode {
  return <div class="prose-view">{build(parts)}</div>;
}

function build(parts: readonly Prose[]): ComponentChildren[] {
  return parts.map((part) => {
    if (typeof part === 'string') return part;
    if ('link' in part) return <Link address={part.link}>{build(part.children)}</Link>;
    return h(part.tag, null, ...build(part.children));
  });
}

/** No anchor, so that no gesture can lead the page itself there. The site is named, as a link's text can lie. */
function Link({ address, children }: { address: string; children: ComponentChildren }): VNode {
  const { launcher } = useServices();
  const [hasFailed, setFailed] = useState(false);
  const open = (): void =>
    void launcher.call('openLink', { address }).then(
      (isOpen) => setFailed(!isOpen),
      () => setFailed(true),
    );
  return (
    <>
      <span
        role="link"
        tabIndex={0}
        title={address}
        onClick={open}
        onKeyDown={({ key }) => key === 'Enter' && open()}
      >
        {children}
      </span>
      <small> ({hasFailed ? t('common.link-unopened', { address }) : new URL(address).host})</small>
    </>
  );
}
