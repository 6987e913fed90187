// How far the bytes of an attribute go, and what is done to them before its type reads them.
import type { Stored } from '../description/lookup';
import type { Attribute } from '../description/model';
import { encodingNamed } from '../expressions/encodings';
import { asNumber } from '../expressions/methods';
import { camelCase } from '../expressions/names';
import { bytesCode, present, type Term } from '../expressions/terms';
import { describe } from '../expressions/types';
import { fail } from '../faults/fault';
import type { TypeCall } from '../syntax/syntax';
import type { AttributeWriter } from './attribute';
import { call, type Code } from './layout';

function options(entries: Readonly<Record<string, string | boolean | undefined>>): string[] {
  const given = Object.entries(entries).filter(([, value]) => value !== undefined && value !== false);
  return given.length > 0 ? [`{ ${given.map(([key, value]) => `${key}: ${String(value)}`).join(', ')} }`] : [];
}

function markerCode(bytes: readonly number[]): string {
  return bytes.length === 1 ? `0x${bytes[0].toString(16).padStart(2, '0')}` : bytesCode(bytes);
}

function builtInProcess(
  writer: AttributeWriter,
  name: string,
  args: readonly Term[],
  { place }: TypeCall,
): string | undefined {
  if (!['zlib', 'xor', 'rol', 'ror'].includes(name)) return undefined;
  if (args.length !== Number(name !== 'zlib')) fail(place, `${name} takes ${name === 'zlib' ? 'no' : 'one'} argument`);
  if (name === 'zlib') return (writer.module.imports.add(name), name);
  const [arg] = args;
  if (name !== 'xor') return `k.rotate${name === 'rol' ? 'Left' : 'Right'}(${asNumber(arg, 'the amount', place).code})`;
  if (arg.type.kind !== 'integer' && arg.type.kind !== 'bytes')
    fail(place, `expected an integer or bytes as the key, found ${describe(arg.type)}`);
  return `k.xor(${present(arg).code})`;
}

function processOf(writer: AttributeWriter, process: TypeCall): Code {
  const formula = writer.innerFormula('after');
  const args = process.args.map((arg) => formula.translator.term(arg));
  const own = (): string => {
    const name = camelCase(process.names[process.names.length - 1]);
    if (!/^[a-z]/.test(name)) fail(process.place, 'the name of a process starts with a small letter');
    const local = writer.module.typing.names.imported(process.names.join('.'), name);
    return `${local}(${args.map((arg) => present(arg).code).join(', ')})`;
  };
  const code = builtInProcess(writer, process.names.join('.'), args, process) ?? own();
  return formula.hasReferences ? formula.computed(code) : code;
}

/** The terminator in bytes. In wide text it is a whole code unit. */
function terminatorOf({ terminator }: Attribute, stored: Stored, unit: number): readonly number[] | undefined {
  if (stored.kind !== 'string') return terminator;
  const isZero = terminator ? terminator.length === 1 && terminator[0] === 0 : stored.isTerminated;
  return isZero ? Array<number>(unit).fill(0) : terminator;
}

/** The length, and the conversions that the bytes go through. */
function extentOf(writer: AttributeWriter, terminator: readonly number[] | undefined): [Code, ...Code[]] {
  const { size, padRight, include, consume, eosError, place } = writer.attribute;
  if (size === undefined) {
    if (!terminator) fail(place, 'bytes and text need size, size-eos or terminator');
    const marker = markerCode(terminator);
    if (consume) return [call('b.until', marker, ...options({ keep: include, optionalAtEnd: !eosError }))];
    const length = call('b.before', marker, ...options({ optionalAtEnd: !eosError }));
    return include ? [length, `k.endingWith(${bytesCode(terminator)})`] : [length];
  }
  const isTrimmed = terminator !== undefined || padRight !== undefined;
  const length = size === 'eos' ? 'b.rest' : writer.amount(size, 'size', writer.formula(), !isTrimmed);
  if (!isTrimmed) return [length];
  const [how] = options({
    terminator: terminator && markerCode(terminator),
    include: terminator && include,
    pad: padRight === undefined ? undefined : markerCode([padRight]),
  });
  return [length, call('k.trimmed', how, ...(size === 'eos' ? [] : [length]))];
}

/** `content` is the schema of a struct. Without it the value is text or bytes. */
export function bounded(writer: AttributeWriter, stored: Stored, content: Code | undefined): Code {
  const { attribute } = writer;
  const { encoding, place, process } = attribute;
  const isText = stored.kind === 'string';
  if (isText && encoding === undefined) fail(place, 'text needs an encoding, here or in meta');
  const unit = isText ? encodingNamed(encoding as string).unit : 1;
  const terminator = terminatorOf(attribute, stored, unit);
  const [length, ...conversions] = extentOf(writer, terminator);
  if (process) conversions.push(processOf(writer, process));
  const isWideSearch = attribute.size === undefined && unit > 1;
  const charset = isText ? writer.formula().encoding(encoding as string, place) : '';
  const text = (size: Code): Code =>
    /^'utf-(8|16)/.test(charset)
      ? call('b.lenientString', size, ...(unit > 1 ? [charset] : []))
      : call('b.string', size, charset);
  // Only text looks for its terminator unit by unit.
  if (isWideSearch && terminator?.length === unit && !process && conversions.length === 1)
    return call('k.textEndingWith', text(length), bytesCode(terminator), charset);
  const isDirect = conversions.length === 0 && !(isWideSearch && (terminator?.length ?? 0) % unit !== 0);
  const plain = (size: Code): Code => (isText ? text(size) : call('b.bytes', size));
  if (isDirect && content === undefined) return plain(length);
  const inner =
    content === undefined
      ? plain('b.rest')
      : stored.kind === 'opaque'
        ? call('k.opaque', content)
        : call('k.whole', content);
  if (conversions.length === 0) return call('b.sized', length, inner);
  return conversions.reduceRight(
    (schema, conversion, i) => call('b.converted', i === 0 ? length : 'b.rest', conversion, schema),
    inner,
  );
}
