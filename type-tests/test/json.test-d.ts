import * as b from '@bitloom/core';
import { Json, JsonError, shape } from '@bitloom/json';
import type { InsertResult, JsonErrorCode, JsonKind, JsValue, Shape, ShapeOutput } from '@bitloom/json';
import { json, type JsonInput } from '@bitloom/json/schema';
import { expectError, expectNotAssignable, expectType } from 'tsd';

declare const value: Json;
declare const count: number;
declare const anyShape: Shape;
declare const date: {
  '~standard': {
    version: 1;
    vendor: string;
    validate: (input: unknown) => { value: Date };
    types?: { input: string; output: Date } | undefined;
  };
};

// Scalars
expectType<null>(value.to('null'));
expectType<boolean>(value.to('boolean'));
expectType<string>(value.to('string'));
expectType<number>(value.to('u16'));
expectType<number>(value.to('f32'));
expectType<bigint>(value.to('i64'));
expectType<bigint>(value.to('bigint'));
expectType<Uint8Array<ArrayBuffer>>(value.to('utf-8'));
expectType<Uint32Array<ArrayBuffer>>(value.to('utf-32'));
expectType<Json>(value.to('json'));

// Containers are flat and mutable
expectType<string[]>(value.to(['string']));
expectType<[string, bigint[]]>(value.to(['string', ['u64']]));
expectType<{ name: string; ports: number[] }>(value.to({ name: 'string', ports: ['u16'] }));
expectType<{ a: { b: { c: boolean }[] } }>(value.to({ a: { b: [{ c: 'boolean' }] } }));
expectType<{ kind: string; item: number; length: number }>(value.to({ kind: 'string', item: 'u8', length: 'u8' }));
expectType<Record<string, number>>(value.to(shape.record('u8')));
expectType<Map<string, string[]>>(value.to(shape.map(['string'])));
expectType<Set<bigint>>(value.to(shape.set('u64')));
expectType<[number, number, number]>(value.to(shape.fixed('f32', 3)));
expectType<number[]>(value.to(shape.fixed('f32', count)));
expectType<number[]>(value.to(shape.fixed('f32', 1000)));

// Optional and nullable members
expectType<{ a: number; b?: string }>(value.to({ a: 'u8', b: shape.optional('string') }));
expectType<{ a: number | null }>(value.to({ a: shape.nullable('u8') }));
expectType<{ a?: number | null }>(value.to({ a: shape.optional(shape.nullable('u8')) }));
expectType<{ a?: number | null }>(value.to({ a: shape.nullable(shape.optional('u8')) }));

// Standard Schemas, named shapes and unknown ones
expectType<Date>(value.to(date));
expectType<{ days: Date[] }>(value.to({ days: [date] }));
const Server = { host: 'string', port: shape.optional('u16') } as const satisfies Shape;
declare const server: ShapeOutput<typeof Server>;
expectType<{ host: string; port?: number }>(server);
expectType<{ host: string; port?: number }[]>(value.to([Server]));
expectType<unknown>(value.to(anyShape));
expectType<{ a: unknown[] }>(value.to({ a: [anyShape] }));

// What is no shape, and other bad arguments
expectError(value.to('u17'));
expectError(value.to({ a: 'int' }));
expectError(value.to([]));
expectError(value.to(String));
expectError(shape.optional('int'));
expectError(Json.parse({ a: 1 }));
expectError(Json.parse('1', { trailingComma: true }));
expectError(Json.from(1, { normalize: 'nfc' }));
expectNotAssignable<Json>([]);

// The container
expectType<JsonKind>(value.kind);
expectType<Json>(value.at('a').slot(0));
expectType<Json | undefined>(value.get('a')?.get(0));
expectType<InsertResult>(value.insert('a', 1));
expectType<Json>(value.insert(0, 1, 3));
expectType<Json[]>([...value]);
expectType<[string, Json][]>([...value.entries({ reverse: true })]);
expectType<-1 | 0 | 1>(value.compare(1));
expectType<JsValue>(value.toJS());
declare const error: JsonError;
expectType<JsonErrorCode>(error.code);
expectType<readonly (string | number)[] | undefined>(error.path);

// As a schema
declare const bytes: Uint8Array;
declare function inputOf<S extends b.AnySchema>(schema: S): b.Input<S>;

expectType<Json>(json(b.u8).decode(bytes));
expectType<Json>(json(b.rest, undefined, { align: 4 }).decode(bytes));
expectType<JsonInput>(inputOf(json(16)));
json(b.u8).encode({ list: [1n, value], missing: undefined } as const);
expectNotAssignable<JsonInput>(() => 1);

const Shaped = json(b.u32le, { id: 'u64', tags: shape.set('string'), at: shape.fixed('f32', 2), servers: [Server] });
expectType<{ id: bigint; tags: Set<string>; at: [number, number]; servers: { host: string; port?: number }[] }>(
  Shaped.decode(bytes),
);
expectType<{
  id: bigint;
  tags: ReadonlySet<string>;
  at: readonly [number, number];
  servers: readonly { host: string; port?: number | undefined }[];
}>(inputOf(Shaped));
Shaped.encode(Shaped.decode(bytes));
expectError(json(b.u8, ['u8']).encode(['1']));
expectError(json(b.u8, 'int'));

expectType<Date>(json(b.u8, date).decode(bytes));
expectType<string>(inputOf(json(b.u8, date)));

// A length that names a field is checked and derived
const Chunk = b.struct(b.value('size', b.u32le), b.value('body', json('size', ['u8'])));
expectType<{ size: number; body: number[] }>(Chunk.decode(bytes));
Chunk.encode({ body: [1] });
expectError(json('size').decode(bytes));
expectError(b.struct(b.value('size', b.u8), b.value('body', json('sise'))).decode(bytes));

// A shape that is one of several gives what any of them may give, and takes only what all of them need
declare const flag: boolean;
const perhaps = flag ? shape.optional('u8') : 'u8';
expectType<{ a?: number }>(value.to({ a: perhaps }));
expectType<{ a?: number | null }>(value.to({ a: shape.nullable(perhaps) }));
expectType<{ a?: number | null }>(value.to({ a: flag ? shape.optional('u8') : shape.nullable('u8') }));
expectType<{ a?: number }[]>(value.to([{ a: perhaps }]));
expectType<{ a: number | string }>(value.to({ a: flag ? 'u8' : 'string' }));
expectType<{ a?: unknown }>(value.to({ a: anyShape }));
expectType<{ a: number }>(inputOf(json(b.u8, { a: perhaps })));
expectType<number | Json>(json(b.u8, flag ? 'u8' : undefined).decode(bytes));

declare const spread: { a: 'u8'; b?: 'string' };
expectType<{ a: number; b?: string }>(value.to(spread));
declare const dictionary: Record<string, 'u8'>;
expectType<{ [name: string]: number }>(value.to(dictionary));
declare const oneOrMore: readonly ['u8', ...'string'[]];
expectType<[number, ...string[]] | number[]>(value.to(oneOrMore));
declare const twoOrMore: readonly ['u8', 'u8', ...'string'[]];
expectType<[number, number, ...string[]]>(value.to(twoOrMore));

// A member for which a Standard Schema gives `undefined` is left out
declare const maybeDate: {
  '~standard': {
    version: 1;
    validate: (input: unknown) => { value: Date | undefined };
    types?: { input: string | undefined; output: Date | undefined } | undefined;
  };
};
expectType<{ day?: Date | undefined }>(value.to({ day: maybeDate }));

// The options that admit more
Json.parse('1', { loneSurrogates: 'replace', hugeFloats: 'keep' });
expectError(Json.from(1, { loneSurrogates: true }));
