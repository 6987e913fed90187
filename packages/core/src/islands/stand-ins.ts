// Where targets are laid out or values settle late, the plain writer keeps the books for both forms. Generated code
// then stands in for all that lies around those few parts.
import {
  type BasePart,
  callPlain,
  Codec,
  DEFERS,
  isClosed,
  LAZY,
  NEEDS_BITS,
  type Piece,
  type Program,
  REGION_BOUND,
  ROOTED,
  Source,
  WAITS,
  WriteEmitter,
  type Writer,
  writerFunctionOf,
  WriteScope,
} from '../engine';
import { Sequence, writePart } from '../struct/sequence';
import { closeScope, emitRequireObject, StructCodec } from '../struct/struct-codec';
import { cutHeeders, cutters, holdsOneOf } from './cuts';
import { mayRepeat } from './repeats';

type Write = (writer: Writer, value: unknown, index: number, start: number, depth: number) => number;

function standInFor(write: Write): (writer: Writer, value: unknown) => void {
  return (writer, value) => {
    const { start, depth } = writer;
    try {
      writer.index = write(writer, value, writer.index, start, depth);
    } finally {
      writer.start = start;
      writer.depth = depth;
    }
  };
}

const tables = new WeakMap<Program, { readonly name: string; readonly visited: Set<Piece> }>();

/** The name of the table of stand-ins, which now has those for all that lies inside the island. */
export function emitStandIns(program: Program, island: Codec): string {
  let table = tables.get(program);
  if (table === undefined) {
    tables.set(program, (table = { name: program.name(), visited: new Set() }));
    program.declarations.push(`var ${table.name}=new Map;`);
  }
  const { name, visited } = table;
  const add = (codec: Codec, write: string): void => {
    program.declarations.push(`${name}.set(${program.bind(codec)},${program.bind(standInFor)}(${write}));`);
  };
  const visit = (piece: Piece): void => {
    if (visited.has(piece)) return;
    visited.add(piece);
    if (piece instanceof Codec && standsAlone(program, piece)) {
      // A single piece is no faster for being called through the table.
      if (piece.weight > 1 || piece.traits & LAZY) add(piece, writerFunctionOf(program, piece));
      return;
    }
    program.repeats ||= mayRepeat(piece);
    if (piece instanceof StructCodec) add(piece, emitStruct(program, piece, visit));
    else piece.children.forEach(visit);
  };
  visit(island);
  return name;
}

function standsAlone(program: Program, piece: Piece): boolean {
  return (
    isClosed(piece) && !(piece.traits & (WAITS | ROOTED | DEFERS | NEEDS_BITS)) && !program.plan.declined.has(piece)
  );
}

/** Emits a function for a struct with a scope of the plain form. `visit` is given the parts that stay plain. */
function emitStruct(program: Program, struct: StructCodec, visit: (part: BasePart) => void): string {
  const code = new WriteEmitter(new Source(program, struct));
  const [object, scope] = [code.argument, code.variable()];
  const isWatched = (name: string): boolean => struct.met.some((need) => need.watches?.(name));
  const mayBeCut = holdsOneOf(cutters, struct.body);
  const sharesCut = (part: BasePart): boolean =>
    mayBeCut && (holdsOneOf(cutters, part) || holdsOneOf(cutHeeders, part));
  const emitOne = (part: BasePart): void => {
    const isLoose =
      standsAlone(program, part) &&
      part.met.length === 0 &&
      !(part.traits & REGION_BOUND) &&
      !sharesCut(part) &&
      ![...part.fields.keys()].some(isWatched);
    if (isLoose) {
      const own = new WriteScope(code, part.fields, undefined, object, code.regionStart);
      program.emitOrDecline(part, () => code.within({ scope: own }, () => code.writePart(part, own)));
    } else if (part instanceof Sequence) part.parts.forEach(emitOne);
    else {
      callPlain(code, code.call(writePart, code.writer, code.bind(part), scope));
      visit(part);
    }
  };
  emitRequireObject(code, object);
  callPlain(code, `${scope}=${code.bind(struct)}.open(${code.writer},${object})`);
  emitOne(struct.body);
  callPlain(code, code.call(closeScope, code.writer, scope));
  return code.asFunction('');
}
