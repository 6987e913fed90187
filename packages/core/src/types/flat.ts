/** One object for an intersection, as the editor should show it. */
export type Flat<T> = T extends unknown ? { [Name in keyof T]: T[Name] } : never;
