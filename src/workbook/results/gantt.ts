import { figure } from '../../planning/wording';
import type { BandLayout, LabelLayout, SheetLayout, Stretch } from '../edits';
import { CHANGE_COLOUR, IDLE_COLOUR } from '../look';
import { labelsAtTop } from './listing-sheets';
import type { Places } from './places';
import type { RunReport } from './run';
import { shortNames, type Timeline, type TimelineRow, timelinesOf } from './timelines';
import { placedName } from './wording';

/** The narrow columns that a period's time is spread over, and how many letters of a band's text each holds. */
const SLOTS = 100;
const SLOT_WIDTH = 0.7;
const LETTERS_PER_SLOT = 1.6;
const SLOTS_PER_TICK = 20;
const FIRST_ROW = 3;
/** Excel takes an action for each. */
const MOST_STRETCHES = 4000;

const NOTE = 'Each row is a period. Runs have the colour of their setup, changes are dark, and spare capacity is grey.';
const CUT_SHORT = 'There is too much to draw it all. Plan Sequence has the rest.';

/** Plan Sequence as a picture, drawn in cells so that it prints and needs no chart for each resource. */
export function ganttSheets({ scenarios }: RunReport, places: Places): SheetLayout[] {
  const labels: LabelLayout[] = [];
  const bands: BandLayout[] = [];
  let [row, drawn] = [FIRST_ROW, 0];
  const all = scenarios.flatMap((scenario) =>
    timelinesOf(scenario).map((timeline) => ({ timeline, name: scenario.name })),
  );
  if (all.length === 0) return [];
  for (const { timeline, name } of all) {
    if (drawn > MOST_STRETCHES) break;
    const title = placedName(timeline.resource, timeline.location) + (scenarios.length > 1 ? `: ${name}` : '');
    labels.push({ row: row++, column: 0, text: title, style: 'heading' });
    bands.push({ row: row++, left: 1, stretches: ticksOf(timeline) });
    const names = shortNames(timeline);
    for (const own of timeline.rows) {
      if ((drawn += own.steps.length + 1) > MOST_STRETCHES) break;
      if (own.period !== null) labels.push({ row, column: 0, text: own.period, style: 'note' });
      bands.push({ row: row++, left: 1, stretches: stretchesOf(timeline, own, names) });
    }
    row++;
  }
  const notes = [NOTE, ...(drawn > MOST_STRETCHES ? [CUT_SHORT] : [])].map((text) => ({
    text,
    style: 'note' as const,
  }));
  const periodWidth = Math.max(8, ...all[0].timeline.rows.map(({ period }) => (period?.length ?? 0) + 1));
  const [{ name }] = places.pages('Plan Gantt', 1);
  const widths = [periodWidth, ...new Array<number>(SLOTS).fill(SLOT_WIDTH)];
  const view = { frozenRows: 0, frozenColumns: 0, gridlines: false };
  return [
    { name, labels: [...labelsAtTop('Gantt chart', notes), ...labels], tables: [], charts: [], bands, widths, ...view },
  ];
}

function ticksOf({ span }: Timeline): Stretch[] {
  return Array.from({ length: SLOTS / SLOTS_PER_TICK + 1 }, (_, tick) => ({
    width: tick * SLOTS_PER_TICK < SLOTS ? SLOTS_PER_TICK : 1,
    text: figure((span * tick * SLOTS_PER_TICK) / SLOTS),
  }));
}

/** Each step has a slot at least, so that none is lost to rounding. */
function stretchesOf(
  { span, colours }: Timeline,
  { steps, available }: TimelineRow,
  names: ReadonlyMap<string | null, string>,
): Stretch[] {
  const slotOf = (time: number): number => Math.round((SLOTS * Math.min(time, span)) / span);
  let taken = 0;
  const stretches = steps.map(({ kind, setup, activity, level, start, time }, k): Stretch => {
    const width = Math.max(1, Math.min(slotOf(start + time), SLOTS - (steps.length - 1 - k)) - taken);
    taken += width;
    if (kind === 'change') return { width, colour: CHANGE_COLOUR };
    const name = names.get(activity) ?? setup;
    const room = Math.floor(width * LETTERS_PER_SLOT);
    const text = [`${name}: ${figure(level ?? 0)}`, name].find((each) => each.length <= room);
    return { width, colour: colours.get(setup), text: text ?? (room > 3 ? `${name.slice(0, room - 2)}…` : undefined) };
  });
  const spare = slotOf(available ?? span) - taken;
  return spare > 0 ? [...stretches, { width: spare, colour: IDLE_COLOUR }] : stretches;
}
