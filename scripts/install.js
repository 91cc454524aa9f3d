import { installDependencies } from './set-up.js';

installDependencies();
