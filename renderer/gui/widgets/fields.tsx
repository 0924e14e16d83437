import './fields.css';
import type { VNode } from 'preact';

interface TextFieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
  maxLength: number;
  placeholder?: string;
  isSecret?: boolean;
  autofocus?: boolean;
}

export function TextField({
  label,
  value,
  onInput,
  maxLength,
  placeholder,
  isSecret,
  autofocus,
}: TextFieldProps): VNode {
  return (
    <label class="field">
      <span class="field-label">{label}</span>
      <input
        class="text-input"
        {...(isSecret ? { type: 'password' } : { type: 'text' })}
        value={value}
        maxLength={maxLength}
        placeholder={placeholder}
        spellcheck={false}
        autocomplete="off"
        data-autofocus={autofocus}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

export function SearchField(props: { label: string; value: string; onInput(value: string): void }): VNode {
  return (
    <input
      class="text-input search"
      type="search"
      aria-label={props.label}
      placeholder={props.label}
      value={props.value}
      spellcheck={false}
      autocomplete="off"
      onInput={(event) => props.onInput(event.currentTarget.value)}
    />
  );
}

interface SliderProps {
  label: string;
  value: number;
  range: { min: number; max: number; step: number };
  format(value: number): string;
  onInput?(value: number): void;
  /** Called once the handle is let go. */
  onChange?(value: number): void;
}

export function Slider({ label, value, range, format, onInput, onChange }: SliderProps): VNode {
  const filled = `${((value - range.min) / (range.max - range.min)) * 100}%`;
  return (
    <div class="field">
      <span class="field-label">{label}</span>
      <span class="slider">
        <input
          type="range"
          aria-label={label}
          aria-valuetext={format(value)}
          {...range}
          value={value}
          style={{ '--filled': filled }}
          onInput={(event) => onInput?.(event.currentTarget.valueAsNumber)}
          onChange={(event) => onChange?.(event.currentTarget.valueAsNumber)}
        />
        <span class="slider-value">{format(value)}</span>
      </span>
    </div>
  );
}
