import fc from 'fast-check';
import { XmlBytes } from '../../src/xlsx/write/xml-bytes';

test('a number is written as JavaScript would write it, however many digits it has', () => {
  const out = new XmlBytes('');
  const rounded = fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: -16, max: 3 }), fc.integer({ min: 1, max: 17 }))
    .map(([digits, power, precision]) => Number(((digits / 7) * 10 ** power).toPrecision(precision)));
  const edges = fc.constantFrom(0, -0, 1e-4, 0.1, 10, 100.5, 1.00000000001, 999999999.999, 1e9, 0.999999999999);
  fc.assert(
    fc.property(fc.oneof(rounded, edges, fc.double({ noNaN: true })), (number) => {
      out.addNumber(number);
      return new TextDecoder().decode(out.takePiece()) === String(number);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
