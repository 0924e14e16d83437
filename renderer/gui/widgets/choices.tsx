import './choices.css';
import type { VNode } from 'preact';

interface ChoicesProps<Id> {
  label: string;
  choices: readonly Id[];
  nameOf(id: Id): string;
  isPressed(id: Id): boolean;
  onPress(id: Id): void;
}

/** A strip of small buttons that stay down, for orders and filters. */
export function Choices<Id extends string>({
  label,
  choices,
  nameOf,
  isPressed,
  onPress,
}: ChoicesProps<Id>): VNode {
  return (
    <div class="choices" role="group" aria-label={label}>
      {choices.map((id) => (
        <button key={id} type="button" aria-pressed={isPressed(id)} onClick={() => onPress(id)}>
          {nameOf(id)}
        </button>
      ))}
    </div>
  );
}
