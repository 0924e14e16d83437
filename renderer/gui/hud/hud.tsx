import './hud.css';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { miningSeconds } from '../../../shared/rules/mining.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { showsCodes } from '../authoring/client-commands.ts';
import { nameOfCreature } from '../handbook/contents.ts';
import { Minimap } from '../map/minimap.tsx';
import { useGame, useServices } from '../services.ts';
import { t } from '../text.ts';
import { HandbookKey } from '../widgets/handbook-key.tsx';
import { MarkedUp } from '../widgets/marked-up.tsx';
import { Checklists } from './checklists.tsx';
import { ClickHints } from './click-hints.tsx';
import { CreativeKeys } from './creative-keys.tsx';
import { DateLine } from './date-line.tsx';
import { DiagnosticsOverlay } from './diagnostics-overlay.tsx';
import { GainNotices } from './gain-notices.tsx';
import { Hotbar, SelectedName } from './hotbar.tsx';
import { HurtFlash, Meters } from './meters.tsx';
import { ModHud } from './mod-hud.tsx';
import { NameTags } from './name-tags.tsx';
import { PlayerList } from './player-list.tsx';
import { RefusalNotice } from './refusal-notice.tsx';
import { SubtitleLines } from './subtitle-lines.tsx';

export function Hud({ mode }: { mode: PlayMode }): VNode {
  const { settings } = useServices();
  const { perspective } = useGame();
  return (
    <div class="screen hud">
      <NameTags />
      <HurtFlash />
      {perspective.value !== 'front' && <div class="crosshair" />}
      <TargetName />
      <DateLine />
      {settings.value.showsMinimap && <Minimap />}
      <ClickHints />
      <RefusalNotice />
      <Checklists>
        <CreativeKeys />
      </Checklists>
      <GainNotices mode={mode} />
      <SubtitleLines />
      <ModHud />
      {mode.playersVisible.value && <PlayerList />}
      {mode.diagnosticsVisible.value && <DiagnosticsOverlay />}
      <div class="hud-bottom">
        <SelectedName />
        <Meters />
        {mode.focus.value !== 'inventory' && <Hotbar />}
      </div>
    </div>
  );
}

function TargetName(): VNode | null {
  const { target, targetCreature, targetNotes, slots, selectedSlot, status, content } = useGame();
  const needsTool = useComputed(() => {
    const block = target.value;
    if (!block?.requiredMiningTier || status.value.gameMode === 'creative') return false;
    const held = slots.value.hotbar[selectedSlot.value];
    return miningSeconds(block, held ? content.registry.typeOf(held) : undefined) === Infinity;
  });
  const creature = targetCreature.value;
  if (creature !== null) {
    return (
      <div class="target-name plate" data-target={creature}>
        <h2>{nameOfCreature(content.lang, creature)}</h2>
        {content.registry.creature(creature) ? <HandbookKey /> : <p>{t('tooltip.absent-mod')}</p>}
      </div>
    );
  }
  const block = target.value;
  return (
    block && (
      <div class="target-name plate" data-target={block.code}>
        <h2>{content.lang.nameOf(block)}</h2>
        {block.isPlaceholder && <p>{t('tooltip.absent-mod')}</p>}
        {targetNotes.value && (
          <p class="target-notes">
            <MarkedUp text={targetNotes.value} />
          </p>
        )}
        {showsCodes.value && <p>{block.code}</p>}
        {needsTool.value && <p>{t('hud.needs-tool', { tier: block.requiredMiningTier })}</p>}
        {!block.isPlaceholder && <HandbookKey />}
      </div>
    )
  );
}
