/** The entry of the `gasrisk` command. */
import { runProgram } from './program';

void runProgram(process.argv.slice(2), process);
