// The tables of segments and of sections, to which the file's header points.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is there to be inferred */
import * as b from '@bitloom/core';
import { sectionIn } from './section';
import { lookUpSection } from './section-header';
import { segmentIn } from './segment';
import type { Words } from './words';

// A number that is too large for its field of 16 bits lies in the header of the first section.
const ESCAPE = 0xffff;
const unescaped = (n: number, extended = 0): number => (n === ESCAPE ? extended : n);
const segmentCount = b.computed(['programHeaderCount', 'first.info'], unescaped);
const namesIndex = b.computed(['sectionNamesIndex', 'first.link'], unescaped);
const sectionCount = b.computed(['sectionHeaderCount', 'first.size'], (n: number, extended = 0) => n || extended);

const firstIndex = b.computed([], () => 0);
const segmentsOffset = b.computed(['programHeaderOffset'], (offset) => offset);

const hasSegments = b.computed(['programHeaderOffset'], (offset) => offset !== 0);
const hasSections = b.computed(['sectionHeaderOffset'], (offset) => offset !== 0);

export function tablesIn(words: Words) {
  const [Segment, Section] = [segmentIn(words), sectionIn(words)];
  const Segments = b.pointer(segmentsOffset, b.array(Segment, segmentCount), { base: 'input', area: 'loaded' });
  const Sections = b.pointer('sectionHeaderOffset', b.array(Section, sectionCount), {
    base: 'input',
    area: 'sectionHeaders',
    align: 8,
  });
  return b.alias(
    b.when(
      hasSections,
      b.local('first', lookUpSection(words, firstIndex)),
      b.local('sectionNames', lookUpSection(words, namesIndex)),
    ),
    b.value('segments', b.match(hasSegments, { true: Segments, false: b.array(Segment, 0) })),
    b.value('sections', b.match(hasSections, { true: Sections, false: b.array(Section, 0) })),
  );
}
