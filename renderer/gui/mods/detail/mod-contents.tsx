import './detail.css';
import type { VNode } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { Severity } from '../../../../shared/content/diagnostic.ts';
import type { InstalledMod } from '../../../../shared/protocol/calls/mod-calls.ts';
import type { Inspection } from '../../../../shared/protocol/inspection-messages.ts';
import { GameContext, useServices } from '../../services.ts';
import { messageOf, t } from '../../text.ts';
import { Button } from '../../widgets/button.tsx';
import { Tabs } from '../../widgets/tabs.tsx';
import type { ModsStore } from '../mods-store.ts';
import { type InspectedMod, inspectMod } from './inspect-mod.ts';
import { Adds, Changes, Collisions, Problems } from './sections.tsx';

const SECTIONS = {
  adds: { View: Adds, count: ({ adds }: Inspection) => adds.length },
  changes: { View: Changes, count: ({ changes }: Inspection) => changes.length },
  collisions: { View: Collisions, count: ({ collisions }: Inspection) => collisions.length },
  problems: { View: Problems, count: (mod: Inspection) => countOf(mod, 'error') + countOf(mod, 'warning') },
};
type Section = keyof typeof SECTIONS;

function countOf({ diagnostics }: Inspection, severity: Severity): number {
  return diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
}

/** What a mod adds and changes and what is wrong with it, and its author's tools. */
export function ModContents({ mod, store }: { mod: InstalledMod; store: ModsStore }): VNode {
  const { launcher } = useServices();
  const game = useContext(GameContext);
  const [inspected, setInspected] = useState<InspectedMod | undefined>(undefined);
  const [section, setSection] = useState<Section>('adds');
  const reading = useRef<AbortController | undefined>(undefined);

  async function read(runsCode: boolean): Promise<InspectedMod> {
    reading.current?.abort();
    const { signal } = (reading.current = new AbortController());
    setInspected(undefined);
    // A reading that was called off has nothing more to say.
    const fresh = await inspectMod(launcher, { key: mod.key, runsCode }, signal).catch((error: unknown) =>
      signal.aborted ? new Promise<never>(() => {}) : Promise.reject(error),
    );
    setInspected(fresh);
    return fresh;
  }
  useEffect(() => {
    read(false).catch((error: unknown) => (store.problem.value = messageOf(error)));
    return () => reading.current?.abort();
  }, []);

  const tools = {
    async check(): Promise<string> {
      const checked = await read(true);
      setSection('problems');
      return t('detail.checked', {
        errors: countOf(checked, 'error'),
        warnings: countOf(checked, 'warning'),
      });
    },
    async reload(): Promise<string> {
      game?.say('/reload');
      await read(false);
      return t(game ? 'detail.reloaded-in-world' : 'detail.reloaded');
    },
    async pack(): Promise<string> {
      if (countOf(await read(true), 'error') === 0)
        return t('detail.packed', { path: await launcher.call('packMod', { key: mod.key }) });
      setSection('problems');
      throw new Error(t('detail.not-packed'));
    },
  };

  const tabs = (Object.keys(SECTIONS) as Section[]).map((id) => ({
    id,
    name: t(`detail.tab.${id}`, { count: inspected ? SECTIONS[id].count(inspected) : '' }),
  }));
  const needs = Object.entries(mod.needs).map(([id, version]) => `${id} ${version}`.trim());
  const { View } = SECTIONS[section];
  return (
    <div class="mod-contents">
      {mod.kind === 'csharp' && <p class="aside caution">{t('detail.csharp')}</p>}
      {mod.kind === 'code' && inspected?.hasCodeRun === false && (
        <p class="aside">{t('detail.code-unread')}</p>
      )}
      {needs.length > 0 && <p class="aside">{t('detail.needs', { mods: needs.join(', ') })}</p>}
      <div class="toolbar">
        <Tabs label={t('detail.sections')} tabs={tabs} selected={section} onSelect={setSection} />
        {mod.source === 'folder' &&
          (Object.keys(tools) as (keyof typeof tools)[]).map((tool) => (
            <Button key={tool} look="quiet" onClick={() => void store.attempt(tools[tool])}>
              {t(`detail.${tool}`)}
            </Button>
          ))}
      </div>
      {inspected ? (
        <View {...inspected} />
      ) : (
        !store.problem.value && <p class="mods-hint">{t('detail.reading')}</p>
      )}
    </div>
  );
}
