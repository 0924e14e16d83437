import './button.css';
import type { ComponentChildren, VNode } from 'preact';

interface ButtonProps {
  children: ComponentChildren;
  look?: 'wood' | 'ember' | 'danger' | 'quiet';
  /** Without it, the button submits its form. */
  onClick?: () => void;
  disabled?: boolean;
  autofocus?: boolean;
  /** The accessible name, where the text alone is ambiguous. */
  label?: string;
}

export function Button({ children, look = 'wood', onClick, disabled, autofocus, label }: ButtonProps): VNode {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={`button ${look}`}
      onClick={onClick}
      disabled={disabled}
      data-autofocus={autofocus}
      aria-label={label}
    >
      {children}
    </button>
  );
}
