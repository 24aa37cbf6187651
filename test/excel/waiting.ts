import { setTimeout as pause } from 'node:timers/promises';

export async function until(holds: () => boolean): Promise<void> {
  for (let tries = 0; tries < 2000 && !holds(); tries++) await pause(5);
  expect(holds()).toBe(true);
}
