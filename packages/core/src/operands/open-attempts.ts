/** The first lines of the attempts that are being emitted. A check that is put off past one would escape it. */
export class OpenAttempts extends Array<number> {}
