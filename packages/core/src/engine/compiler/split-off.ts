// Runtimes do not optimize a function past some size. A codec can be called, but a part shares variables with its
// struct, and which of them are needed later is known only once the whole function is emitted.
import type { State } from '../plain/state';
import type { Emitter } from './emitter';
import { ReadEmitter } from './read-emitter';
import { type Source, statementsOf } from './source';

interface Stretch {
  readonly first: number;
  /** The line after it, which is kept for the call. */
  readonly end: number;
  readonly result: string;
  /** What the caller does if the result is the index that a failed read had reached. */
  readonly ifFailed: string;
}

const STRINGS = /"(?:[^"\\]|\\.)*"/g;
const NAMES = /(\bx\d+|\$[a-z])\b/g;
const DECLARED = /\bvar (x\d+)/g;
const ASSIGNED = /(\bx\d+|\$[a-z])(?:(?:[-+*/%|&^]|\?\?|\|\||&&|<<|>>>?)?=(?!=)|\+\+|--)/g;

/** Users' text is in string literals alone, and is passed over. */
function matches(code: string, pattern: RegExp): string[] {
  return Array.from(code.replace(STRINGS, '').matchAll(pattern), ([, name]) => name);
}

function tally(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** Moves stretches of a function's lines into functions that take what they use, and return what they change. */
class Stretches implements State<Source> {
  readonly all: Stretch[] = [];
  isOpen = false;

  finish({ lines, program }: Source): void {
    const whole = lines.join(';');
    const [uses, locals] = [tally(matches(whole, NAMES)), new Set(matches(whole, DECLARED))];
    for (const { first, end, result, ifFailed } of this.all.splice(0)) {
      const body = statementsOf(lines.slice(first, end));
      const [own, counts] = [new Set(matches(body, DECLARED)), tally(matches(body, NAMES))];
      const isShared = (name: string): boolean =>
        name.startsWith('$') || (locals.has(name) && uses.get(name) !== counts.get(name));
      const taken = [...counts.keys()].filter(isShared).join();
      const changed = [...new Set(matches(body, ASSIGNED))].filter(isShared);
      const declared = changed.filter((name) => own.has(name)).map((name) => `var ${name};`);
      const stores = changed.map((name, i) => `${name}=${result}[${i}];`);
      const name = program.name();
      program.declarations.push(`function ${name}(${taken}){${body}return[${changed.join()}]}`);
      lines.fill('', first, end);
      lines[end] = `${declared.join('')}var ${result}=${name}(${taken});${ifFailed}${stores.join('')}`;
    }
  }
}

/** Emits the same as `emit` does, in a function of its own. It must not jump out of what it emits, except to fail. */
export function splitOff(code: Emitter, emit: () => void): void {
  const { source, program } = code;
  const stretches = source.state(Stretches);
  if (stretches.isOpen || !code.hasIndexes) {
    emit();
    return;
  }
  code.sync();
  const [first, result] = [source.lines.length, program.name()];
  let ifFailed = '';
  stretches.isOpen = true;
  try {
    if (code instanceof ReadEmitter && code.onFailure) {
      ifFailed = `if(typeof ${result}==="number")${code.failure(result)};`;
      code.within({ onFailure: (reached: string) => `{return ${reached}}` }, emit);
    } else emit();
  } finally {
    stretches.isOpen = false;
  }
  code.sync();
  stretches.all.push({ first, end: source.reserveLine(), result, ifFailed });
}
