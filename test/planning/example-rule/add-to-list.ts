// Stands for the line in src/planning/rules/index.ts. It must be imported before anything that reads that list.
import type { Rule } from '../../../src/planning/rule';
import { RULES } from '../../../src/planning/rules';
import { permits } from './permits';

(RULES as Rule[]).push(permits);
