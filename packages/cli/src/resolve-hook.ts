// Node runs this in its loader's thread, so it is an entry of its own. schemas/share-libraries.ts registers it.
import type { InitializeHook, ResolveHook } from 'node:module';
import { pathToFileURL } from 'node:url';

let files: Record<string, string> = {};

export const initialize: InitializeHook<Record<string, string>> = (given) => {
  files = given;
};

export const resolve: ResolveHook = (specifier, context, next) =>
  next(Object.hasOwn(files, specifier) ? pathToFileURL(files[specifier]).href : specifier, context);
