import { defaultLimits, limitsOf } from '../model/options';
import type { Program } from './program';
import { settings } from './settings';

/** The source of a public method: it runs `body` with the limits in `$o`, and calls `plain` if that throws. */
export function withFallback(program: Program, name: string, argument: string, plain: unknown, body: string): string {
  const [current, defaults, read, otherwise] = [settings, defaultLimits, limitsOf, plain].map((value) =>
    program.bind(value),
  );
  const limits = `var $o=options===undefined?${defaults}:${read}(options);`;
  return `function ${name}(${argument},options){if(${current}.compile)try{${limits}${body}}catch{}return ${otherwise}(${argument},options)}`;
}
