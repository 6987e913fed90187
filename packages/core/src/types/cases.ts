// A union's part cannot see its tag's type. Each variant therefore carries a marker with its case, or with all the
// cases that it is not, and the struct that has the tag turns the markers into the tag's type.

export type TagMarker = '~is' | '~isNot' | '~local';

/** The values of `Tag` that the key of a case stands for: `1` for 1n too, `'true'` for true. */
export type TagFor<Tag, Key> = `${Key & (string | number)}` extends infer Text
  ? Tag extends string
    ? Text & Tag
    : Tag extends number
      ? Text extends `${infer Value extends number}`
        ? Value & Tag
        : never
      : Tag extends bigint | boolean
        ? Text extends `${infer Value extends bigint | boolean}`
          ? Value & Tag
          : never
        : never
  : never;

type Marked<T, Marker, Name> = Marker extends keyof T ? (Name extends keyof T[Marker] ? [T[Marker][Name]] : []) : [];

type Only<Tag, Cases> = Cases extends [infer Key] ? TagFor<Tag, Key> : Tag;
type Except<Tag, Cases> = Cases extends [infer Key] ? Exclude<Tag, TagFor<Tag, Key>> : Tag;

/** A local field carries a marker too, by which its struct drops it. */
type LocalNames<T> = '~local' extends keyof T ? keyof NonNullable<T['~local']> : never;

type TagsOf<T> = keyof T &
  (T[keyof T & ('~is' | '~isNot')] extends infer Tags ? (Tags extends unknown ? keyof Tags : never) : never);

type NarrowedTag<T, Name extends keyof T> = Except<Only<T[Name], Marked<T, '~is', Name>>, Marked<T, '~isNot', Name>>;

type ImpossibleTags<T, Name extends keyof T> = Name extends unknown
  ? [NarrowedTag<T, Name>] extends [never]
    ? Name
    : never
  : never;

export type Narrowed<T> = T extends unknown
  ? [ImpossibleTags<T, TagsOf<T>>] extends [never]
    ? {
        [Name in keyof T as Exclude<Name, TagMarker | LocalNames<T>>]: Name extends TagsOf<T>
          ? NarrowedTag<T, Name>
          : T[Name];
      }
    : never
  : never;
