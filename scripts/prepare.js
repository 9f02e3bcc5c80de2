// pnpm runs this after it installs.
import { linkPackages } from './build/workspace.js';

linkPackages();
