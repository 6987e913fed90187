import type * as b from '@bitloom/core';

/** A value of the type that a schema decodes to, for `expectType`, which demands identity. */
export declare function output<S extends b.AnySchema>(schema: S): b.Infer<S>;

/** A value of the type that a schema encodes. */
export declare function input<S extends b.AnySchema>(schema: S): b.Input<S>;

export declare const bytes: Uint8Array;
