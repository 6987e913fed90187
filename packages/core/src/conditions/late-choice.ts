import { describe, type Fault, later, passOf, type Writer } from '../engine';
import { faultOfWriting, leniently, lessonOf, type Lookup, PENDING } from '../operands/lookup';
import { homeOf, Misplaced } from '../positions/layout';

/** A choice among branches by a value that encoding makes itself, as with `computed`. */
export interface Choice<Branch> {
  /** Throws if there is none. */
  branchFor(writer: Writer, tag: unknown): Branch;
  /** The branches that the value could mean, the likeliest first. */
  likely(): readonly Branch[];
  write(branch: Branch): void;
}

/** Where the tag is known only later, a guess is written, and another pass follows if it was wrong. */
export function writeChoice<Branch>(writer: Writer, asker: object, tag: Lookup, choice: Choice<Branch>): void {
  const now = tag('now');
  if (now !== PENDING) {
    leniently(writer, () => choice.write(choice.branchFor(writer, now)));
    return;
  }
  const [lesson, learn] = lessonOf(writer, asker);
  const [likely, guess] = [choice.likely(), tag('guess')];
  const candidates = lesson ? [lesson.value as Branch] : [...likely];
  if (!lesson && guess !== undefined) {
    faultOfWriting(writer, () => {
      const branch = choice.branchFor(writer, guess);
      // A branch that drops given fields could bear its own guess out.
      candidates.splice(likely.includes(branch) ? 0 : Infinity, 0, branch);
    });
  }
  let tried: { readonly branch: Branch; readonly fault: Fault | undefined } | undefined;
  for (const branch of new Set(candidates)) {
    const fault = faultOfWriting(writer, () => choice.write(branch));
    if (!fault || !tried) tried = { branch, fault };
    if (!fault) break;
  }
  const pass = passOf(writer);
  pass.doubt ??= tried?.fault;
  const home = homeOf(writer);
  later(writer, 'checks', (last) => {
    if (home.find(Misplaced)) return;
    const fault = faultOfWriting(last, () => {
      const branch = choice.branchFor(last, tag('end'));
      if (tried && branch === tried.branch) return;
      // Where only the value's own bytes decide, as through a `peek`, another branch would drop its fields.
      if (guess === undefined && !likely.includes(branch))
        last.fail('ambiguous', `its bytes give ${describe(tag('end'))}, which chooses other fields than it has`);
      learn(branch);
    });
    pass.doubt ??= fault;
  });
}
