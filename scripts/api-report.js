import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entries } from './entries.js';

// Reports the declarations in dist/. Run as a program, it rewrites the report that is checked in.

export const REPORT = 'api/elver.api.md';
const FOLDER = resolve('reports/api');

/** One report for all the entries, each as a namespace, so that the types they share appear once. */
export function reportApi() {
  const index = join(FOLDER, 'index.d.ts');
  const lines = entries.map(({ specifier, code }) => {
    const name = specifier.replace('/', '_');
    return `import * as ${name} from '../.${code}';\nexport { ${name} };\n`;
  });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(index, lines.join(''));
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: ['node'], skipLibCheck: true };
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: index,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [index] } },
      apiReport: {
        enabled: true,
        reportFileName: basename(REPORT),
        reportFolder: FOLDER,
        reportTempFolder: FOLDER,
        // The methods of the traits are declared by classes that are not exported.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  try {
    Extractor.invoke(config, { localBuild: true });
    return readFileSync(join(FOLDER, basename(REPORT)), 'utf8');
  } finally {
    rmSync(FOLDER, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REPORT, reportApi());
