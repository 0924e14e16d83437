import './page.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useHover } from '../inventory/pointing.ts';
import { useGame, useProvided } from '../services.ts';
import { t } from '../text.ts';
import { MarkedUp } from '../widgets/marked-up.tsx';
import type { Listing } from './contents.ts';
import { FirstPage } from './first-page.tsx';
import { pageAt } from './page.ts';
import type { Page, Part } from './parts.ts';
import { Portrait, Shortened, StackLink } from './pictures.tsx';
import { ReadingContext } from './reader.ts';
import { WayView } from './way-view.tsx';

const [MOST_PICTURES, MOST_WAYS] = [26, 4];

/** The open page. Going back to one finds it scrolled as it was left. */
export function PageView(): VNode {
  const handbook = useGame().handbook.value;
  const { visit } = useProvided(ReadingContext).reader;
  const page = useMemo(() => pageAt(handbook, visit.address), [handbook, visit]);
  const scroller = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => scroller.current?.scrollTo(0, visit.scrollTop), [visit]);
  return (
    <article
      ref={scroller}
      class="page"
      data-page={page?.address ?? ''}
      tabIndex={0}
      onScroll={({ currentTarget }) => (visit.scrollTop = currentTarget.scrollTop)}
    >
      {page ? <Entry key={page.address} page={page} /> : <FirstPage />}
    </article>
  );
}

function Entry({ page: { title, icon, creature, modId, variants, parts } }: { page: Page }): VNode {
  return (
    <>
      <header>
        {(icon ?? creature) && <Portrait icon={icon} creature={creature} />}
        <div>
          <h2>
            <MarkedUp text={title} />
          </h2>
          {modId && <small>{t('handbook.from-mod', { mod: modId })}</small>}
        </div>
      </header>
      {parts.map((part, index) => (
        <PartView key={index} part={part} />
      ))}
      {variants.length > 1 && (
        <>
          <h3>{t('handbook.variants')}</h3>
          <div class="page-slots">
            <Shortened most={MOST_PICTURES}>
              {variants.map((listing) => (
                <Variant key={listing.address} listing={listing} isOpen={listing.name === title} />
              ))}
            </Shortened>
          </div>
        </>
      )}
    </>
  );
}

function Variant({ listing, isOpen }: { listing: Listing; isOpen: boolean }): VNode {
  const { reader } = useProvided(ReadingContext);
  const { address, name, icon, creature } = listing;
  return (
    <button
      type="button"
      class="page-variant"
      aria-label={name}
      aria-current={isOpen}
      onClick={() => reader.open(address)}
      {...useHover({ kind: 'control', title: name, note: '' })}
    >
      <Portrait icon={icon} creature={creature} />
    </button>
  );
}

function PartView({ part }: { part: Part }): VNode {
  switch (part.kind) {
    case 'heading':
    case 'text': {
      const Element = part.kind === 'heading' ? 'h3' : 'p';
      return (
        <Element>
          <MarkedUp text={part.text} />
        </Element>
      );
    }
    case 'stacks':
      return (
        <div class="page-slots">
          {part.label && <h4>{part.label}</h4>}
          <Shortened most={MOST_PICTURES}>
            {part.choices.map((choices, index) => (
              <StackLink key={index} choices={choices} />
            ))}
          </Shortened>
        </div>
      );
    case 'ways':
      return (
        <div class="page-ways">
          <Shortened most={MOST_WAYS}>
            {part.families.map((family, index) => (
              <WayView key={index} family={family} />
            ))}
          </Shortened>
        </div>
      );
  }
}
