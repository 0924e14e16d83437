import ts from 'typescript';
import { type ApiDeclaration, parseDeclarations } from './api-declarations.ts';

/** Heading, to its source files under shared/. An entry that ends in `/` takes what is left of a folder. */
const TOPICS: Record<string, string[]> = {
  'Mods and their phases': ['api/mod'],
  'The server, its events and stored data': ['api/server-api'],
  'The client and input': ['api/client-api', 'api/buttons'],
  'The world': ['api/world', 'rules/blocks', 'rules/time'],
  'Dimensions, moving structures and volumes': [
    'api/dimension',
    'api/structure',
    'api/volume',
    'rules/turning',
  ],
  'The calendar, the weather and settings': ['api/calendar'],
  Players: ['api/player', 'protocol/world-listing'],
  'Behaviours of blocks and items': ['api/block-behavior', 'api/block-look'],
  Entities: ['api/entity'],
  Commands: ['api/command', 'api/arguments'],
  'Properties and kinds of file': ['api/properties', 'api/data'],
  'Queries and progress': ['api/queries', 'api/progress', 'queries/'],
  Recipes: ['api/recipes', 'content/grid-recipe', 'content/recipes/'],
  'Hints and the handbook': ['api/guidance', 'api/handbook'],
  Messages: ['api/messages'],
  'Dialogs and the HUD': ['api/widgets'],
  'Sound and particles': ['api/sound', 'api/particles'],
  'Positions and faces': ['voxel/', 'physics/'],
  'Values and stacks': ['content/values', 'content/pattern', 'inventory/'],
  'Block and item types': ['content/types', 'content/'],
};

const INTRODUCTION = `# API reference

All that a code mod can import from \`wildstead/api\`. [The guide](code-mods.md) shows it in use. \`npm run docs\` makes this
page from the types. A type marked † is part of another, and cannot be imported by name.`;

const SHORT_MEMBER = 48;

const printer = ts.createPrinter({ removeComments: true });

export function apiReference(api: readonly ApiDeclaration[]): string {
  const sources = Object.values(TOPICS).flat();
  const bySource = Map.groupBy(api, ({ source }) => {
    const path = source.replace(/^shared\/|\.ts$/g, '');
    const entry =
      sources.find((one) => one === path) ??
      sources.find((one) => one === path.replace(/[^/]*$/, '')) ??
      sources.find((one) => one === path.replace(/\/.*/, '/'));
    if (!entry) throw new Error(`${source} has no topic. Add it to TOPICS in scripts/docs/api-reference.ts.`);
    return entry;
  });
  const contents = Object.keys(TOPICS).map(
    (topic) => `[${topic}](#${topic.toLowerCase().replaceAll(',', '').replaceAll(' ', '-')})`,
  );
  const sections = Object.entries(TOPICS).map(([topic, own]) =>
    describeTopic(
      topic,
      own.flatMap((source) => bySource.get(source) ?? []),
    ),
  );
  return [INTRODUCTION, contents.join(' · '), ...sections].join('\n\n');
}

/** Functions, constants and short types first, as one list; then each thing that has members. */
function describeTopic(topic: string, declarations: ApiDeclaration[]): string {
  const lines: string[] = [];
  const sections: string[] = [];
  for (const { name, text, isExported } of declarations) {
    const [statement] = parseDeclarations(text).statements;
    const mark = isExported ? '' : ' †';
    const members = membersOf(statement);
    if (!members) {
      lines.push(bullet(statement, mark));
      continue;
    }
    const head = ts.isInterfaceDeclaration(statement)
      ? code(statement).replace(/^interface | \{ .*/g, '')
      : name;
    sections.push(`### \`${head}\`${mark}`, commentOn(statement), listOf(members));
  }
  return [`## ${topic}`, lines.join('\n'), ...sections].filter(Boolean).join('\n\n');
}

/** An interface's or an object's members, or the forms of a union of objects. */
function membersOf(statement: ts.Statement): readonly ts.Node[] | undefined {
  if (ts.isInterfaceDeclaration(statement)) return statement.members;
  const type = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0].type
    : ts.isTypeAliasDeclaration(statement) && statement.type;
  if (!type) return undefined;
  if (ts.isTypeLiteralNode(type)) return type.members;
  return ts.isUnionTypeNode(type) && type.types.every(ts.isTypeLiteralNode) ? type.types : undefined;
}

/** Short members without a comment share a line. */
function listOf(members: readonly ts.Node[]): string {
  const isShort = (member: ts.Node): boolean => !commentOn(member) && code(member).length <= SHORT_MEMBER;
  return members
    .map((member, index) => {
      const joins = index > 0 && isShort(member) && isShort(members[index - 1]);
      return joins ? bullet(member).replace('-', ',') : `\n${bullet(member)}`;
    })
    .join('');
}

function bullet(node: ts.Node, mark = ''): string {
  const signature = code(node);
  const fence = signature.includes('`') ? '``' : '`';
  const comment = commentOn(node).replace(/\s+/g, ' ');
  return `- ${fence}${signature}${fence}${mark}${comment && ` — ${comment}`}`;
}

function code(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, ' ')
    .replace(/^declare |;$|;(?= \})|(?<=\[) | (?=\])/g, '');
}

function commentOn(node: ts.Node): string {
  const { parent } = node;
  // The comment on a form of a union stands before its bar.
  const start = ts.isUnionTypeNode(parent)
    ? (parent.types[parent.types.indexOf(node as ts.TypeNode) - 1]?.end ?? parent.pos)
    : node.pos;
  const comment = /\/\*\*(.*?)\*\//s.exec(node.getSourceFile().text.slice(start, node.getStart()));
  return comment?.[1].replace(/^ *\* ?/gm, '').trim() ?? '';
}
