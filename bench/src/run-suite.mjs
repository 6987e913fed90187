// The process that runs one suite. On its own, as under `node --cpu-prof`, it prints the rows.
import { isWanted } from './filter.mjs';

const { default: run } = await import(`./suites/${process.argv[2]}.mjs`);
const rows = (await run()).filter(({ work }) => isWanted(work));
if (process.send) process.send(rows, () => process.disconnect());
else console.log(JSON.stringify(rows, undefined, 2));
