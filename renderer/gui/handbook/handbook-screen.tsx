import './handbook.css';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { GridRecipe } from '../../../shared/content/grid-recipe.ts';
import type { Game } from '../../game/game.ts';
import { actionsOn, codeOf } from '../../input/bindings.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { layOutRecipe } from '../inventory/lay-out-recipe.ts';
import { MouseFollower } from '../inventory/mouse-follower.tsx';
import { type Pointing, PointingContext } from '../inventory/pointing.ts';
import { SlotGestures } from '../inventory/slot-gestures.ts';
import { useGame, useProvided, useServices } from '../services.ts';
import { t } from '../text.ts';
import { useEscape, useWindowEvent } from '../widgets/hooks.ts';
import { LinkContext, MarkedUp } from '../widgets/marked-up.tsx';
import { PageList } from './page-list.tsx';
import { PageView } from './page-view.tsx';
import { Reader, ReadingContext } from './reader.ts';

const readers = new WeakMap<Game, Reader>();
const STEPS: Partial<Record<string, -1 | 1>> = {
  Mouse3: -1,
  Mouse4: 1,
  Backspace: -1,
  ArrowLeft: -1,
  ArrowRight: 1,
};

function readerOf(game: Game): Reader {
  const reader = readers.get(game) ?? new Reader();
  readers.set(game, reader);
  return reader;
}

export function HandbookScreen({ mode }: { mode: PlayMode }): VNode {
  const game = useGame();
  const { settings } = useServices();
  const reader = readerOf(game);
  const close = (): void => mode.closeHandbook();
  const pointing = useMemo<Pointing>(
    () => ({ gestures: new SlotGestures(game), hovered: signal(null) }),
    [game],
  );
  const reading = useMemo(() => ({ reader, fillGrid }), [reader]);

  function fillGrid(recipe: GridRecipe): void {
    mode.open('inventory', true);
    for (const action of layOutRecipe(game.content.registry, game.slots.peek(), recipe)) game.act(action);
  }

  function follow(href: string): (() => void) | undefined {
    const [, scheme, rest = ''] = /^(handbook|handbooksearch):\/\/(.*)$/.exec(href) ?? [];
    if (scheme === 'handbooksearch') return () => void (reader.query.value = rest);
    const address = scheme && game.handbook.peek().shelves.follow(rest);
    return address ? () => reader.open(address) : undefined;
  }

  function onPress(event: KeyboardEvent | MouseEvent): void {
    const code = codeOf(event);
    const isTyped = 'code' in event && (event.repeat || event.target instanceof HTMLInputElement);
    if (isTyped || code === 'Mouse0') return;
    const actions = actionsOn(settings.bindings, code);
    const step = STEPS[code];
    if (actions.includes('handbook')) close();
    else if (actions.includes('inventory')) mode.open('inventory');
    else if (step) reader.go(step);
    else return;
    event.preventDefault();
  }

  const asked = mode.handbookPage.value;
  useLayoutEffect(() => void (asked !== undefined && reader.open(asked)), [asked]);
  useEscape(close);
  useWindowEvent('keydown', onPress);
  useWindowEvent('mousedown', onPress);

  return (
    <PointingContext.Provider value={pointing}>
      <div class="screen veil" />
      <ReadingContext.Provider value={reading}>
        <LinkContext.Provider value={follow}>
          <section class="inventory handbook leather" role="dialog" aria-label={t('handbook.title')}>
            <Header onClose={close} />
            <div class="handbook-spread">
              <PageList />
              <PageView />
            </div>
          </section>
        </LinkContext.Provider>
      </ReadingContext.Provider>
      <MouseFollower />
    </PointingContext.Provider>
  );
}

function Header({ onClose }: { onClose(): void }): VNode {
  const { reader } = useProvided(ReadingContext);
  const { checklists, lang, shelves } = useGame().handbook.value;
  const isGuided = useServices().settings.value.showsChecklists;
  const next = checklists.value.flatMap(({ steps }) => steps).find(({ isDone }) => !isDone);
  return (
    <header>
      <h1>{t('handbook.title')}</h1>
      {([-1, 1] as const).map((step) => (
        <button
          key={step}
          type="button"
          class="handbook-step"
          data-step={step}
          aria-label={t(step < 0 ? 'handbook.back' : 'handbook.forward')}
          disabled={!reader.canGo(step)}
          onClick={() => reader.go(step)}
        />
      ))}
      <button type="button" class="handbook-jump" onClick={() => reader.open('')}>
        {t('handbook.first-page')}
      </button>
      {next && isGuided && (
        <button
          type="button"
          class="handbook-jump handbook-next"
          onClick={() => reader.open(shelves.follow(next.page ?? '') ?? '')}
        >
          <MarkedUp text={t('handbook.next', { step: lang.translate(next.text) })} />
        </button>
      )}
      <button type="button" class="close" aria-label={t('inventory.close')} onClick={onClose}>
        ×
      </button>
    </header>
  );
}
