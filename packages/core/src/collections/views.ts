// Making a `DataView` costs more than a short message takes to read, so only loops over a long input use one.
import type { ReadEmitter } from '../engine';

type NumberReader = NonNullable<ReadEmitter['readNumber']>;

/** A name for a view of the input, which is `undefined` for a short one. */
function viewIn({ source, buffer }: ReadEmitter): string {
  return source.hoist(
    `${buffer}.length>512?new DataView(${buffer}.buffer,${buffer}.byteOffset,${buffer}.length):undefined`,
  );
}

const byView: NumberReader = (code, call) => `${viewIn(code)}.${call}`;
const byBytes: NumberReader = (_code, _call, fromBytes) => fromBytes;
const byEither: NumberReader = (code, call, fromBytes) =>
  `${viewIn(code)}!==undefined?${viewIn(code)}.${call}:${fromBytes}`;

/** A function that is called again and again would make a view each time. */
function mayChoose({ readNumber, source }: ReadEmitter): boolean {
  return (readNumber ?? byEither) === byEither && source.isOutermost;
}

/** Emits a loop whose numbers ask for the view one by one. */
export function withView<Result>(code: ReadEmitter, emitLoop: () => Result): Result {
  return mayChoose(code) ? code.within({ readNumber: byEither }, emitLoop) : emitLoop();
}

/** Emits a loop twice, for input with a view and without. */
export function withAndWithoutView(code: ReadEmitter, emitLoop: () => void): void {
  if (!mayChoose(code)) {
    emitLoop();
    return;
  }
  code.within({ readNumber: byView }, () => code.block(`if(${viewIn(code)}!==undefined)`, emitLoop));
  code.within({ readNumber: byBytes }, () => code.block('else', emitLoop));
}
