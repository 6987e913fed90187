// The script of the page that `--html` writes. It runs in a browser, and html/document.ts inlines its build.
import { Attention } from './page/attention';
import { Bytes } from './page/bytes';
import { showDetails } from './page/details';
import { append, byId, update } from './page/dom';
import { HexView } from './page/hex-view';
import type { Model } from './page/model';
import { offerSearch } from './page/search';
import { TreeView } from './page/tree-view';
import { Tree } from './page/tree';

async function readModel(): Promise<Model> {
  const text = atob(byId('model').textContent);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return (await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).json()) as Model;
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

const model = await readModel();
const { error } = model;
const attention = new Attention(new Tree(model.fields));
const bytes = new Bytes(model.spaces);

document.title = `${model.title} · Bitloom`;
update(byId('title'), model.title);
update(byId('subtitle'), model.subtitle);
for (const note of model.notes) append(byId('notes'), 'li', '', note);
update(byId('error'), error && `✗ ${error.message}`);
byId('error').hidden = !error;

showDetails(attention, bytes);
new HexView(attention, bytes, error?.offset);
new TreeView(attention);
offerSearch(attention, model.spaces[0].size);

function goToError(): void {
  if (error) attention.select(error.field, 0, error.offset * 8);
}

byId('theme').addEventListener('click', switchTheme);
byId('error').addEventListener('click', goToError);
document.addEventListener('keydown', (event) => {
  if (event.target === byId('search') || event.ctrlKey || event.metaKey) return;
  if (event.key === 'e') goToError();
  if (event.key !== '/') return;
  event.preventDefault();
  byId('search').focus();
  (byId('search') as HTMLInputElement).select();
});

if (error?.field === model.opened) goToError();
else attention.select(model.opened);
byId('tree').focus();
