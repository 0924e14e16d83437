import type { VNode } from 'preact';
import type { WidgetView } from '../../../shared/modding/widget-views.ts';
import { useGame } from '../services.ts';
import { Button } from '../widgets/button.tsx';
import { MarkedUp } from '../widgets/marked-up.tsx';
import { ModWidgets } from '../widgets/mod-widgets.tsx';
import { StackView } from '../widgets/stack-view.tsx';
import { nameOfStack } from './slot-attributes.ts';
import { SlotGrid } from './slot-grid.tsx';

function Choice({ choice }: { choice: Extract<WidgetView, { kind: 'choice' }> }): VNode {
  const game = useGame();
  const name = nameOfStack(game.content, choice.stack);
  return (
    <button
      type="button"
      class="mod-choice"
      aria-label={name}
      disabled={choice.disabled}
      onClick={() => game.clickButton(choice.index, choice.label)}
    >
      {choice.badge && <mark>{game.content.lang.translate(choice.badge)}</mark>}
      <span class="mod-stack">
        <StackView stack={choice.stack} />
      </span>
      {name}
      {choice.note && (
        <small>
          <MarkedUp text={game.content.lang.translate(choice.note)} />
        </small>
      )}
    </button>
  );
}

/** The one dialog that every container and machine is made of. */
export function DialogWidgets({ widgets }: { widgets: readonly WidgetView[] }): VNode {
  const game = useGame();
  return (
    <div class="container-slots mod-widgets">
      <ModWidgets
        widgets={widgets}
        interactive={(widget) =>
          widget.kind === 'slots' ? (
            <SlotGrid
              inventory="container"
              columns={widget.columns}
              first={widget.first}
              count={widget.count}
            />
          ) : widget.kind === 'choice' ? (
            <Choice choice={widget} />
          ) : (
            <Button
              look={widget.selected === false ? 'wood' : 'ember'}
              pressed={widget.selected}
              disabled={widget.disabled}
              onClick={() => game.clickButton(widget.index, widget.label)}
            >
              {game.content.lang.translate(widget.label)}
            </Button>
          )
        }
      />
    </div>
  );
}
