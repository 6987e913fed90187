export { DescriptionError, type Place } from './faults/fault';
export type { Sources } from './description/imports';
export { type Imported, importDescription, type ImportOptions } from './import-description';
