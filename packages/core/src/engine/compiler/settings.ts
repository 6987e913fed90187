export const settings: {
  compile: boolean;
  /** Whether `new Function` may be tried. Left open, it may unless a precompiled module has been imported. */
  generate?: boolean | undefined;
  /** The platform has refused and nothing is precompiled, so that emitting would be in vain. */
  forbidden?: boolean;
} = { compile: true };

/**
 * Changes how all schemas run, with the same results either way. Call it before any schema is used.
 *
 * `{ compile: false }` runs the plain form alone, and avoids even the attempt to generate code, which a content security
 * policy would report. After a module of `bitloom compile` has been imported there is no such attempt either, unless
 * `{ generate: true }` allows it for the schemas that the module does not hold.
 */
export function configure(
  options: { readonly compile?: boolean | undefined; readonly generate?: boolean | undefined } = {},
): void {
  settings.compile = options.compile ?? settings.compile;
  settings.generate = options.generate ?? settings.generate;
}
