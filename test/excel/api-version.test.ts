import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../host/build';

/** The members that src/excel uses whose declarations give an ExcelApi newer than 1.7. */
function newerMembers(): string[] {
  const options = { types: ['office-js'], lib: ['lib.es2022.d.ts'] };
  const program = ts.createProgram([join(ROOT, 'src/excel/self-check/self-check.ts')], options);
  const checker = program.getTypeChecker();
  const members = new Set<string>();
  const visit = (node: ts.Node): void => {
    const declaration =
      ts.isPropertyAccessExpression(node) && checker.getSymbolAtLocation(node.name)?.declarations?.[0];
    const minor = declaration && /\[Api set: ExcelApi 1\.(\d+)/.exec(declaration.getFullText())?.[1];
    if (Number(minor) > 7) members.add(`${(node as ts.PropertyAccessExpression).name.text} 1.${minor}`);
    ts.forEachChild(node, visit);
  };
  program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('/src/excel/'))
    .forEach(visit);
  return [...members].sort();
}

// office.js checks the version when a property is read or a method called, but not when a property is set.
test('nothing newer than ExcelApi 1.7 is used but what excelHas guards', () => {
  expect(newerMembers()).toEqual([
    'areas 1.9',
    'calculationState 1.9',
    'clear 1.8',
    'copyFrom 1.9',
    'dataValidation 1.8',
    'errorAlert 1.8',
    'getMergedAreasOrNullObject 1.13',
    'indentLevel 1.9',
    'invertIfNegative 1.8',
    'onChanged 1.9',
    'onNameChanged 1.17',
    'prompt 1.8',
    'resize 1.13',
    'rule 1.8',
    'showGridlines 1.8',
  ]);
});
