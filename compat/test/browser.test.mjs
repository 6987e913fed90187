import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { launchChromium, pageScripts, visit } from '../src/browser.mjs';
import { Project } from '../src/project.mjs';

const project = new Project();
project.compile(['src/page.ts'], { platform: 'browser', noCheck: true });
const browser = await launchChromium();

const policies = {
  'script-src': `script-src ${pageScripts}`,
  'require-trusted-types-for': `require-trusted-types-for 'script'`,
};

describe(`Chromium ${browser.version()}`, () => {
  after(() => browser.close());

  it('runs all packages, with generated code', async () => {
    assert.deepEqual(await visit(browser, project, { policy: '' }), { compiled: true, violations: [] });
  });

  for (const [directive, policy] of Object.entries(policies)) {
    it(`falls back after one violation where ${directive} forbids eval`, async () => {
      assert.deepEqual(await visit(browser, project, { policy }), { compiled: false, violations: [directive] });
    });

    it(`causes no violation of ${directive} once compilation is switched off`, async () => {
      const result = await visit(browser, project, { policy, query: '?compile=false' });
      assert.deepEqual(result, { compiled: false, violations: [] });
    });
  }
});
