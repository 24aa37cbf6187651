// The model counts days from 30 December 1899. Results give them as ISO dates.
const START = Date.UTC(1899, 11, 30);
const MS_A_DAY = 86_400_000;

export function dateOfDay(day: number): string {
  return new Date(START + Math.floor(day) * MS_A_DAY).toISOString().slice(0, -'T00:00:00.000Z'.length);
}

export function dayOfDate(date: string): number {
  return (Date.parse(date) - START) / MS_A_DAY;
}
