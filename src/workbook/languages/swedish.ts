import type { Language } from './language';

export const SWEDISH: Language = {
  months: 'januari, februari, mars, april, maj, juni, juli, augusti, september, oktober, november, december',
};
