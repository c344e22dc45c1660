// Runs many scripts on the real PHP in one process, each in a fresh instance.
// Usage: node reference.mjs NPM_FOLDER LEVEL JOBS_FILE
// A job is {arguments, output}. Its output file first gets the suffix .started, so a crash can be told.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const [folder, level, jobsFile] = process.argv.slice(2);
const require = createRequire(path.join(path.resolve(folder), 'index.js'));
const { PHP } = require('@php-wasm/universal');
const { getPHPLoaderModule, loadNodeRuntime, useHostFilesystem } = require('@php-wasm/node');

const { dependencyFilename } = await getPHPLoaderModule(level);
const code = await WebAssembly.compile(fs.readFileSync(dependencyFilename));

function instantiateWasm(imports, receive) {
  WebAssembly.instantiate(code, imports).then((instance) => receive(instance, code));
  return {};
}

for (const job of JSON.parse(fs.readFileSync(jobsFile, 'utf8'))) {
  fs.writeFileSync(`${job.output}.started`, '');
  const php = new PHP(await loadNodeRuntime(level, { emscriptenOptions: { processId: 1, instantiateWasm } }));
  useHostFilesystem(php);
  // Without `-c`, the package adds a php.ini of its own.
  const response = await php.cli(['php', '-c', '/dev/null', ...job.arguments]);
  const chunks = [];
  for await (const chunk of response.stdout) chunks.push(Buffer.from(chunk));
  await response.exitCode;
  fs.writeFileSync(job.output, Buffer.concat(chunks));
  fs.unlinkSync(`${job.output}.started`);
}
process.exit(0);
