import type { LinkedFields } from './linked-fields';
import type { Fields, Member } from './piece';

/** Where a field lies, as indexes into the bytes. `end` is negative until the field is complete. */
export interface Mark<Index = number> {
  start: Index;
  end: Index;
}

export interface Marks extends Map<string, Mark> {
  note(member: Member, start: number, end: number): void;
}

/** Work that waits for other fields of the struct, such as a checksum. */
export interface Task {
  /** The index of the bytes that it will write, if any. */
  readonly at: number;
  /** Returns false while it has to wait on. */
  run(): boolean;
}

/** One struct while it is being read, written or compared. */
export class Scope {
  /** The fields that bound a checksum. */
  marks: Marks | undefined;
  tasks: Task[] | undefined;
  /** On encode, the fields that others refer to. */
  links: LinkedFields | undefined;
  /** The flags integer of the innermost `optionalField`. */
  flags: number | bigint = 0;
  /** The index at which one of its regions was cut short, or -1. */
  cutAt = -1;

  constructor(
    readonly fields: Fields,
    readonly object: Record<string, unknown>,
    readonly parent: Scope | undefined,
    readonly start: number,
  ) {}

  runTasks(): void {
    this.tasks &&= this.tasks.filter((task) => !task.run());
  }
}
