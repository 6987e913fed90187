// Extra fields (APPNOTE 4.5), of which the one for ZIP64 holds the numbers that do not fit in 32 bits.
import * as b from '@bitloom/core';
import { NO_BYTES } from './headers';

export const ZIP64_ID = 1;
/** In a field of 32 bits, this says that the number is in a ZIP64 record. */
export const SEE_ZIP64 = 0xffff_ffff;

/** The numbers of an extra field. */
export interface Zip64Numbers {
  readonly id: number;
  readonly size64?: number;
  readonly compressedSize64?: number;
  readonly offset64?: number;
}
export type Extra = readonly Zip64Numbers[];
type Name = Exclude<keyof Zip64Numbers, 'id'>;

export const zip64Of = <Field extends Zip64Numbers>(extra: readonly Field[]): Field | undefined =>
  extra.find(({ id }) => id === ZIP64_ID);

/** The number that a field of 32 bits stands for. */
export const widened = (name: Name) => (stored: number, extra: Extra) =>
  stored === SEE_ZIP64 ? (zip64Of(extra)?.[name] ?? stored) : stored;

/** What the field of 32 bits holds for a number. */
export const narrowed = (name: Name) => (value: number, extra: Extra) =>
  zip64Of(extra)?.[name] === undefined ? value : SEE_ZIP64;

export const seesZip64 = <Field extends string>(field: Field): { field: Field; test: (stored: number) => boolean } => ({
  field,
  test: (stored: number) => stored === SEE_ZIP64,
});

/** Each header has its own ZIP64 record between these. All else stays bytes, and may claim more than there are. */
export const ExtraHead = b.alias(b.value('id', b.u16le), b.value('length', b.u16le));
export const ExtraData = b.value('data', b.withDefault(b.bytes(b.rest), NO_BYTES));
export const isZip64 = { field: 'id', test: (id: number) => id === ZIP64_ID } as const;
export const mayBeCut = { shortfall: 'missingBytes' } as const;
