import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Model } from '../page/model';
import { STYLE } from './style';

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The whole page. All that comes from the file is in the model, which is Base64 and so cannot be taken for markup. */
export function htmlOf(model: Model): string {
  const script = readFileSync(new URL('page.js', import.meta.url), 'utf8').replace(/^\/\/# sourceMappingURL.*/m, '');
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(STYLE)}; img-src data:`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Bitloom</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<header>
  <h1 id="title">Loading…</h1>
  <span id="subtitle"></span>
  <output id="found" for="search"></output>
  <input id="search" type="search" placeholder="Path, name or offset (0x1f)" aria-label="Search by path, name or offset" spellcheck="false">
  <button id="theme" type="button">Light / dark</button>
</header>
<noscript>This page needs JavaScript.</noscript>
<button id="error" type="button" hidden></button>
<ul id="notes"></ul>
<main>
  <section>
    <h2 id="space"></h2>
    <div id="hex" class="list" tabindex="0" role="application" aria-label="Bytes" aria-describedby="keys"></div>
  </section>
  <section>
    <h2>Fields</h2>
    <div id="tree" class="list" tabindex="0" role="tree" aria-label="Fields" aria-describedby="keys"></div>
  </section>
</main>
<footer>
  <div id="details" aria-live="polite"><b id="path"></b> <span id="value"></span><div id="range"></div></div>
  <div id="bits" aria-hidden="true"></div>
  <p id="keys"><kbd>Tab</kbd> bytes or fields <kbd>↑↓←→</kbd> move, open and close <kbd>Shift ←→</kbd> one bit
  <kbd>Enter</kbd> follow a pointer <kbd>/</kbd> search <kbd>e</kbd> go to the error</p>
</footer>
<script id="model" type="text/plain">${gzipSync(JSON.stringify(model)).toString('base64')}</script>
<script type="module">${script}</script>
</html>
`;
}
