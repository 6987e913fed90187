import {
  type AnyPart,
  type AnySchema,
  BasePart,
  isObject,
  type NeedsOfTag,
  type Reference,
  requireArgument,
  requireFunction,
  type VariantOf,
} from '../engine';
import { groupOf } from '../struct/struct';
import { unionOf } from './match';

/**
 * One layout, built for each setting that an earlier field may choose, such as a byte order or a word size. Unlike
 * `match` it gives one type. `layout` may return a part or a schema.
 * @example
 * const Header = struct(
 *   value('order', string(2)),
 *   variant('order', { II: littleEndian, MM: bigEndian }, ({ u16 }) => value('version', u16)),
 * );
 * Header.encode({ order: 'II', version: 42 }); // 49 49 2a 00
 */
export function variant<
  const Tag extends Reference,
  Settings extends Readonly<Record<string, unknown>>,
  Layout extends AnyPart | AnySchema,
>(
  tag: Tag,
  settings: Settings,
  layout: (setting: Settings[keyof Settings]) => Layout,
): VariantOf<Layout, NeedsOfTag<Tag, Settings>> {
  requireArgument(isObject(settings), 'an object of tags and settings', settings);
  requireFunction(layout, 'the layout');
  const built = new Map([...new Set(Object.values(settings))].map((setting) => [setting, layout(setting as never)]));
  const union = unionOf(
    tag,
    Object.fromEntries(Object.entries(settings).map(([key, setting]) => [key, built.get(setting)])),
    undefined,
  );
  return (union instanceof BasePart ? groupOf(union) : union) as never;
}
