// An island is a codec that generated code runs in the plain form. A program that has none does not bundle this.
import {
  callPlain,
  Codec,
  DEFERS,
  type Emitter,
  type Islands,
  OPAQUE,
  type ReadEmitter,
  readerAt,
  type StandIns,
  type WriteEmitter,
  writeInPasses,
  type Writer,
} from '../engine';
import { emitStandIns } from './stand-ins';
import { noteUntraced } from './untraced';

function writeIsland(writer: Writer, codec: Codec, value: unknown, isWhole: boolean, standIns: StandIns): void {
  const { standIns: outer } = writer;
  writer.standIns = standIns;
  writeInPasses(writer, codec, value, isWhole);
  writer.standIns = outer;
}

const islands: Islands = {
  read(code, codec) {
    if (codec.traits & (DEFERS | OPAQUE)) code.line(code.call(noteUntraced, code.reader, code.bind(code.program.root)));
    const value = code.variable(`${code.bind(codec)}.read(${readerAt(code, code.sync())})`);
    code.moveTo(`${code.reader}.index`);
    return value;
  },
  write(code, codec, value, isWhole) {
    const standIns = emitStandIns(code.program, codec);
    callPlain(code, code.call(writeIsland, code.writer, code.bind(codec), value, String(isWhole), standIns));
  },
};

/** Lets a codec that declines from here on become an island. Without this, all of the schema would run plain. */
export function allowIslands({ program }: Emitter): void {
  program.plan.islands = islands;
}

/** Makes an island of the nearest codec that can stand alone. */
export function leaveToPlain(code: Emitter): never {
  allowIslands(code);
  code.decline();
}

/** A codec that has a plain form only. */
export abstract class PlainCodec extends Codec {
  emitRead(code: ReadEmitter): never {
    leaveToPlain(code);
  }

  emitWrite(code: WriteEmitter): never {
    leaveToPlain(code);
  }
}
