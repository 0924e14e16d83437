import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { completeClientCommand, isClientCommand } from '../authoring/client-commands.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { useEscape, useWindowEvent } from '../widgets/hooks.ts';
import type { ChatHistory } from './chat-history.ts';

const MAX_LENGTH = 500;
const COMPLETIONS_SHOWN = 8;

interface Completions {
  lines: string[];
  chosen: number;
}

interface ChatInputProps {
  prefix: string;
  history: ChatHistory;
  onSend(text: string): void;
  onClose(): void;
}

export function ChatInput({ prefix, history, onSend, onClose }: ChatInputProps): VNode {
  const game = useGame();
  const input = useRef<HTMLInputElement | null>(null);
  const [completions, setCompletions] = useState<Completions | null>(null);

  function show(text: string, offered: Completions | null = null): void {
    if (input.current) input.current.value = text;
    setCompletions(offered);
  }

  async function complete(text: string, direction: number): Promise<void> {
    const lines =
      completions?.lines ?? (isClientCommand(text) ? completeClientCommand(text) : await game.complete(text));
    if (lines.length === 0 || input.current?.value !== text) return;
    const chosen = completions ? (completions.chosen + direction + lines.length) % lines.length : 0;
    show(lines[chosen], lines.length > 1 ? { lines, chosen } : null);
  }

  function send(text: string): void {
    if (text) history.add(text);
    onSend(text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const text = input.current?.value ?? '';
    if (event.isComposing) return;
    if (event.key === 'Enter') send(text.trim());
    else if (event.key === 'ArrowUp') show(history.step(-1, text));
    else if (event.key === 'ArrowDown') show(history.step(1, text));
    // A completion that fails leaves the line as it was typed.
    else if (event.key === 'Tab') complete(text, event.shiftKey ? -1 : 1).catch(() => undefined);
    else return;
    event.preventDefault();
  }

  useLayoutEffect(() => {
    history.rewind();
    show(prefix);
    input.current?.focus();
  }, []);
  useEscape(onClose);
  // After a click elsewhere, typing goes on; Ctrl is spared so that text from the log can be copied.
  useWindowEvent('keydown', (event) => event.ctrlKey || event.metaKey || input.current?.focus(), true);

  return (
    <div class="chat-entry">
      {completions && <CompletionList {...completions} />}
      <input
        ref={input}
        class="text-input"
        type="text"
        aria-label={t('chat.input')}
        placeholder={t('chat.placeholder')}
        maxLength={MAX_LENGTH}
        spellcheck={false}
        autocomplete="off"
        onInput={() => setCompletions(null)}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}

function CompletionList({ lines, chosen }: Completions): VNode {
  const first = chosen - (chosen % COMPLETIONS_SHOWN);
  const more = lines.length - first - COMPLETIONS_SHOWN;
  return (
    <ul class="chat-completions" aria-label={t('chat.completions')}>
      {lines.slice(first, first + COMPLETIONS_SHOWN).map((line, index) => (
        <li key={line} aria-current={first + index === chosen}>
          {line}
        </li>
      ))}
      {more > 0 && <li class="chat-more">{t('chat.more', { count: more })}</li>}
    </ul>
  );
}
