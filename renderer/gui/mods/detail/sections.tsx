import type { VNode } from 'preact';
import { t, tIfKnown } from '../../text.ts';
import { StackIcon } from '../../widgets/stack-view.tsx';
import { VirtualList } from '../../widgets/virtual-list.tsx';
import type { InspectedMod } from './inspect-mod.ts';

const SEVERITIES = ['error', 'warning', 'note'] as const;

export function Adds({ adds, counts, icons }: InspectedMod): VNode {
  return (
    <>
      <p class="aside">{t('detail.summary', counts)}</p>
      <VirtualList
        {...{ items: adds, columns: 4, rowRem: 4, topic: '' }}
        label={t('detail.tab.adds', { count: adds.length })}
        emptyText={t('detail.no-adds')}
        renderItem={({ stack, name, variants }) => (
          <div
            key={`${stack.kind} ${stack.code}`}
            class="mod-thing"
            data-code={stack.code}
            title={stack.code}
          >
            <span>
              <StackIcon stack={stack} icons={icons} />
            </span>
            <p>
              {name}
              {variants > 1 && <small>{t('detail.variants', { count: variants })}</small>}
            </p>
          </div>
        )}
      />
    </>
  );
}

function Rows({ rows, emptyText }: { rows: string[][]; emptyText: string }): VNode {
  if (rows.length === 0) return <p class="mods-hint">{emptyText}</p>;
  return (
    <div class="mod-list">
      <table class="facts">
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Changes({ changes }: InspectedMod): VNode {
  const rows = changes.map(({ file, isReplaced, applied, failed }) => [
    file,
    isReplaced
      ? t('detail.replaces')
      : t(failed > 0 ? 'detail.patches-failed' : 'detail.patches', { applied, failed }),
  ]);
  return <Rows rows={rows} emptyText={t('detail.no-changes')} />;
}

export function Collisions({ collisions }: InspectedMod): VNode {
  const rows = collisions.map(({ file, path, other, winner }) => [
    file,
    t('detail.with', { mod: other }),
    path === undefined
      ? t('detail.collision.file', { winner })
      : t('detail.collision.value', { winner, path }),
  ]);
  return <Rows rows={rows} emptyText={t('detail.no-collisions')} />;
}

/** Each kind of fault in a player's words, with the author's details folded beneath. */
export function Problems({ diagnostics }: InspectedMod): VNode {
  const sorted = SEVERITIES.flatMap((severity) => diagnostics.filter((one) => one.severity === severity));
  const kinds = Map.groupBy(sorted, ({ severity, code }) => `${severity} ${code}`);
  return (
    <div class="mod-list">
      {Array.from(kinds, ([kind, [first, ...others]]) => (
        <details
          key={kind}
          class="mod-problem"
          data-severity={first.severity}
          open={first.severity === 'error'}
        >
          <summary>
            <b>{t(`detail.severity.${first.severity}`)}</b> {tIfKnown(`plain.${first.code}`) ?? first.problem}
          </summary>
          {[first, ...others].map(({ file, line, problem, remedy }, index) => (
            <p key={index}>
              {file && <span>{line ? `${file}:${line}` : file} </span>}
              {problem} {remedy}
            </p>
          ))}
        </details>
      ))}
      {kinds.size === 0 && <p class="mods-hint">{t('detail.no-problems')}</p>}
    </div>
  );
}
