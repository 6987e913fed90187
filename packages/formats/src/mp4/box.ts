// Which box has which layout.
import * as b from '@bitloom/core';
import { alike } from '../shared/alike';
import { Properties, SampleDescription } from './descriptions';
import * as fragments from './fragments';
import { Full, Trailing } from './fields';
import { inFile, inStream, whileBoxes } from './framing';
import * as items from './items';
import * as movie from './movie';
import * as tables from './sample-tables';
import { TagList } from './tags';

const Data = b.value('data', b.deferred(b.rest, b.bytes(b.rest)));

const leaves = {
  ftyp: movie.FileType,
  styp: movie.FileType,
  mdat: Data,
  uuid: b.alias(b.value('userType', b.bytes(16)), Data),
  mvhd: movie.MovieHeader,
  tkhd: movie.TrackHeader,
  elst: movie.EditList,
  mdhd: movie.MediaHeader,
  hdlr: movie.Handler,
  stsd: SampleDescription,
  stts: tables.TimeToSample,
  ctts: tables.CompositionOffset,
  stss: tables.SyncSample,
  stsc: tables.SampleToChunk,
  stsz: tables.SampleSize,
  stz2: tables.CompactSampleSize,
  stco: tables.ChunkOffset,
  co64: tables.ChunkLargeOffset,
  mehd: fragments.MovieExtendsHeader,
  trex: fragments.TrackExtends,
  mfhd: fragments.FragmentHeader,
  tfhd: fragments.TrackFragmentHeader,
  tfdt: fragments.DecodeTime,
  trun: fragments.TrackRun,
  tfra: fragments.RandomAccess,
  mfro: fragments.RandomAccessOffset,
  sidx: fragments.SegmentIndex,
  ilst: TagList,
  pitm: items.PrimaryItem,
  infe: items.ItemInfoEntry,
  iloc: items.ItemLocation,
  iref: items.ItemReference,
  ipco: Properties,
  ipma: items.PropertyAssociation,
};

// prettier-ignore
const containers = [
  'moov', 'trak', 'edts', 'mdia', 'minf', 'dinf', 'stbl', 'mvex', 'moof', 'traf', 'mfra', 'iprp',
] as const;

const knownTypes = new Set([...Object.keys(leaves), ...containers, 'udta', 'meta', 'iinf']);
export const boxesLeft = whileBoxes((type) => knownTypes.has(type));

/** QuickTime's `meta` has no version and flags: it starts with the size of its first box, which is never 0. */
const MetaVersion = b.ifValid('version', b.constant(b.u32be, 0));

// The recursion has names, which `recursive` would not give it, so that an editor shows them and not the whole union.
export type Mp4Boxes = Mp4Box[];
export type Mp4BoxesInput = readonly Mp4BoxInput[];

type ListLength = b.ThroughRule<unknown> | b.LengthRule<'until'> | b.Schema<number>;
type ChildrenOf = (length: ListLength) => b.Part<{ boxes: Mp4Boxes }, { boxes: Mp4BoxesInput }>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred
function layoutOf({ Header, bodyLength }: typeof inFile, children: ChildrenOf) {
  const Boxes = b.alias(children(b.whileRoom), Trailing);
  const layouts = {
    ...leaves,
    ...alike(containers, Boxes),
    // Some cameras put data of their own here, and not in a box.
    udta: b.alias(children(boxesLeft), Trailing),
    meta: b.alias(MetaVersion, Boxes),
    iinf: b.alias(Full, b.variant('version', { 0: b.u16be, 1: b.u32be }, children), Trailing),
  };
  return b.struct(Header, b.sized(bodyLength, b.match('type', layouts, Data)));
}

function boxFramedBy(framing: typeof inFile): b.Schema<Mp4Box, Mp4BoxInput> {
  const Child: b.Schema<Mp4Box, Mp4BoxInput> = b.lazy(() => Box);
  const Box = layoutOf(framing, (length) => b.value('boxes', b.array(Child, length)));
  return Box;
}

/** In a file, the last box may have a size of 0, and media data may be cut off. */
export const FileBox = boxFramedBy(inFile);

/** One box, with those inside it. Its size is derived on encode. Media data and unknown boxes are deferred `data`. */
export const Mp4Box = boxFramedBy(inStream);
// `Extract` changes nothing, but an alias for it keeps its name in hovers and declarations.
export type Mp4Box = Extract<b.Infer<ReturnType<typeof layoutOf>>, object>;
/** A box to encode. Its size may be left out. */
export type Mp4BoxInput = Extract<b.Input<ReturnType<typeof layoutOf>>, object>;
