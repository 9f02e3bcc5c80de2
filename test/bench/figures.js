// The time and size of figures at the largest sizes that they are meant for.
import { statSync } from 'node:fs';
import { createRandom } from '@thalweg/numerics';
import { riverWorkspace } from './large-river.js';
import { command, compare, heading } from './measure.js';

function millionTests() {
  const random = createRandom(1);
  const rows = Array.from({ length: 1e6 }, (_, i) => {
    const p = (1 - random.uniform()) ** (i % 20_000 < 5 ? 15 : 1);
    return `l${i}\tchr${1 + Math.floor(i / 4e4)}\t${1000 * (i % 4e4)}\tbio1\t0.1\t1\t${p}\t${p}\t1\t${p < 1e-6}\n`;
  });
  return `locus\tchrom\tpos\tvariable\teffect\tz\tp\tp_calibrated\tp_adjusted\tcandidate\n${rows.join('')}`;
}

export async function benchFigures() {
  const space = riverWorkspace(90_000, 500);
  space.write('tests.tsv', millionTests());
  space.run('st-fit net.geojson -g gen.tsv > fit.geojson && st-streamdist net.geojson > km.tsv');
  heading('Generated: 500 sites on 90,000 reaches, and a million loci');
  const sizes = [];
  for (const [kind, inputs] of [
    ['network', 'fit.geojson'],
    ['scatter', 'gen.tsv km.tsv'],
    ['heatmap', 'gen.tsv'],
    ['manhattan', 'tests.tsv'],
    ['report', 'fit.geojson'],
  ]) {
    const file = kind === 'report' ? 'report.html' : `${kind}.pdf`;
    const reading = `node -e 'for (const file of process.argv.slice(1)) fs.readFileSync(file, "utf8").split("\\n")' ${inputs}`;
    await compare(
      `st-plot ${kind}`,
      command(space, `st-plot ${kind} ${inputs} -o ${file}`),
      'reading its lines',
      command(space, reading),
    );
    sizes.push(`${file} ${(statSync(space.path(file)).size / 1e3).toFixed(0)} kB`);
  }
  console.log(`\n${sizes.join(', ')}`);
}
