import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.map': 'application/json',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.svg': 'image/svg+xml',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The page's files lie side by side, so a name with no separator or escape in it can reach no other. */
const FILE_NAME = /^\w[\w.-]*$/;

export interface PageFilesOptions {
  folder: string;
  /** The path under which the files appear, with a slash at each end. */
  basePath: string;
  /** The only address that the page may connect to, if any. */
  socketBase?: string;
}

/** The handler that serves the page in both shells. */
export function pageFiles(options: PageFilesOptions): (request: Request) => Promise<Response> {
  const headers = {
    'Content-Security-Policy': contentSecurityPolicy(options.socketBase),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  };
  const refuse = (status: number, text: string): Response => new Response(text, { status, headers });

  return async (request) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Files can only be read.');
    const { pathname } = new URL(request.url);
    const name = pathname.slice(options.basePath.length) || 'index.html';
    const type = CONTENT_TYPES[extname(name)];
    const isServed = pathname.startsWith(options.basePath) && FILE_NAME.test(name) && type;
    const contents = isServed && (await readFile(join(options.folder, name)).catch(() => undefined));
    if (!contents) return refuse(404, 'There is no such file.');
    return new Response(contents, { headers: { ...headers, 'Content-Type': type } });
  };
}

function contentSecurityPolicy(socketBase: string | undefined): string {
  return [
    "default-src 'none'",
    // The sandbox for mods' code is built on `eval`. Markup still cannot run a script.
    "script-src 'self' 'unsafe-eval'",
    "worker-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' blob: data:",
    `connect-src ${socketBase ?? "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}
