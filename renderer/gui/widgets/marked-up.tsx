import './marked-up.css';
import { type ComponentChildren, Fragment, type VNode, createContext } from 'preact';
import { useContext } from 'preact/hooks';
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

/** Gives what a click on a link does, if it leads anywhere. Outside the handbook none does. */
export const LinkContext = createContext<(href: string) => (() => void) | undefined>(() => undefined);

export function Link({ href, children }: { href: string; children: ComponentChildren }): VNode {
  const follow = useContext(LinkContext)(href);
  if (!follow) return <em class="markup-link">{children}</em>;
  return (
    <a role="link" tabIndex={0} onClick={follow} onKeyDown={({ key }) => key === 'Enter' && follow()}>
      {children}
    </a>
  );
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
  const {
    code,
    type,
    href = '',
    name = '',
    color = '',
    opacity,
    weight,
  } = attributes as Partial<typeof attributes>;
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
      return <Link href={href}>{inner}</Link>;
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
