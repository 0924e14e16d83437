import './button.css';
import type { ComponentChildren, VNode } from 'preact';

interface ButtonProps {
  children: ComponentChildren;
  look?: 'wood' | 'ember' | 'danger' | 'quiet';
  /** Without it, the button submits its form. */
  onClick?: () => void;
  disabled?: boolean;
  autofocus?: boolean;
  /** For one of several, of which one is chosen. */
  pressed?: boolean;
  /** The accessible name, where the text alone is ambiguous. */
  label?: string;
}

export function Button({
  children,
  look = 'wood',
  onClick,
  disabled,
  autofocus,
  pressed,
  label,
}: ButtonProps): VNode {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={`button ${look}`}
      onClick={onClick}
      disabled={disabled}
      data-autofocus={autofocus}
      aria-pressed={pressed}
      aria-label={label}
    >
      {children}
    </button>
  );
}
