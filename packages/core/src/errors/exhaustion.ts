/** Whether the platform ran out of stack or refused an allocation. Engines give these no code, only words. */
export function isExhaustion(error: unknown): error is Error {
  return (
    error instanceof Error &&
    /^(Range|Internal)Error$/.test(error.name) &&
    /stack|recursion|allocat|memory|maximum size|(array|string) length/i.test(error.message)
  );
}
