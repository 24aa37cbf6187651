import { columnKind, rowKind } from '../../kinds';

/** 1 for the state in which the machine starts the period, or ends it. */
export const STARTS_IN = columnKind('startsIn');
export const ENDS_IN = columnKind('endsIn');
/** 1 when it changes to a setup: from any other, or from one. */
export const CHANGE_TO = columnKind('changeTo', { usesResources: true });
export const CHANGE = columnKind('change', { usesResources: true });
/** 1 when it is in the setup at some time in the period. */
export const SET_UP_FOR = columnKind('setUpFor');
/** Plain setups: 1 for the state that it is in all through the period, 1 if there is none such, and how often it changes. */
export const STAYS_IN = columnKind('staysIn');
export const ANY_CHANGE = columnKind('anyChange');
export const CHANGE_COUNT = columnKind('changeCount');
/** A setup's place in the period's sequence. */
export const POSITION = columnKind('position');

export const ONE_STATE = rowKind('oneSetup');
export const OPENING = rowKind('openingSetup');
export const NEVER = rowKind('never', { breakable: 'outright' });
export const ARRIVALS = rowKind('arrivals');
export const STATE_FLOW = rowKind('setupFlow');
export const IN_ORDER = rowKind('inOrder');
export const SET_UP_BY = rowKind('setUpBy');
export const SET_UP_AT_START = rowKind('setUpAtStart');
export const SET_UP_BY_CHANGE = rowKind('setUpByChange');
export const STAYS_FROM_START = rowKind('staysFromStart');
export const STAYS_TO_END = rowKind('staysToEnd');
export const STAYS_OR_CHANGES = rowKind('staysOrChanges');
export const LEAVES_FIRST = rowKind('leavesFirst');
export const COMES_BACK = rowKind('comesBack');
export const RUN_BOUND = rowKind('runBound', { bigM: true });
export const NEEDS_SETUP = rowKind('needsSetup');
/** A change is followed by a run in its period, unless the period ends there; and by one in its period or the next. */
export const RUNS_OR_ENDS = rowKind('runsOrEnds', { allowsLowering: true });
export const RUNS_SOON = rowKind('runsSoon', { allowsLowering: true });
