import type { Language } from './language';

export const ITALIAN: Language = {
  months: 'gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre',
};
