// Preloaded into a tool. SABOTAGE="SIGKILL 3" sends that signal in place of the third rename onto or
// off a result's name, and "EIO 3" fails it; "EIO 3+" fails all later ones too.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [fault, when] = process.env.SABOTAGE.split(' ');
const { renameSync } = fs;
let step = 0;

fs.renameSync = (from, to) => {
  const touchesResult = [from, to].some((path) => !path.includes('.thalweg-'));
  if (
    touchesResult &&
    (++step === parseInt(when) || (when.endsWith('+') && step > parseInt(when)))
  ) {
    if (fault.startsWith('SIG')) process.kill(process.pid, fault);
    else throw Object.assign(new Error(fault), { code: fault, syscall: 'rename' });
  }
  renameSync(from, to);
};
syncBuiltinESMExports();
