import type { Language } from './language';

export const PORTUGUESE: Language = {
  months: 'janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro',
};
