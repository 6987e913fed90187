import {
  BasePart,
  ENDS_EARLY,
  getField,
  type Piece,
  type ReadEmitter,
  type ReadScope,
  type Scope,
  SEES_END,
  type WriteEmitter,
  type WriteScope,
} from '../engine';
import { needsOfAbsentable } from './absent-names';
import { startChoice } from './choices';

/** Fields that may be absent together. */
export abstract class Conditional extends BasePart {
  constructor(
    protected readonly body: BasePart,
    traits = 0,
  ) {
    super({ min: 0, max: body.size.max }, [body], traits);
    this.fields = body.fields;
    this.needs = [...this.needs, ...needsOfAbsentable(body.fields)];
  }

  /** Where these fields are absent, the rest is left for something that may be empty. */
  override admits(follower: Piece, whole: Piece): boolean {
    whole.traits |= SEES_END | ENDS_EARLY;
    return follower.size.min === 0;
  }

  /** Whether the object has any of these fields. */
  protected isGivenIn(object: object): boolean {
    for (const name of this.fields.keys()) if (getField(object, name) !== undefined) return true;
    return false;
  }

  compare(scope: Scope, other: object): number {
    const [isHere, isThere] = [this.isGivenIn(scope.object), this.isGivenIn(other)];
    return isHere && isThere ? this.body.compare(scope, other) : Number(isHere) - Number(isThere);
  }

  protected emitIsGiven(scope: WriteScope): string {
    return [...this.fields.keys()].map((name) => `${scope.given(name)}!==undefined`).join('||');
  }

  protected emitWriteIf(code: WriteEmitter, scope: WriteScope, condition: string): void {
    code.block(`if(${condition})`, () => code.writePart(this.body, scope));
  }

  protected emitReadIf(code: ReadEmitter, scope: ReadScope, condition: string): void {
    const branch = startChoice(code, scope, true);
    code.block(`if(${condition})`, () => branch(() => code.readPart(this.body, scope)));
  }
}
