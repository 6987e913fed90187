export const settings = {
  compile: true,
  /** The platform refused once, so it is not asked again. */
  forbidden: false,
};

/**
 * Changes how all schemas run, with the same results either way. `{ compile: false }` avoids even the attempt to
 * generate code, which a content security policy would report; call it before any schema is used.
 */
export function configure(options: { readonly compile?: boolean | undefined } = {}): void {
  settings.compile = options.compile ?? settings.compile;
}
