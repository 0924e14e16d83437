import type { VNode } from 'preact';
import type { WidgetView } from '../../../shared/modding/widget-views.ts';
import { useGame } from '../services.ts';
import { Button } from '../widgets/button.tsx';
import { ModWidgets } from '../widgets/mod-widgets.tsx';
import { SlotGrid } from './slot-grid.tsx';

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
          ) : (
            <Button
              look="ember"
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
