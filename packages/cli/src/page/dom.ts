export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element;
}

export function append(parent: Element, tag: string, className = '', text = ''): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

/** Changes only what differs, so that an element under the pointer is left alone. */
export function update(
  element: Element,
  text: string | undefined,
  classes?: Record<string, boolean | undefined>,
): void {
  if (text !== undefined && element.textContent !== text) element.textContent = text;
  if (!classes) return;
  const className = Object.keys(classes)
    .filter((name) => classes[name])
    .join(' ');
  if (element.className !== className) element.className = className;
}

/** Runs the action for a key. Keys with Control, Alt or Command stay the browser's. */
export function onKeys(element: HTMLElement, actions: Partial<Record<string, (event: KeyboardEvent) => void>>): void {
  element.addEventListener('keydown', (event) => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    action(event);
  });
}
