import type { VNode } from 'preact';
import { useGame } from '../services.ts';
import { t } from '../text.ts';

/** The busiest. */
const MODS_SHOWN = 8;

function timeOf(times: [string, number][], modId: string): string {
  return (times.find(([id]) => id === modId)?.[1] ?? 0).toFixed(2);
}

export function DiagnosticsOverlay(): VNode {
  const game = useGame();
  const { frameMs, scriptMs, tickMs, position, serverModMs, clientModMs, ...plain } = game.diagnostics.value;
  const stats = {
    frame: t('stat.frame-value', {
      ms: frameMs.toFixed(1),
      rate: frameMs > 0 ? Math.round(1000 / frameMs) : 0,
    }),
    script: t('stat.ms', { ms: scriptMs.toFixed(1) }),
    tick: t('stat.ms', { ms: tickMs.toFixed(1) }),
    drawCalls: plain.drawCalls,
    triangles: plain.triangles,
    columns: plain.columns,
    meshesWaiting: plain.meshesWaiting,
    position: [position.x, position.y, position.z].map((axis) => axis.toFixed(2)).join(', '),
    dimension: position.dimension,
    facing: plain.facing,
    timeOfDay: plain.timeOfDay,
    target: game.target.value?.code ?? t('stat.none'),
  };
  const modIds = [...new Set([...serverModMs, ...clientModMs].map(([modId]) => modId))]
    .slice(0, MODS_SHOWN)
    .sort();
  return (
    <dl class="diagnostics plate">
      {(Object.keys(stats) as (keyof typeof stats)[]).map((name) => (
        <div key={name}>
          <dt>{t(`stat.${name}`)}</dt>
          <dd data-stat={name}>{stats[name]}</dd>
        </div>
      ))}
      {modIds.map((modId) => (
        <div key={modId}>
          <dt>{modId}</dt>
          <dd data-mod={modId}>
            {t('stat.mod-value', { tick: timeOf(serverModMs, modId), frame: timeOf(clientModMs, modId) })}
          </dd>
        </div>
      ))}
    </dl>
  );
}
