import './marked-up.css';
import { Fragment, type VNode } from 'preact';
import { toCode } from '../../../shared/content/codes.ts';
import { type Markup, type MarkupTag, parseMarkup, plainText } from '../../../shared/content/markup.ts';
import { ACTIONS, type Action } from '../../input/bindings.ts';
import { KeyCap } from './key-cap.tsx';
import { StackView } from './stack-view.tsx';

/** Vintage Story's names for keys, where they differ from ours. */
const KEY_NAMES: Partial<Record<string, Action>> = {
  leftmouse: 'attack',
  primarymouse: 'attack',
  rightmouse: 'use',
  secondarymouse: 'use',
  middlemouse: 'pick',
  shift: 'sneak',
  ctrl: 'sprint',
  dropitem: 'drop',
  inventorydialog: 'inventory',
};

/** Text from a lang file, with its markup. No tag of it ever reaches the page as HTML. */
export function MarkedUp({ text }: { text: string }): VNode {
  return <Parts parts={parseMarkup(text)} />;
}

function Parts({ parts }: { parts: readonly Markup[] }): VNode {
  return (
    <>
      {parts.map((part, index) => (
        <Fragment key={index}>{typeof part === 'string' ? part : <Tag {...part} />}</Fragment>
      ))}
    </>
  );
}

function Key({ name }: { name: string }): VNode {
  const action =
    ACTIONS.find((known) => known === name) ?? (Object.hasOwn(KEY_NAMES, name) && KEY_NAMES[name]);
  return action ? <KeyCap action={action} /> : <kbd>{name}</kbd>;
}

function Tag({ tag, attributes, children }: MarkupTag): VNode | null {
  const inner = <Parts parts={children} />;
  const { code, type, name = '', color = '', opacity, weight } = attributes as Partial<typeof attributes>;
  switch (tag) {
    case 'br':
    case 'clear':
      return <br />;
    case 'i':
      return <i>{inner}</i>;
    case 'strong':
      return <strong>{inner}</strong>;
    case 'code':
      return <code>{inner}</code>;
    case 'a':
      // A tooltip follows the mouse, so a link in it could never be clicked.
      return <em class="markup-link">{inner}</em>;
    case 'hk':
    case 'hotkey':
      return <Key name={plainText(children).trim().toLowerCase()} />;
    case 'icon':
      return Object.hasOwn(KEY_NAMES, name) ? <Key name={name} /> : null;
    case 'itemstack': {
      const [first] = (code ?? plainText(children)).split('|');
      return (
        <span class="markup-stack">
          <StackView
            stack={{ kind: type === 'item' ? 'item' : 'block', code: toCode(first, 'game'), count: 1 }}
          />
        </span>
      );
    }
    case 'font': {
      const style = {
        color: /^#?\w+$/.test(color) ? color : undefined,
        opacity: Number(opacity) || undefined,
        fontWeight: weight === 'bold' ? 700 : undefined,
      };
      return <span style={style}>{inner}</span>;
    }
  }
}
