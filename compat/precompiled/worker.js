import { run } from './program.js';

export default {
  async test() {
    console.log(`Report: ${JSON.stringify(await run())}`);
  },
};
