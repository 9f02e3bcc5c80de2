import { parentPort, workerData } from 'node:worker_threads';
import { scanBlocks, type Blocks, type ScanSettings } from './vcf-scan.js';

parentPort?.on('message', (blocks: Blocks) => {
  const scan = scanBlocks(blocks, workerData as ScanSettings);
  const moved = scan ? [scan.rows.buffer, scan.declined.buffer] : [];
  parentPort?.postMessage(scan, moved as ArrayBuffer[]);
});
