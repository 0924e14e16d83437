import './panel.css';
import type { ComponentChildren, VNode } from 'preact';
import { useAutofocus, useEscape } from './hooks.ts';

interface PanelProps {
  title: string;
  size?: 'narrow' | 'medium' | 'broad' | 'wide' | 'huge';
  /** Between the title and the body, and never scrolled away. */
  header?: ComponentChildren;
  children?: ComponentChildren;
  buttons?: ComponentChildren;
  onEscape?: () => void;
  onSubmit?: () => void;
}

/** A menu page. Its body scrolls, so the buttons stay in reach in any window. */
export function Panel(props: PanelProps): VNode {
  const { title, size = 'medium', header, children, buttons, onEscape, onSubmit } = props;
  const panel = useAutofocus<HTMLElement>();
  useEscape(onEscape);
  return (
    <section ref={panel} class={`panel leather ${size}`} role="dialog" aria-label={title}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <h1 class="panel-title">
          <span>{title}</span>
        </h1>
        {header}
        <div class="panel-body">{children}</div>
        {buttons && <footer class="panel-buttons">{buttons}</footer>}
      </form>
    </section>
  );
}

export function Problem({ children }: { children: ComponentChildren }): VNode | null {
  return children ? (
    <div class="problem" role="alert">
      {children}
    </div>
  ) : null;
}
