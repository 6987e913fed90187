// Files for archivers to pack, and Python's view of an archive.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runTool } from './tools';

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const LONG_NAME = `${'folder/'.repeat(18)}long.txt`;

export const files: Record<string, Uint8Array> = {
  'a.txt': utf8('All work and no play. '.repeat(200)),
  empty: utf8(''),
  'dir/noise.bin': Uint8Array.from({ length: 700 }, (_, i) => (i * i * 31 + (i >> 2) ** 3) % 251),
  'dir/grüße 日本.txt': utf8('ü'),
  [LONG_NAME]: utf8('deep'),
};

/** Writes `files` into a folder. Returns what runs a shell command there, and gives its output. */
export function shellAmongFiles(folder: string): (command: string) => Uint8Array {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, 'in', name)), { recursive: true });
    writeFileSync(join(folder, 'in', name), content);
  }
  const options = { cwd: join(folder, 'in'), env: { ...process.env, LC_ALL: 'C.UTF-8' }, stdio: 'pipe' } as const;
  return (command) => new Uint8Array(execFileSync('sh', ['-ec', command], options));
}

/** Runs a script that has `data`, the given bytes, and `out`, a buffer. Returns what it left in `out`. */
export function python(script: string, data?: Uint8Array): Uint8Array {
  const program = `import io, sys${['json', 'tarfile', 'zipfile'].map((name) => (script.includes(name) ? `, ${name}` : '')).join('')}
data, out = sys.stdin.buffer.read(), io.BytesIO()
${script}
sys.stdout.buffer.write(out.getvalue())`;
  return new Uint8Array(runTool('python3', ['-IS', '-c', program], data));
}

/** The value of a Python expression for each file, which it knows as `file`. One start of Python serves them all. */
export function askPython(expression: string, ...inputs: Uint8Array[]): unknown[][][] {
  const script = `inputs = [io.BytesIO(bytes.fromhex(digits)) for digits in data.decode().split(',')]
out.write(json.dumps([${expression} for file in inputs]).encode())`;
  const printed = python(script, utf8(inputs.map((input) => Buffer.from(input).toString('hex')).join()));
  return JSON.parse(new TextDecoder().decode(printed)) as unknown[][][];
}
