import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { INSTALL_DIR } from '../../main/install-paths.ts';

// The compiler declares each source file that is reached; of those, only the statements that the API's
// exports lead to are kept, under their own names.

const ENTRY = join(INSTALL_DIR, 'shared', 'api', 'index.ts');

export interface ApiDeclaration {
  name: string;
  /** Its source file, from the project's folder. */
  source: string;
  /** False for a type that the API only mentions. */
  isExported: boolean;
  /** With its doc comment, and without `export`. */
  text: string;
}

interface DeclaredFile {
  /** A type and a value may share a name. */
  statements: Map<string, ts.Statement[]>;
  /** Imports and re-exports, by their local name. */
  links: Map<string, { file: string; name: string }>;
}

const HEADER = `// The types of "wildstead/api". Generated from its source, so edits are lost.

declare global {
  /** Writes to the game's log, as \`api.log\` does. */
  interface Console {
    log(...parts: unknown[]): void;
    debug(...parts: unknown[]): void;
    info(...parts: unknown[]): void;
    warn(...parts: unknown[]): void;
    error(...parts: unknown[]): void;
  }
  var console: Console;
}`;

export function parseDeclarations(text: string): ts.SourceFile {
  return ts.createSourceFile('api.d.ts', text, ts.ScriptTarget.Latest, true);
}

/** All that `wildstead/api` exports or mentions, in the order of the source files. */
export function collectApi(): ApiDeclaration[] {
  const program = createProgram();
  const files = new Map<string, DeclaredFile>();
  const found = new Map<string, { file: string; texts: string[] }>();

  function declared(file: string): DeclaredFile {
    const known = files.get(file) ?? declareFile(program, file);
    files.set(file, known);
    return known;
  }

  function keep(file: string, name: string, texts: string[]): boolean {
    const rival = found.get(name);
    if (rival && rival.file !== file)
      throw new Error(`The API reaches two things named ${name}, in ${rival.file} and ${file}. Rename one.`);
    if (!rival) found.set(name, { file, texts });
    return !rival;
  }

  function reach(file: string, name: string): void {
    const { statements, links } = declared(file);
    const link = links.get(name);
    if (link) {
      if (link.name !== name) keep(file, name, [`type ${name} = ${link.name};`]);
      return reach(link.file, link.name);
    }
    // Any other name is a type parameter's or the language's.
    const texts = statements.get(name)?.map((statement) => textOf(statement, program, file));
    if (!texts || !keep(file, name, texts)) return;
    for (const mentioned of namesIn(parseDeclarations(texts.join('\n')))) reach(file, mentioned);
  }

  const exported = declared(ENTRY).links;
  for (const name of exported.keys()) reach(ENTRY, name);
  return [...files].flatMap(([file, { statements, links }]) =>
    [...links.keys(), ...statements.keys()].flatMap((name) => {
      const source = relative(INSTALL_DIR, file).replaceAll(sep, '/');
      const kept = found.get(name);
      if (kept?.file !== file) return [];
      return kept.texts.map((text) => ({ name, source, isExported: exported.has(name), text }));
    }),
  );
}

/** One module that imports nothing. */
export function declarationFile(api: readonly ApiDeclaration[]): string {
  const statements = api.map(({ text, isExported }) => {
    const start = parseDeclarations(text).statements[0].getStart();
    return isExported ? `${text.slice(0, start)}export ${text.slice(start)}` : text;
  });
  // Without the last line, a declaration file exports everything in it.
  return [HEADER, ...statements, 'export {};'].join('\n\n');
}

function createProgram(): ts.Program {
  const { config } = ts.readConfigFile(join(INSTALL_DIR, 'tsconfig.json'), ts.sys.readFile);
  return ts.createProgram([ENTRY], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, INSTALL_DIR).options,
    ...{ lib: ['lib.es2024.d.ts'], types: [], incremental: false, tsBuildInfoFile: undefined },
    ...{ noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true },
    newLine: ts.NewLineKind.LineFeed,
  });
}

function declareFile(program: ts.Program, file: string): DeclaredFile {
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`The API's types reach ${file}, which is not the project's own source.`);
  let text = '';
  program.emit(source, (_name, emitted) => (text = emitted), undefined, true);
  const result: DeclaredFile = { statements: new Map(), links: new Map() };
  for (const statement of parseDeclarations(text).statements) {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      const clause = ts.isImportDeclaration(statement)
        ? statement.importClause?.namedBindings
        : statement.exportClause;
      if (!clause || !('elements' in clause) || !statement.moduleSpecifier) continue;
      const from = join(dirname(file), (statement.moduleSpecifier as ts.StringLiteral).text);
      for (const { name, propertyName = name } of clause.elements)
        result.links.set(name.text, { file: from, name: propertyName.text });
      continue;
    }
    const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
    const name = ts.getNameOfDeclaration(named as ts.Declaration)?.getText();
    if (name) result.statements.set(name, [...(result.statements.get(name) ?? []), statement]);
  }
  return result;
}

function textOf(statement: ts.Statement, program: ts.Program, file: string): string {
  const comment = statement
    .getSourceFile()
    .text.slice(statement.getStart(undefined, true), statement.getStart());
  const spelled = ts.isTypeAliasDeclaration(statement) && spelledOut(statement, program, file);
  return comment + (spelled || statement.getText().replace(/^export /, ''));
}

/** A union of words that is derived from a table or a schema reads better as the words, and needs neither. */
function spelledOut(alias: ts.TypeAliasDeclaration, program: ts.Program, file: string): string | undefined {
  const name = alias.name.text;
  const original = program
    .getSourceFile(file)
    ?.statements.find((statement) => ts.isTypeAliasDeclaration(statement) && statement.name.text === name);
  const type = original && namesIn(alias).length > 0 && program.getTypeChecker().getTypeAtLocation(original);
  if (!type || !type.isUnion() || !type.types.every((member) => member.isStringLiteral())) return undefined;
  // The compiler's own order depends on what it happened to check first.
  const words = type.types.map(({ value }) => value).sort(new Intl.Collator('en', { numeric: true }).compare);
  return `type ${name} = ${words.map((word) => `'${word}'`).join(' | ')};`;
}

function namesIn(node: ts.Node, names: string[] = []): string[] {
  if (ts.isImportTypeNode(node))
    throw new Error(`The API has an inferred type, ${node.getText()}. Import that type and name it.`);
  const mention =
    (ts.isTypeReferenceNode(node) && node.typeName) ||
    (ts.isTypeQueryNode(node) && node.exprName) ||
    (ts.isExpressionWithTypeArguments(node) && node.expression);
  if (mention) names.push(mention.getText().split('.')[0]);
  node.forEachChild((child) => void namesIn(child, names));
  return names;
}
