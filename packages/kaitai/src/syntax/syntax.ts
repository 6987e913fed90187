import type { Place } from '../faults/fault';

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '&' | '|' | '^';

/** The use of a type or a process: `a::b`, `a(1, 2)` or `a[]`. */
export interface TypeCall {
  readonly names: readonly string[];
  readonly args: readonly Expression[];
  readonly dimensions: number;
  readonly place: Place;
}

export type Shape =
  | { readonly kind: 'integer'; readonly value: bigint; readonly radix: number }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'template' | 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'label'; readonly names: readonly string[] }
  | { readonly kind: 'sizeof'; readonly type: TypeCall; readonly unit: 'bits' | 'bytes' }
  | { readonly kind: 'unary'; readonly operator: '-' | '+' | '~' | 'not'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: Arithmetic | Comparison | 'and' | 'or';
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'choice'; readonly test: Expression; readonly then: Expression; readonly otherwise: Expression }
  | {
      readonly kind: 'member';
      readonly object: Expression;
      readonly name: string;
      readonly args: readonly Expression[] | undefined;
    }
  | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression }
  | { readonly kind: 'cast'; readonly object: Expression; readonly type: TypeCall };

export type Expression = Shape & { readonly place: Place };

export type Of<Kind extends Shape['kind']> = Expression & { readonly kind: Kind };
