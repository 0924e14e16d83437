import './chat.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PlayMode } from '../../input/play-mode.ts';
import { isClientCommand, runClientCommand } from '../authoring/client-commands.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { ChatHistory } from './chat-history.ts';
import { ChatInput } from './chat-input.tsx';

export function Chat({ mode }: { mode: PlayMode }): VNode {
  const game = useGame();
  const lines = game.chat.value;
  const [history] = useState(() => new ChatHistory());
  const isOpen = mode.focus.value === 'chat';
  const log = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => log.current?.scrollTo(0, 0), [isOpen]);

  function send(text: string): void {
    const isLocal = isClientCommand(text);
    if (isLocal && runClientCommand(text, game, mode)) return;
    if (text && !isLocal) game.say(text);
    void mode.play();
  }

  // A line is its own key: it keeps its element, and so its fading, as older ones leave the list.
  return (
    <div class="chat" data-open={isOpen}>
      <div ref={log} class="chat-log" role="log" tabIndex={isOpen ? 0 : undefined} aria-label={t('chat.log')}>
        <ol>
          {lines.map((line) => (
            <li key={line} data-kind={line.kind}>
              {line.text}
            </li>
          ))}
        </ol>
      </div>
      {isOpen && (
        <ChatInput
          prefix={mode.chatPrefix}
          history={history}
          onSend={send}
          onClose={() => void mode.play()}
        />
      )}
    </div>
  );
}
