import './mod-hud.css';
import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { ModWidgets } from '../widgets/mod-widgets.tsx';

/** Elements that share an anchor stand one under another. */
export function ModHud(): VNode {
  const byAnchor = Map.groupBy(useGame().modHud.value, ({ anchor }) => anchor);
  return (
    <>
      {[...byAnchor].map(([anchor, elements]) => (
        <div key={anchor} class="mod-hud" data-anchor={anchor}>
          {elements.map(({ widgets }, index) => (
            <div key={index} class="mod-widgets plate">
              <ModWidgets widgets={widgets} />
            </div>
          ))}
        </div>
      ))}
    </>
  );
}
