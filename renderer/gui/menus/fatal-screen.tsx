import type { VNode } from 'preact';
import { Backdrop } from '../widgets/backdrop.tsx';
import { Panel, Problem } from '../widgets/panel.tsx';
import { CopyReport } from './copy-report.tsx';

/** For troubles that nothing in this window can mend. */
export function FatalScreen(props: { title: string; advice: string; detail?: string }): VNode {
  return (
    <Backdrop>
      <Panel title={props.title} buttons={<CopyReport reason={`${props.title}\n${props.detail ?? ''}`} />}>
        <Problem>{props.detail}</Problem>
        <p class="prose">{props.advice}</p>
      </Panel>
    </Backdrop>
  );
}
