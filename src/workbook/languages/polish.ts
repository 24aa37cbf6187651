import type { Language } from './language';

export const POLISH: Language = {
  months: 'styczeń, luty, marzec, kwiecień, maj, czerwiec, lipiec, sierpień, wrzesień, październik, listopad, grudzień',
};
