import { nearestDouble } from '../numbers/decimal.js';
import { exactInteger, isNumberValue, numericValue } from '../numbers/numeral.js';
import {
  ARRAY,
  LISTED,
  OBJECT,
  PackedContainer,
  POOLED_FLOAT,
  POOLED_INTEGER,
  POOLED_STRING,
  SMALL_INTEGER,
  TAG_BITS,
  TAG_MASK,
  type Tape,
} from '../tree/tape.js';
import { isContainer, type Container, type Scalar, type Value } from '../tree/value.js';
import { defineProperty, putProperty, RecordPlanner } from './record.js';

/** A JSON value as plain JavaScript. An integer that a number cannot hold safely is a `bigint`. */
export type JsValue = null | boolean | string | number | bigint | JsValue[] | { [key: string]: JsValue };

type JsObject = Record<string, JsValue>;

/** Calls are quicker than a list of work, but only so many may be on the platform's stack. */
const LEVELS_AT_ONCE = 16;

export function plainScalar(value: Scalar): JsValue {
  return isNumberValue(value) ? numericValue(value) : value;
}

/** Copies from the root down, and reads parsed values straight from their cells. */
class Copier {
  /** Containers whose copies are in place, but still empty. */
  private readonly unfilled: [Container, JsValue[] | JsObject][] = [];
  private readonly planner = new RecordPlanner();

  copy(root: Value): JsValue {
    const result = this.begin(root);
    for (let next = this.unfilled.pop(); next; next = this.unfilled.pop()) this.fill(...next);
    return result;
  }

  private begin(value: Value): JsValue {
    if (!isContainer(value)) return plainScalar(value);
    const copy = value.kind === 'array' ? new Array<JsValue>(value.size) : {};
    this.unfilled.push([value, copy]);
    return copy;
  }

  private fill(container: Container, copy: JsValue[] | JsObject): void {
    if (container instanceof PackedContainer) {
      const { tape, start } = container;
      if (Array.isArray(copy)) this.items(tape, start, copy, LEVELS_AT_ONCE);
      else this.members(tape, start, copy, LEVELS_AT_ONCE);
      return;
    }
    const keys = container.keys() ?? [];
    container.values().forEach((value, position) => {
      if (Array.isArray(copy)) copy[position] = this.begin(value);
      else putProperty(copy, keys[position], this.begin(value));
    });
  }

  private cell(tape: Tape, index: number, levels: number): JsValue {
    const cell = tape.cells[index];
    const payload = cell >>> TAG_BITS;
    switch (cell & TAG_MASK) {
      case SMALL_INTEGER:
        return payload;
      case POOLED_STRING:
        return tape.pooled(payload);
      case POOLED_INTEGER:
        return exactInteger(tape.pool, payload + 1, tape.pooledEnd(payload));
      case POOLED_FLOAT:
        return nearestDouble(tape.pool, payload + 1, tape.pooledEnd(payload));
      case LISTED:
        return plainScalar(tape.scalars[payload]);
      case ARRAY:
        if (levels > 0) return this.items(tape, payload + 1, new Array<JsValue>(tape.cells[payload]), levels - 1);
        break;
      case OBJECT:
        if (levels > 0) return this.members(tape, payload + 1, {}, levels - 1);
    }
    return this.begin(tape.read(index));
  }

  private items(tape: Tape, start: number, copy: JsValue[], levels: number): JsValue[] {
    for (let position = 0; position < copy.length; position++)
      copy[position] = this.cell(tape, start + position, levels);
    return copy;
  }

  /** The cell before `start` has the number of the key list. */
  private members(tape: Tape, start: number, copy: JsObject, levels: number): JsObject {
    const keyList = tape.keyLists[tape.cells[start - 1]];
    const { keys } = keyList;
    const assigns = this.planner.assignsNext(keyList);
    for (let position = 0; position < keys.length; position++) {
      const value = this.cell(tape, start + position, levels);
      if (assigns) copy[keys[position]] = value;
      else defineProperty(copy, keys[position], value);
    }
    return copy;
  }
}

export function toJs(value: Value): JsValue {
  return isContainer(value) ? new Copier().copy(value) : plainScalar(value);
}
