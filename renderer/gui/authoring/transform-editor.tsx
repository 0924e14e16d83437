import './transform-editor.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ModelTransform, ModelTransforms } from '../../../shared/content/looks.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { useGame } from '../services.ts';
import { t } from '../text.ts';
import { Button } from '../widgets/button.tsx';
import { Slider } from '../widgets/fields.tsx';
import { Panel } from '../widgets/panel.tsx';
import { StackView } from '../widgets/stack-view.tsx';
import { Tabs, named } from '../widgets/tabs.tsx';

const PLACES = ['gui', 'fpHand', 'ground'] as const;
const AXES = ['x', 'y', 'z'] as const;
const RANGES = {
  translation: { min: -4, max: 4, step: 0.01 },
  rotation: { min: -180, max: 180, step: 1 },
  scale: { min: 0.05, max: 8, step: 0.01 },
};

/** As a type's file writes it. */
function transformJson(place: string, { scale, ...rest }: ModelTransform): string {
  const isEven = scale.x === scale.y && scale.y === scale.z;
  return `"${place}Transform": ${JSON.stringify({ ...rest, ...(isEven ? { scale: scale.x } : { scaleXYZ: scale }) })}`;
}

/** `.tfedit`: adjusts how a stack is shown, live, until it is closed. */
export function TransformEditor({ stack, onClose }: { stack: Stack; onClose(): void }): VNode {
  const game = useGame();
  const [transforms, setTransforms] = useState<ModelTransforms>(
    game.content.registry.typeOf(stack).transforms,
  );
  const [place, setPlace] = useState<(typeof PLACES)[number]>(PLACES[0]);
  const [copied, setCopied] = useState<{ json: string; outcome: 'copied' | 'not-copied' }>();
  const transform = transforms[place];
  const json = transformJson(place, transform);
  useEffect(() => () => game.overrideTransforms(stack, null), []);

  function change(part: Partial<ModelTransform>): void {
    const changed = { ...transforms, [place]: { ...transform, ...part } };
    game.overrideTransforms(stack, changed);
    setTransforms(changed);
  }

  function copy(): void {
    navigator.clipboard.writeText(json).then(
      () => setCopied({ json, outcome: 'copied' }),
      () => setCopied({ json, outcome: 'not-copied' }),
    );
  }

  return (
    <div class="transform-editor">
      <Panel
        title={stack.code}
        onEscape={onClose}
        header={
          <Tabs
            label={t('tfedit.place')}
            tabs={named(PLACES, (id) => t(`tfedit.${id}`))}
            selected={place}
            onSelect={setPlace}
          />
        }
        buttons={
          <>
            <Button onClick={copy}>{t(`tfedit.${copied?.json === json ? copied.outcome : 'copy'}`)}</Button>
            <Button look="ember" onClick={onClose}>
              {t('common.done')}
            </Button>
          </>
        }
      >
        {(['translation', 'rotation'] as const).flatMap((part) =>
          AXES.map((axis) => (
            <Slider
              key={`${part} ${axis}`}
              label={t(`tfedit.${part}`, { axis })}
              value={transform[part][axis]}
              range={RANGES[part]}
              format={String}
              onInput={(value) => change({ [part]: { ...transform[part], [axis]: value } })}
            />
          )),
        )}
        <Slider
          label={t('tfedit.scale')}
          value={transform.scale.x}
          range={RANGES.scale}
          format={String}
          onInput={(value) => change({ scale: { x: value, y: value, z: value } })}
        />
        <div class="transform-result">
          <div class="slot" key={JSON.stringify(transforms.gui)}>
            <StackView stack={{ ...stack, count: 1 }} />
          </div>
          <output aria-label={t('tfedit.json')}>{json}</output>
        </div>
      </Panel>
    </div>
  );
}
