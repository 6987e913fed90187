// Kaitai Struct's expression language. Its operators bind as Python's do.
import type { Place } from '../faults/fault';
import { Scanner } from './scanner';
import type { Expression, Of, Shape, TypeCall } from './syntax';

/** Everything that walks an expression does so by recursion. */
const MAX_NESTING = 50;
const MAX_HEIGHT = 200;

/** From the loosest to the tightest. `not` stands between `and` and the comparisons. */
const LEVELS = [/or\b/y, /and\b/y, /[=!]=|[<>]=?/y, /\|(?!\|)/y, /\^/y, /&(?!&)/y, /<<|>>/y, /[-+]/y, /[*/%]/y];
const COMPARISONS = 2;

const FLOAT = /(?:\d[\d_]*\.\d[\d_]*|\.\d[\d_]*|\d[\d_]*\.(?![a-zA-Z_]))(?:[eE][-+]?\d+)?|\d[\d_]*[eE][-+]?\d+/y;
const INTEGER = /0[xX]_*[\da-fA-F][\da-fA-F_]*|0[bB]_*[01][01_]*|0[oO]_*[0-7][0-7_]*|[1-9][\d_]*|0/y;

class Parser extends Scanner {
  private nesting = 0;
  private readonly heights = new Map<Expression, number>();

  private node(shape: Shape, ...children: readonly Expression[]): Expression {
    const node = { ...shape, place: this.place };
    const height = 1 + children.reduce((most, child) => Math.max(most, this.heights.get(child) ?? 0), 0);
    if (height > MAX_HEIGHT) this.fail(`more than ${MAX_HEIGHT} operations lie one inside another`);
    this.heights.set(node, height);
    return node;
  }

  private nested(parse: () => Expression): Expression {
    if (++this.nesting > MAX_NESTING) this.fail(`nested more than ${MAX_NESTING} deep`);
    const expression = parse();
    this.nesting--;
    return expression;
  }

  /** A chain of choices is read in a loop, since it is long more often than deep. */
  expression(): Expression {
    return this.nested(() => {
      const arms: [test: Expression, then: Expression][] = [];
      let last = this.binary(0);
      while (this.skip('?')) {
        arms.push([last, this.expression()]);
        this.expect(':');
        last = this.binary(0);
      }
      return arms.reduceRight(
        (otherwise, [test, then]) => this.node({ kind: 'choice', test, then, otherwise }, test, then, otherwise),
        last,
      );
    });
  }

  private binary(level: number): Expression {
    if (level === LEVELS.length) return this.unary();
    if (level === COMPARISONS && this.take(/not\b/y)) {
      const operand = this.nested(() => this.binary(level));
      return this.node({ kind: 'unary', operator: 'not', operand }, operand);
    }
    let left = this.binary(level + 1);
    for (let operator; (operator = this.take(LEVELS[level]) as Of<'binary'>['operator'] | undefined);) {
      const right = this.binary(level + 1);
      left = this.node({ kind: 'binary', operator, left, right }, left, right);
      if (level === COMPARISONS) break;
    }
    return left;
  }

  private unary(): Expression {
    const operator = this.take(/[-+~]/y) as '-' | '+' | '~' | undefined;
    if (!operator) return this.postfix(this.atom());
    const operand = this.nested(() => this.unary());
    return this.node({ kind: 'unary', operator, operand }, operand);
  }

  private postfix(object: Expression): Expression {
    for (;;) {
      if (this.skip('[')) {
        const index = this.expression();
        this.expect(']');
        object = this.node({ kind: 'index', object, index }, object, index);
      } else if (!this.skip('.')) return object;
      else if (this.take(/as\s*</y)) object = this.node({ kind: 'cast', object, type: this.typeInAngles() }, object);
      else {
        const [name, args] = [this.name(), this.skip('(') ? this.list(')') : undefined];
        object = this.node({ kind: 'member', object, name, args }, object, ...(args ?? []).slice(0, 10));
      }
    }
  }

  private list(end: string): Expression[] {
    const items = [];
    while (!this.skip(end)) {
      items.push(this.expression());
      if (this.skip(',')) continue;
      this.expect(end);
      break;
    }
    return items;
  }

  private sequence(kind: 'list' | 'template', items: readonly Expression[]): Expression {
    const heightOf = (item: Expression): number => this.heights.get(item) ?? 0;
    const highest = items.length > 0 ? [items.reduce((x, y) => (heightOf(x) > heightOf(y) ? x : y))] : [];
    return this.node({ kind, items }, ...highest);
  }

  private atom(): Expression {
    if (this.skip('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (this.skip('[')) return this.sequence('list', this.list(']'));
    if (this.skip('f"')) return this.template();
    const literal = this.number() ?? this.string();
    if (literal) return this.node(literal);
    const size = this.take(/(bit)?sizeof\s*</y);
    if (size) return this.node({ kind: 'sizeof', type: this.typeInAngles(), unit: size[0] === 'b' ? 'bits' : 'bytes' });
    const names = this.path('a value');
    const [name] = names;
    if (names.length > 1) return this.node({ kind: 'label', names });
    if (['and', 'or', 'not'].includes(name)) this.fail(`expected a value, found "${name}"`);
    return this.node(
      name === 'true' || name === 'false' ? { kind: 'boolean', value: name === 'true' } : { kind: 'name', name },
    );
  }

  private number(): Shape | undefined {
    const float = this.take(FLOAT);
    const digits = (float ?? this.take(INTEGER))?.replaceAll('_', '');
    if (digits === undefined) return undefined;
    if (digits.length > 400 || !Number.isFinite(Number(digits))) this.fail('the number is too large');
    if (float) return { kind: 'float', value: Number(digits) };
    return {
      kind: 'integer',
      value: BigInt(digits),
      radix: { x: 16, b: 2, o: 8 }[digits.charAt(1).toLowerCase()] ?? 10,
    };
  }

  /** Strings side by side are one. */
  private string(): Shape | undefined {
    let value: string | undefined;
    for (let quote; (quote = this.take(/["']/y));) {
      value = (value ?? '') + (quote === '"' ? this.characters(/[^"\\]+/y) : (this.raw(/[^']+/y) ?? ''));
      this.expect(quote);
    }
    return value === undefined ? undefined : { kind: 'string', value };
  }

  private template(): Expression {
    const items = [];
    for (;;) {
      items.push(this.node({ kind: 'string', value: this.characters(/[^"\\{]+/y) }));
      if (!this.raw(/\{/y)) break;
      items.push(this.expression());
      this.expect('}');
    }
    this.expect('"');
    return this.sequence('template', items);
  }

  private path(wanted: string, separator = '::'): string[] {
    this.skip('::');
    const names = [this.name(wanted)];
    while (this.skip(separator)) names.push(this.name());
    return names;
  }

  call(separator: string, takesArguments = true): TypeCall {
    const names = this.path('a name', separator);
    let dimensions = 0;
    while (this.take(/\[\s*\]/y)) if (++dimensions > MAX_NESTING) this.fail(`nested more than ${MAX_NESTING} deep`);
    return { names, dimensions, args: takesArguments && this.skip('(') ? this.list(')') : [], place: this.place };
  }

  private typeInAngles(): TypeCall {
    const type = this.call('::', false);
    this.expect('>');
    return type;
  }
}

export function parseExpression(text: string, place: Place): Expression {
  const parser = new Parser(text, place);
  return parser.finish(parser.expression());
}

export function parseType(text: string, place: Place): TypeCall {
  const parser = new Parser(text, place);
  return parser.finish(parser.call('::'));
}

export function parseProcess(text: string, place: Place): TypeCall {
  const parser = new Parser(text, place);
  return parser.finish(parser.call('.'));
}
