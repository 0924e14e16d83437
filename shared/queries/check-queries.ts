import type { Content } from '../api/world.ts';
import type { AssetIndex } from '../content/load/asset-index.ts';
import type { QueryTable } from './query-table.ts';

/** Parses every query that a file has, now that all which it could name is known. */
export function checkQueries(assets: AssetIndex, table: QueryTable, content: Content): void {
  for (const { kind, text, place } of assets.reporter.queries.values()) {
    for (const mistake of table.mistakesIn(kind, text, content)) {
      const { code, subject } = mistake;
      const severity =
        code === 'rule-does-not-apply'
          ? 'warning'
          : subject
            ? assets.severityOfMissing(subject, place)
            : 'error';
      assets.reporter.report(place, { ...mistake, severity });
    }
  }
}
