// The error for an argument of the wrong type.

export function number(name: string, value: unknown): number {
  if (typeof value === 'number') return value;
  throw mismatch(name, 'a number', value);
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  const names = choices.map((choice) => JSON.stringify(choice));
  throw mismatch(name, `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`, value);
}

export function mismatch(name: string, expected: string, value: unknown): Error {
  return new Error(`${name} must be ${expected}, but is ${describe(value)}`);
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (value === null || typeof value === 'number' || typeof value === 'boolean')
    return String(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
