// `Collection` is the contract between every format and the engine, so it must stay small enough to read at once.
import assert from 'node:assert/strict';
import ts from 'typescript';

const FILE = 'src/core/model/collection.ts';

/** The members of an interface, with all that it inherits. */
function membersOf(name) {
  const program = ts.createProgram([FILE], { lib: ['lib.es5.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(FILE)));
  const type = checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name));
  return type.getProperties().map((member) => member.name);
}

describe('the interface Collection', () => {
  it('has spans, a writer, a meaning and shortcuts, in at most 25 members', () => {
    const members = membersOf('Collection');
    // These come from each of the interfaces that it extends, so none of those was missed.
    for (const name of ['start', 'starts', 'isNamed', 'writer', 'meaning', 'shortcuts'])
      assert.ok(members.includes(name), name);
    assert.ok(members.length <= 25, `It has ${members.length}: ${members.join(', ')}`);
  });
});
