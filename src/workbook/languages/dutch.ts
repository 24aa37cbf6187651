import type { Language } from './language';

export const DUTCH: Language = {
  months: 'januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december',
  shortMonths: { mrt: 3 },
};
