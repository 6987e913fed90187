/** The same union. An alias for this keeps its own name in hovers and declarations, where one for `Infer` does not. */
export type Named<Union> = Union extends unknown ? Union : never;
