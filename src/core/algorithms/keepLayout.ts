const specimens: object[] = [];

/**
 * Keeps an empty instance of a class that inner loops use. Once the last instance has been collected, V8 forgets the
 * class's layout and all the machine code that relied on it, so each command would start those loops in the interpreter.
 */
export function keepLayout(specimen: object): void {
  specimens.push(specimen);
}
