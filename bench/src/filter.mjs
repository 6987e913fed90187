const pattern = new RegExp(process.env.BITLOOM_BENCH_FILTER ?? '', 'i');

/** Whether `--filter` lets this row through. A suite asks first, to save the time of measuring it. */
export function isWanted(work) {
  return pattern.test(work);
}
