import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from './button.tsx';

interface FileButtonProps {
  children: string;
  /** Such as `.zip`. */
  accept: string;
  disabled?: boolean;
  onPick(files: File[]): void;
}

export function FileButton({ children, accept, disabled, onPick }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement | null>(null);
  return (
    <>
      <Button disabled={disabled} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        accept={accept}
        onChange={({ currentTarget }) => {
          onPick([...(currentTarget.files ?? [])]);
          // Otherwise picking the same file again would be no change.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
