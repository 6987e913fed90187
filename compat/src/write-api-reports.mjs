import { writeFileSync } from 'node:fs';
import { libraryNames } from '../../scripts/workspace.mjs';
import { apiReportOf } from './api-report.mjs';

for (const name of libraryNames) {
  const { path, report, problems } = apiReportOf(name);
  writeFileSync(path, report);
  console.log(`Wrote ${path}`);
  for (const problem of problems) console.error(`  ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}
