import './backdrop.css';
import type { ComponentChildren, VNode } from 'preact';

export function Backdrop({ children }: { children: ComponentChildren }): VNode {
  return <main class="screen backdrop">{children}</main>;
}
