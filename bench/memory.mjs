// Run by run.mjs in a process of its own: prints how many bytes one job adds to the peak of an idle process.
import { readFileSync } from 'node:fs';
import { run } from './core.mjs';
import { jobs } from './jobs.mjs';

/** On Linux, a new process inherits its parent's `maxRSS`; the kernel's own figure starts afresh. */
function peak() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;
}

const [name, ...files] = process.argv.slice(2);
const job = jobs.find((each) => each.name === name);
if (!job) throw new Error(`No job is named ${name}.`);
const idle = peak();
const texts = files.map((file) => readFileSync(file, 'utf8'));
// Reading a character makes the runtime finish any joining that it has put off.
run(job.request(...texts)).text.charCodeAt(0);
console.log(peak() - idle);
