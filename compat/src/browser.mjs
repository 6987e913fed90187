import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join, posix } from 'node:path';
import { chromium } from 'playwright-core';
import { libraryNames } from '../../scripts/workspace.mjs';
import { entriesOf } from './entries.mjs';

const importMap = JSON.stringify({
  imports: Object.fromEntries(
    libraryNames.flatMap((name) =>
      entriesOf(name).map(({ specifier, code }) => [specifier, posix.join('/node_modules/@bitloom', name, code)]),
    ),
  ),
});

/** What a policy's `script-src` must allow for the page to load at all. */
export const pageScripts = `'self' 'sha256-${createHash('sha256').update(importMap).digest('base64')}'`;

const html = `<!doctype html><title>Bitloom</title><link rel="icon" href="data:,">
<script type="importmap">${importMap}</script><script type="module" src="/out/page.js"></script>`;

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const path = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (path === undefined) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its path.');
  return path;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}

/** Serves a project on loopback under a content security policy, opens its page and returns what that reports. */
export async function visit(browser, project, { policy, query = '' }) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = join(project.folder, pathname);
    if (pathname === '/') {
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': `img-src data:; ${policy}` });
      response.end(html);
    } else if (file.endsWith('.js') && existsSync(file)) {
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(readFileSync(file));
    } else response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/${query}`);
    return JSON.parse(await page.locator('output').textContent());
  } finally {
    await page.close();
    server.close().closeAllConnections();
  }
}
