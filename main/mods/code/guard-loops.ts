import { type Function as FunctionNode, type Statement, parse } from 'acorn';
import { simple } from 'acorn-walk';

/**
 * Makes every loop and function call `guardName` first, keeping each line in its place. A page has no
 * second thread to watch it, so this is how a client gets out of a mod's endless loop. Throws at bad syntax.
 */
export function guardLoops(code: string, guardName: string): string {
  const insertions: [at: number, text: string][] = [];
  const loop = ({ body }: { body: Statement }): void =>
    void insertions.push([body.start, `{${guardName}();`], [body.end, '}']);
  simple(parse(code, { ecmaVersion: 'latest' }), {
    ForStatement: loop,
    ForInStatement: loop,
    ForOfStatement: loop,
    WhileStatement: loop,
    DoWhileStatement: loop,
    Function({ body }: FunctionNode) {
      if (body.type === 'BlockStatement') insertions.push([body.start + 1, `${guardName}();`]);
      else insertions.push([body.start, `(${guardName}(),`], [body.end, ')']);
    },
  });
  // The walk meets inner nodes first and the sort is stable, so brackets that close at one place nest.
  insertions.sort((a, b) => a[0] - b[0]);
  let from = 0;
  return insertions.map(([at, text]) => code.slice(from, (from = at)) + text).join('') + code.slice(from);
}
