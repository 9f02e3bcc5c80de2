// Writes an invented river with a dam, and fish from it, into the folder named.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Outputs } from '@thalweg/cli/io';
import { writeVector } from '@thalweg/geo';
import { formatVcf, generateRiver, riverFeatures, simulateFish } from '@thalweg/simulate';
import { writeTable } from '@thalweg/tables';

const folder = process.argv[2];
const river = generateRiver(400, 3);
const fish = simulateFish(river, { sites: 16, fishPerSite: 10, loci: 3000, seed: 3 });

mkdirSync(folder, { recursive: true });
const outputs = new Outputs();
const log = { note: console.error, warn: console.error };
await writeVector(outputs, join(folder, 'rivers.gpkg'), riverFeatures(river), log);
await writeTable(outputs, join(folder, 'fish.coords'), {
  header: ['sample', 'lat', 'long'],
  rows: fish.map(({ name, position: [long, lat] }) => [name, lat, long]),
});
await writeTable(outputs, join(folder, 'fish.popmap'), {
  header: ['sample', 'population'],
  rows: fish.map(({ name, site }) => [name, site]),
});
await outputs.write(join(folder, 'snps.vcf.gz'), formatVcf(fish));
await outputs.commit();
