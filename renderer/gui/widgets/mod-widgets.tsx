import './mod-widgets.css';
import { Fragment, type VNode } from 'preact';
import type { WidgetView } from '../../../shared/modding/widget-views.ts';
import { nameOfStack } from '../inventory/slot-attributes.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { MarkedUp } from './marked-up.tsx';
import { StackView } from './stack-view.tsx';

interface ModWidgetsProps {
  widgets: readonly WidgetView[];
  /** Draws those that take clicks. Without it they are left out. */
  interactive?(widget: Extract<WidgetView, { kind: 'button' | 'choice' | 'slots' }>): VNode;
}

/** What a mod has declared for a dialog or the HUD. */
export function ModWidgets({ widgets, interactive }: ModWidgetsProps): VNode {
  const { content } = useGame();

  function draw(widget: WidgetView): VNode | undefined {
    switch (widget.kind) {
      case 'text':
        return (
          <p>
            <MarkedUp text={content.lang.translate(widget.text)} />
          </p>
        );
      case 'bar': {
        const percent = Math.round(Math.min(Math.max(widget.value, 0), 1) * 100);
        const label = widget.label && content.lang.translate(widget.label);
        return (
          <div
            class="mod-bar"
            role="progressbar"
            aria-label={label ?? t('widget.progress')}
            aria-valuenow={percent}
            style={{ '--filled': `${percent}%` }}
          >
            {label}
          </div>
        );
      }
      case 'stack':
        return (
          <div class="mod-stack" role="img" aria-label={nameOfStack(content, widget.stack)}>
            <StackView stack={widget.stack} />
          </div>
        );
      case 'row':
        return (
          <div class="mod-row">
            <ModWidgets widgets={widget.widgets} interactive={interactive} />
          </div>
        );
      default:
        return interactive?.(widget);
    }
  }

  return (
    <>
      {widgets.map((widget, index) => (
        <Fragment key={index}>{draw(widget)}</Fragment>
      ))}
    </>
  );
}
