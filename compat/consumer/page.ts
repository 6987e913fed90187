// Runs the programs in a browser. It is the page's own script, since what a test driver evaluates escapes the policy.
import { configure } from '@bitloom/core';

const violations: string[] = [];
/** Violations are reported in order, so after that of the image below none is still to come. */
const allReported = new Promise<void>((resolve) => {
  document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
    if (effectiveDirective === 'img-src') resolve();
    else violations.push(effectiveDirective);
  });
});

if (location.search === '?compile=false') configure({ compile: false });

const output = document.createElement('output');
try {
  const program = new URLSearchParams(location.search).get('program');
  const { run } = program
    ? ((await import(program)) as { run: () => Promise<unknown> })
    : await import('./together.js');
  const compiled = await run();
  new Image().src = '/forbidden.png';
  await allReported;
  output.textContent = JSON.stringify({ compiled, violations });
} catch (error) {
  output.textContent = JSON.stringify({ error: error instanceof Error ? error.stack : error });
}
document.body.append(output);
