/** The most cells that are read from a workbook's input sheets, blanks between filled cells included. */
export const MAX_CELLS = 10_000_000;

/** What the planner is told of a workbook that has more. */
export const TOO_MANY_CELLS =
  'The input sheets hold more than 10,000,000 cells, which is the most that Etaplan reads. ' +
  'Delete the rows and columns that the plan does not need, or plan fewer periods.';

/** The most errors, and the most warnings, that are listed. The rest are counted. */
export const MAX_MESSAGES = 100;

/** The most errors with one cause that are listed each on its own. More share one message. */
export const MAX_MESSAGES_OF_A_CAUSE = 3;
