import { startChoice } from '../compile/choices';
import type { ReadEmitter } from '../compile/read-emitter';
import type { ReadScope } from '../compile/scopes';
import { adopt, Member } from '../engine/piece';
import { getField } from '../engine/properties';
import type { Scope } from '../engine/scope';

/** Fields that may be absent together. */
export abstract class Conditional extends Member {
  constructor(
    protected readonly body: Member,
    traits = 0,
  ) {
    super({ min: 0, max: body.size.max }, [body], traits);
    adopt(this, body);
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

  protected emitReadIf(code: ReadEmitter, scope: ReadScope, condition: string): void {
    const branch = startChoice(code, scope, true);
    code.block(`if(${condition})`, () => branch(() => this.body.emitRead(code, scope)));
  }
}
