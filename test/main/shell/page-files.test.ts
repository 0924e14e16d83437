import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pageFiles } from '../../../main/shell/page-files.ts';
import { scratchFolder } from '../../support/scratch.ts';

function serve() {
  const root = scratchFolder();
  const folder = join(root, 'page');
  mkdirSync(folder);
  writeFileSync(join(root, 'secret.js'), 'secret');
  writeFileSync(join(folder, 'index.html'), '<p>page');
  writeFileSync(join(folder, 'app.js'), 'app');
  const handler = pageFiles({ folder, basePath: '/base/' });
  return (path: string, method = 'GET') => handler(new Request(`wildstead://game${path}`, { method }));
}

test('the page and its files are served with their types', async () => {
  const get = serve();
  expect(await (await get('/base/')).text()).toBe('<p>page');
  expect((await get('/base/app.js?x')).headers.get('Content-Type')).toContain('text/javascript');
});

test('the page may load only its own scripts, and connect nowhere', async () => {
  const policy = (await serve()('/base/')).headers.get('Content-Security-Policy')!;
  expect(policy.split('; ')).toEqual(
    expect.arrayContaining(["default-src 'none'", "script-src 'self' 'unsafe-eval'", "connect-src 'none'"]),
  );
  expect(policy).not.toContain('unsafe-inline');
});

test.each([
  '/base/../secret.js',
  '/base/%2e%2e/secret.js',
  '/base/..%2fsecret.js',
  '/base/..%5csecret.js',
  '/base/..\\secret.js',
  '/base//secret.js',
  '/base/app.js%00.js',
  '/base/missing.js',
  '/else/app.js',
])('%s is not found', async (path) => {
  expect((await serve()(path)).status).toBe(404);
});

test('files can only be read', async () => {
  expect((await serve()('/base/app.js', 'PUT')).status).toBe(405);
});
