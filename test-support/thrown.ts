/** The error of this class that `action` throws. Any other outcome fails the test. */
export function thrownBy<Kind>(kind: new (...args: never[]) => Kind, action: () => unknown): Kind {
  try {
    action();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
  throw new Error(`Expected a ${kind.name}, but nothing was thrown`);
}
