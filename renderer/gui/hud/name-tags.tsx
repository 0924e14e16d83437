import './name-tags.css';
import type { VNode } from 'preact';
import { useGame } from '../services.ts';

/** Names shrink with distance, down to what can still be read. */
const sizeAt = (distance: number): number => Math.max(0.7, Math.min(1.15, 2.2 / Math.sqrt(distance)));

export function NameTags(): VNode {
  return (
    <div class="name-tags">
      {useGame().nameTags.value.map(({ id, name, right, up, distance }) => (
        <span
          key={id}
          class="name-tag"
          data-player={name}
          style={{
            transform: `translate(${right * 100}vh, ${up * -100}vh) scale(${sizeAt(distance)})`,
          }}
        >
          {name}
        </span>
      ))}
    </div>
  );
}
