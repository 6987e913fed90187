import { type Codec, Fault, passOf, type Path, Reader, type Scope, whenFinal, type Writer } from '../engine';
import { readBack } from '../read-back/output-reader';
import { attempt } from './attempt';

/** A schema that must not decode at the index `at`, because the value has something else there. */
interface Absent {
  readonly codec: Codec;
  readonly at: number;
  readonly depth: number;
  readonly path: Path;
  /** Has the outer fields that the codec refers to. */
  readonly scope: Scope | undefined;
  previous: Absent | undefined;
}

/** Checks on the final bytes that what is left out here does not appear by chance. */
export function requireAbsent(writer: Writer, codec: Codec, path: Path, scope: Scope | undefined): void {
  const absent = { codec, at: writer.index, depth: writer.depth, path, scope, previous: undefined };
  if (writer.whole === writer.region.whole) writer.region.state(Absences).add(absent);
  // A target that is written apart has its bytes put into the region later.
  else
    readBack(writer, codec, absent.at, (reader, last) => {
      passOf(last).doubt ??= faultOf({ ...absent, at: reader.index }, reader);
    });
}

/** Those of one region. */
class Absences {
  private last: Absent | undefined;

  add(absent: Absent): void {
    absent.previous = this.last;
    this.last = absent;
  }

  check(writer: Writer): void {
    const all: Absent[] = [];
    for (let each = this.last; each; each = each.previous) all.push(each);
    const { start, index: end, limits } = writer;
    whenFinal(writer, all[all.length - 1].at, end, (last, bytes) => {
      const reader = new Reader(bytes.subarray(0, end), limits);
      reader.start = start;
      for (const absent of all.reverse()) passOf(last).doubt ??= faultOf(absent, reader);
    });
  }
}

function faultOf({ codec, at, depth, path, scope }: Absent, reader: Reader): Fault | undefined {
  Object.assign(reader, { index: at, depth, scope });
  let outcome = 'be read back as it';
  try {
    if (reader.remaining < codec.size.min || attempt(reader, codec) instanceof Fault) return undefined;
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    if (thrown.code === 'limit') return new Fault('limit', thrown.detail, path);
    outcome += ', with a wrong checksum';
  }
  return new Fault('ambiguous', `it is absent, but the bytes in its place would ${outcome}`, path);
}
