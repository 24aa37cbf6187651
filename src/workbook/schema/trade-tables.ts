import { ruleTable } from '../../planning/tables';

export const SALES = ruleTable('sales');
export const PURCHASES = ruleTable('purchases');
