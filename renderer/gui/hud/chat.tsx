import './chat.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PlayMode } from '../../input/play-mode.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { ChatHistory } from './chat-history.ts';
import { ChatInput } from './chat-input.tsx';

export function Chat({ mode }: { mode: PlayMode }): VNode {
  const lines = useGame().chat.value;
  const [history] = useState(() => new ChatHistory());
  const isOpen = mode.focus.value === 'chat';
  const log = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => log.current?.scrollTo(0, 0), [isOpen]);

  // A line is its own key: it keeps its element, and so its fading, as older ones leave the list.
  return (
    <div class="chat" data-open={isOpen}>
      <div ref={log} class="chat-log" role="log" aria-label={t('chat.log')}>
        <ol>
          {lines.map((line) => (
            <li key={line} data-kind={line.kind}>
              {line.text}
            </li>
          ))}
        </ol>
      </div>
      {isOpen && <ChatInput prefix={mode.chatPrefix} history={history} onClose={() => void mode.play()} />}
    </div>
  );
}
