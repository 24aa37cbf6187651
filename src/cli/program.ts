import { Argument, Command, CommanderError, Option } from 'commander';
import metadata from '../../package.json';
import { RequestError } from '../optimise/outcome';
import { PERIOD_LENGTHS } from '../workbook/matching/period-names';
import { STARTERS } from '../workbook/starters/catalogue';
import { TextFileError } from '../workbook/text/text-file';
import { WorkbookError } from '../workbook/workbook';
import { checkCommand } from './commands/check';
import { exportCommand } from './commands/export';
import { matchCommand } from './commands/match';
import { newCommand } from './commands/new';
import { optimiseCommand } from './commands/optimise';
import { solveCommand } from './commands/solve';
import { sweepCommand } from './commands/sweep';
import { CommandError, errorMessage, EXIT } from './exit-status';
import { collect, jsonOption, parseDay, parseFileName, parseGap, parseNumber, timeLimitOption } from './options';
import { print, printJson, watchOutput } from './terminal';

const BOOK = ['<book>', 'an .xlsx or .xlsm workbook, or a folder of .csv, .tsv or .txt files'] as const;

const OVERVIEW = `
A first plan:
  etaplan new multi-period plan.xlsx
  etaplan optimise plan.xlsx

Exit status:
  0  every scenario has a plan
  1  the input has errors, or a file cannot be read or written
  2  wrong usage
  3  some scenario has no plan
  4  a fault in Etaplan itself`;

function addOptimise(program: Command): Command {
  return program
    .command('optimise')
    .alias('optimize')
    .summary('find the most profitable plan for a workbook')
    .description('Solves every scenario, prints a summary, and writes a copy of the workbook with its Plan sheets.')
    .argument(...BOOK)
    .option('--out <file>', 'where to write the copy (default: BOOK.plan.xlsx)', parseFileName)
    .option('--scenario <name>', 'solve only this scenario; may be given more than once', collect)
    .option('--keep', "copy the plan's levels into Current plan, for the next run to start from")
    .option('--force', 'with --keep, replace a Current plan without asking')
    .addOption(timeLimitOption("per scenario (default: the workbook's setting, or 60)"))
    .addOption(jsonOption())
    .addHelpText('after', '\nThe workbook itself is replaced only if --out names it.')
    .addHelpText('after', 'Ctrl-C stops the search and keeps the best plan so far.');
}

function addCheck(program: Command): Command {
  return program
    .command('check')
    .description("list a workbook's errors and warnings, and what was read, without solving")
    .argument(...BOOK)
    .addOption(jsonOption());
}

function addMatch(program: Command): Command {
  return program
    .command('match')
    .summary("propose what an ERP system's exports and their columns mean")
    .description(
      'Proposes a Mapping for the sheets that are not understood, and any missing Periods, Materials or Resources.',
    )
    .argument(...BOOK)
    .option('--write', 'write the proposal: into a folder as Mapping.csv, or to BOOK.matched.xlsx')
    .option('--out <file>', 'write it to this copy of the workbook', parseFileName)
    .addOption(
      new Option('--periods <length>', 'the periods to add, if there are none')
        .choices(PERIOD_LENGTHS)
        .default('weeks'),
    )
    .option('--start <date>', 'a day in the first of them, as 2027-01-04 (default: the earliest order)', parseDay)
    .addOption(jsonOption());
}

function addNew(program: Command): Command {
  const names = STARTERS.map(({ name }) => name);
  const templates = STARTERS.map(({ name, description }) => `  ${name.padEnd(14)}${description}`);
  return program
    .command('new')
    .description('write a starter workbook')
    .addArgument(new Argument('<template>', 'the kind of plan').choices(names))
    .argument('<book>', 'the .xlsx file to write')
    .option('--force', 'replace the file if it exists')
    .addHelpText('after', `\nTemplates:\n${templates.join('\n')}`);
}

function addSweep(program: Command): Command {
  return program
    .command('sweep')
    .summary('show how profit varies with a capacity or a price')
    .description('Gives profit against one capacity or price as an exact curve: both ends and every breakpoint.')
    .argument(...BOOK)
    .addOption(new Option('--resource <name>', "sweep this resource's capacity").conflicts(['sell', 'buy']))
    .addOption(new Option('--sell <material>', "sweep this material's selling price").conflicts('buy'))
    .option('--buy <material>', "sweep this material's buying price")
    .requiredOption('--from <value>', 'the lowest value', parseNumber)
    .requiredOption('--to <value>', 'the highest value', parseNumber)
    .option('--location <name>', 'only at this location (default: each)')
    .option('--period <name>', 'only in this period (default: each)')
    .addOption(new Option('--market <name>', 'with --sell, only in this market').conflicts(['resource', 'buy']))
    .addOption(new Option('--supplier <name>', 'with --buy, only from this supplier').conflicts(['resource', 'sell']))
    .option('--scenario <name>', 'in this scenario (default: Base)')
    .addOption(timeLimitOption("(default: the workbook's setting, or 60)"))
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  etaplan sweep plan.xlsx --resource Mill --period March --from 30 --to 50');
}

function addExport(program: Command): Command {
  return program
    .command('export')
    .summary("write a workbook's matrix as an MPS file")
    .description('Writes the matrix as free MPS with readable names, as a minimisation of minus the profit.')
    .argument(...BOOK)
    .requiredOption('--out <file>', 'the .mps or .mps.gz file to write', parseFileName)
    .option('--scenario <name>', 'the scenario to export (default: Base)');
}

function addSolve(program: Command): Command {
  return program
    .command('solve')
    .description('solve linear and integer programs in MPS files')
    .argument('<models...>', 'fixed or free MPS files, plain or gzipped')
    .addOption(timeLimitOption('per file (default: none)'))
    .option('--gap <share>', 'relative gap that counts as optimal (default: 0.01%)', parseGap)
    .addOption(jsonOption('print one line of JSON for each file'));
}

/** Parses the arguments, and gives the command that they ask for, ready to run. */
function parse(args: readonly string[]): () => Promise<number> {
  let run = (): Promise<number> => Promise.resolve(EXIT.ok);
  const choose =
    <Args extends unknown[]>(command: (...args: Args) => Promise<number>) =>
    (...commandArgs: Args): void => {
      run = () => command(...commandArgs);
    };
  const program = new Command('etaplan')
    .description('Finds the most profitable production plan for the tables in an Excel workbook.')
    .version(metadata.version)
    .addHelpText('after', OVERVIEW)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  addOptimise(program).action(choose(optimiseCommand));
  addCheck(program).action(choose(checkCommand));
  addMatch(program).action(choose(matchCommand));
  addNew(program).action(choose(newCommand));
  addSweep(program).action(choose(sweepCommand));
  addExport(program).action(choose(exportCommand));
  addSolve(program).action(choose(solveCommand));
  program.parse(args, { from: 'user' });
  return run;
}

function usageText({ message }: CommanderError): string {
  return message
    .replace(/^error: (?:command-argument )?(.)/, (_, first: string) => first.toUpperCase())
    .replace('\n', ' ');
}

function explained(error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  if (error instanceof WorkbookError) return new CommandError(error.message);
  if (error instanceof RequestError) return new CommandError(error.message, EXIT.usage);
  if (error instanceof CommanderError) return new CommandError(usageText(error), EXIT.usage);
  return new CommandError(`Etaplan has a fault of its own. Please report it: ${String(error)}`, EXIT.fault);
}

/** The lists that a command's JSON always has, so that a script can read a failure like any other run. */
function emptyResults(command: string | undefined): object {
  if (command === 'sweep') return { points: [] };
  return command === 'optimise' || command === 'optimize' ? { scenarios: [] } : {};
}

async function reportFailure(error: unknown, args: readonly string[]): Promise<number> {
  // Commander has printed the help or the version, whether asked for or for want of a command.
  if (error instanceof CommanderError && /^commander\.(help|version)/.test(error.code)) {
    return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  }
  const { message, status } = explained(error);
  const cell = error instanceof TextFileError ? error.cell : null;
  if (args.includes('--json'))
    await printJson({ messages: [{ ...errorMessage(message), cell }], ...emptyResults(args[0]) });
  else await print([`error: ${message}`], process.stderr);
  if (error instanceof CommanderError) {
    const known = error.code !== 'commander.unknownCommand' && /^[a-z]+$/.test(args[0]);
    await print([`For help, run: etaplan ${known ? `${args[0]} ` : ''}--help`], process.stderr);
  }
  if (status === EXIT.fault && error instanceof Error) await print(error.stack?.split('\n') ?? [], process.stderr);
  return status;
}

/** Runs the command line, and gives its exit status. */
export async function runCommand(args: readonly string[]): Promise<number> {
  watchOutput((error) => {
    process.stderr.write(`error: Cannot write the output: ${error.message}.\n`);
    process.exit(EXIT.badInput);
  });
  try {
    return await parse(args)();
  } catch (error) {
    return reportFailure(error, args);
  }
}
