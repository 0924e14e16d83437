import { fieldsOf } from '../../shared/api/properties.ts';
import { spawnFields } from '../../shared/queries/query-schemas.ts';
import type { QueryKind } from '../../shared/queries/query-table.ts';
import type { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import { nestedRows, table } from './content-reference.ts';
import { type FieldTable, objectsIn } from './formats.ts';

const INTRODUCTION = `# Query reference

Every condition and item query, and the keys of the files that use them. \`npm run docs\` makes this page.
[Rules as data](rules-as-data.md) has the grammar. In a usage, \`[x]\` may be left out and \`x+\` is one or more.`;

function keysTable(title: string, fields: FieldTable): string {
  const rows = nestedRows(fields).map(([key, _status, ...rest]) => [key, ...rest]);
  return table(title, ['Key', 'Type', 'Default', 'Meaning'], rows);
}

export function queryReference({ queries, dataTypes }: BehaviorRegistry): string {
  const queriesTable = (title: string, kind: QueryKind): string =>
    table(
      title,
      ['Usage', 'Meaning', 'Example'],
      [...queries.defined[kind].values()]
        .sort((a, b) => a.name.localeCompare(b.name, 'en'))
        .map(({ name, usage, description, example }) => [
          `\`${`${name} ${usage}`.trim()}\``,
          description,
          example ? `\`${example}\`` : '',
        ]),
    );
  const sections = [
    INTRODUCTION,
    queriesTable('Conditions', 'condition'),
    queriesTable('Item queries', 'items'),
    keysTable('Spawn fields', spawnFields),
    keysTable('Quantity modifiers', objectsIn(spawnFields.stackModifiers.schema.type)[0]),
    ...Array.from(dataTypes, ([name, fields]) => keysTable(`config/${name}`, fieldsOf(fields))),
  ];
  return `${sections.join('\n\n')}\n`;
}
