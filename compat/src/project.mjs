// A user's project: the packages installed by npm, and the programs of consumer/ as its source.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, libraryNames, root } from '../../scripts/workspace.mjs';
import { npmInstall, run, scratchFolder, toolPath } from './commands.mjs';

/** The packages under which each version of TypeScript is installed. */
export const compilers = { 5.9: 'typescript5', 6: 'typescript', 7: 'typescript7' };

/** Each platform has its own globals and not the other's. */
export const platforms = {
  node: { module: 'nodenext', lib: ['es2022'], types: ['node'], typeRoots: [toolPath('@types')] },
  browser: { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] },
};

export function tarballOf(name) {
  return join(root, 'tarballs', `bitloom-${name}-${manifestOf(`packages/${name}`).version}.tgz`);
}

export class Project {
  folder = scratchFolder();

  /** `rename` turns the name of an entry into the one that this install offers. */
  constructor(packages = libraryNames.map(tarballOf), rename = (entry) => entry) {
    this.write('package.json', JSON.stringify({ private: true, type: 'module' }));
    npmInstall(this.folder, ...packages);
    const programs = join(root, 'compat/consumer');
    for (const name of readdirSync(programs).filter((name) => /\.c?ts$/.test(name))) {
      this.write(`src/${name}`, readFileSync(join(programs, name), 'utf8').replace(/@bitloom\/[\w/]+/g, rename));
    }
  }

  write(path, text) {
    mkdirSync(join(this.folder, path, '..'), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  /** Type-checks files with all the declarations that they use, and emits them into out/. */
  compile(files, { compiler = compilers[6], platform = 'node', ...options } = {}) {
    const compilerOptions = {
      target: 'es2022',
      strict: true,
      skipLibCheck: false,
      rootDir: 'src',
      outDir: 'out',
      ...platforms[platform],
      ...options,
    };
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    run(process.execPath, [toolPath(`${compiler}/bin/tsc`), '-p', '.'], this.folder);
  }

  /** Returns what `run()` of a compiled program gives, under a runtime's command. */
  execute(file, [program, ...args] = [process.execPath], env = {}) {
    const load = file.endsWith('.cjs') ? 'import run' : 'import { run }';
    this.write('main.js', `${load} from './out/${file}';\nconsole.log(JSON.stringify((await run()) ?? 'done'));\n`);
    return JSON.parse(run(program, [...args, 'main.js'], this.folder, env));
  }
}
