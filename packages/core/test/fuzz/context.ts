// Random uses of parameters, views and asides.
import type { Builder, GeneratedPart } from './formulas';
import type { Random } from './random';
import { call, callback, named, type Place, Term } from './terms';

const list = (...terms: Term[]) =>
  new Term(
    terms.map(({ built }) => built),
    `[${terms.map(({ text }) => text).join(', ')}]`,
  );

/** A count that reaches some items as a parameter, and asides that follow from it. */
export function contextParts(random: Random, builder: Builder, place: Place): GeneratedPart {
  const [count, items, aside] = [builder.name(false, 'd'), builder.name(false), builder.name(false, 'd')];
  const [item, parameter] = [builder.schema({ ...place, isLast: false }), call('parameter', count)];
  const ends = callback((n: number) => (_: unknown, index: number) => index + 1 >= n);
  const array = random.chance(0.5)
    ? call('array', item.term, parameter)
    : call('arrayThrough', item.term, call('computed', list(parameter), ends));
  const isProvided = random.chance(0.5);
  const twice = call(
    'computed',
    list(new Term(count, JSON.stringify(count))),
    callback((n: number) => 2 * n),
  );
  const parts = [
    call('value', count, named('u8')),
    ...(isProvided ? [call('provide', count, count)] : []),
    call('value', items, isProvided ? array : call('bind', { [count]: count }, array)),
    call(
      'aside',
      aside,
      place.inBits || random.chance(0.5) ? twice : call('view', named('position'), call('bytes', 0)),
    ),
  ];
  return {
    term: call('alias', ...parts),
    fill(objects) {
      const n = 1 + random.below(3);
      builder.set(objects, count, n);
      builder.set(
        objects,
        items,
        random.times(n, () => item.make(objects)),
      );
    },
  };
}
