// Loaded into each measured tool, to leave its peak resident memory (KiB) in a file.
import { appendFileSync } from 'node:fs';

process.on('exit', () => appendFileSync('peak-kib', `${process.resourceUsage().maxRSS}\n`));
