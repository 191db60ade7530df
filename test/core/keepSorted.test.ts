import assert from 'node:assert/strict';
import { applyEdits } from '../../src/core/engine/write/edits';
import { checkKeepSorted } from '../../src/core/markers/keepSorted';
import { MarkedText } from '../../src/core/markers/markedText';
import { block, blockLines, check, fixOnce } from './keepSortedHelpers';

const raw = String.raw;
const linesOf = (lines) => (typeof lines === 'string' ? lines.split('|') : lines);

/** Lines may be one text with `|` between them. The result must also pass the next check. */
function sorts(options, before, after, mark = '#') {
  const expected = block(options, linesOf(after), mark);
  assert.equal(fixOnce(block(options, linesOf(before), mark)), expected);
  assert.deepEqual(check(expected), []);
}

function ordersAs(options, lines, mark = '#') {
  sorts(options, linesOf(lines).toReversed(), lines, mark);
}

function placesOf(text) {
  return check(text).map(({ kind, start, end }) => [kind, text.slice(start, end)]);
}

describe('keep-sorted: items', () => {
  it('moves indented lines with the line above, unless group=no', () => {
    sorts('', 'oak|  tall|elm|  old||  wide', 'elm|  old||  wide|oak|  tall');
    sorts('group=no', 'oak|  tall|elm|  old', 'elm|oak|  old|  tall');
  });

  it('compares wrapped code as if it were on one line', () => {
    sorts('', 'tree.pine|tree|  .fir|tree.ash', 'tree.ash|tree|  .fir|tree.pine');
    sorts('', 'red pine|red|  fir|red ash', 'red ash|red|  fir|red pine');
  });

  it('sticks comments with the mark of the start marker to the next item', () => {
    for (const mark of ['//', '#', '/*', '--', ';', '<!--']) {
      sorts('', `oak|${mark} shade|elm|${mark} last`, `${mark} shade|elm|oak|${mark} last`, mark);
    }
    sorts('', 'oak|// shade|yew', '// shade|oak|yew');
    sorts('sticky_comments=no', 'oak|# shade|yew', '# shade|oak|yew');
  });

  it('knows no comment mark if the marker follows code', () => {
    sorts('', 'oak|# shade|yew', '# shade|oak|yew', 'trees = [ #');
  });

  it('takes further sticky prefixes and prefixes that continue an item', () => {
    sorts('sticky_prefixes=@,%', '@rare|% x|yew|ash', 'ash|@rare|% x|yew');
    sorts('group_prefixes=or,+', 'yew|or box|ash|+ elm', 'ash|+ elm|yew|or box');
    sorts('group_prefixes=or case=no', 'yew|OR box|ash', 'ash|yew|OR box');
  });

  it('balances brackets and quotes with block=yes', () => {
    sorts('block=yes', 'b = f(|[1,|2]|)|a = {|}', 'a = {|}|b = f(|[1,|2]|)');
    sorts('block=yes', `c = "(["|b = 'x\\'{'|a = 1`, `a = 1|b = 'x\\'{'|c = "(["`);
    for (const quote of ['"""', "'''", '```', '`']) {
      sorts('block=yes', `b = ${quote}|a " ) '|${quote}|a = 1`, `a = 1|b = ${quote}|a " ) '|${quote}`);
    }
  });

  it('counts no bracket or quote in a comment, and no comment in a string', () => {
    sorts('block=yes', "c = 1 # it's (|b = ('#',|2)|a = 3", "a = 3|b = ('#',|2)|c = 1 # it's (");
  });

  it('starts or ends items at a pattern', () => {
    sorts('group_start_regex=^rule', 'rule y|do 1|# why|rule x|do 2', '# why|rule x|do 2|rule y|do 1');
    sorts(raw`group_start_regex=^\s+-`, '  -y|  1|  -x|  2', '  -x|  2|  -y|  1');
    sorts(raw`group_end_regex=\.$,!$`, 'we|left.|all|came!', 'all|came!|we|left.');
  });

  it('keeps blank lines out of items that a pattern delimits', () => {
    for (const pattern of ['group_start_regex=^[xy]', 'group_end_regex=1|2', 'group_end_regex=^$']) {
      sorts(`${pattern} newline_separated=yes`, 'y|1|||x|2', 'x|2||y|1');
    }
  });

  it('skips lines at either end', () => {
    sorts('skip_lines=1', 'tree|oak|elm', 'tree|elm|oak');
    sorts('skip_lines=-1', 'oak|elm|all', 'elm|oak|all');
    sorts('skip_lines=1,-1', 'tree|oak|elm|all|', 'tree|elm|oak|all|');
    sorts('skip_lines=[1, -1]', 'tree|all', 'tree|all');
  });
});

describe('keep-sorted: order', () => {
  it('compares code points, without the indentation', () => {
    ordersAs('group=no', ['  Z', 'a', '\té', '\uff21', '😀']);
  });

  it('ignores case with case=no, and settles ties by code and then by comments', () => {
    ordersAs('case=no', 'ash|Elm|elm|OAK');
    ordersAs('case=no', 'İa|ib|ΑΣ|ασ');
    sorts('', '# b|elm|# a|elm|elm', 'elm|# a|elm|# b|elm');
  });

  it('compares numbers of any length exactly', () => {
    const long = '9'.repeat(400);
    ordersAs('numeric=yes', ['7', 'v', 'v0', 'v02', 'v2', 'v2.9', 'v2.10', `v${long}1`, `v${long}2`, 'v-']);
    ordersAs('numeric=yes', 'n9007199254740992z|n9007199254740993a');
  });

  it('ranks by the longest fitting prefix, with the rest last or at the empty prefix', () => {
    ordersAs('prefix_order=std,my', 'std/io|my/app|alien');
    ordersAs('prefix_order=std,,my', 'std/io|alien|my/app');
    ordersAs('prefix_order=ab,c,a', 'abz|c|aa');
    ordersAs('prefix_order=z case=no', 'Zoo|ant');
  });

  it('ignores the longest fitting prefix and the space after it', () => {
    ordersAs('ignore_prefixes=let,const,constexpr', 'let a|constexpr b|const  c|d');
  });

  it('reverses with order=desc, but keeps closing comments last', () => {
    sorts('order=desc numeric=yes', 'v9|v10|v1|# more', 'v10|v9|v1|# more');
    ordersAs('order=desc prefix_order=z', 'b|a|z');
    ordersAs('order=asc', 'a|b');
  });

  it('sorts by a match, by its groups, and by several patterns', () => {
    ordersAs(raw`by_regex=\d+ numeric=yes`, 'z 2|a 10|b|c');
    ordersAs(raw`by_regex=(\w)\w*-(\w)`, 'az-1|aa-2|b-0');
    ordersAs(raw`by_regex=\d,[a-z]`, 'Z1a|Y1b|X2a');
    ordersAs(raw`by_regex=:(.*) prefix_order=z case=no`, 'c:Z|b:a|a:B');
    ordersAs(raw`by_regex=(?:(\d+)h|(\d+)m) numeric=yes`, '5m|40m|1h');
  });

  it('lets a dot match a line break, unless the pattern says (?-s)', () => {
    sorts('by_regex=^.*(\\d)', 'a1|  9|b2|  3', 'b2|  3|a1|  9');
    sorts('by_regex=(?-s)^.*(\\d)', 'b2|  3|a1|  9', 'a1|  9|b2|  3');
  });

  it('fills templates as Go does', () => {
    ordersAs("by_regex=['(?<day>\\d+)/(?P<month>\\d+)': '${month}-$day']", '30/01|02/02|01/03');
    ordersAs(raw`by_regex=['(.)(.)': '$2$1']`, 'ba|ab');
    ordersAs(raw`by_regex=['\d': '$0']`, 'z1z1|a1a2');
    ordersAs(raw`by_regex=['(.)(.)': '$2x$9$constructor$$']`, 'ab|ba');
  });

  it('reads patterns as RE2 does', () => {
    ordersAs('by_regex=(?i)K(.)', 'zka|aKb');
    ordersAs('by_regex=x(?i:y)(.)', 'zxYa|axyb|Xy0');
    ordersAs('by_regex=(?U)-(.+)-', 'b-1-a-|c-1--|a-2-');
    ordersAs(raw`by_regex=\Q.*\E(\pL)\z`, 'z.*a|a.*é');
    ordersAs(raw`by_regex=\p{Greek}`, 'zα|aβ');
    ordersAs(raw`by_regex=\x{1F600}([[:digit:]]){`, 'z😀1{|a😀2{');
    ordersAs(raw`by_regex=\s(.)`, ['z b', 'a\u00a0a']);
    sorts(raw`by_regex=(?m)^(\d)$`, 'a|  2|  x|b|  1|  x', 'b|  1|  x|a|  2|  x');
  });

  it('is not held up by a pattern that would backtrack', () => {
    ordersAs('by_regex=^(a+)+$', ['aa', `${'a'.repeat(200)}!`]);
  });

  it('reads YAML lists, and keeps the spelling of their entries', () => {
    ordersAs(`prefix_order=["z, ", 'it''s ]', "\\"[", 010, no] case=yes`, `z, a|it's ] b|"[c|010|no|a`);
    ordersAs('allow_yaml_lists=yes prefix_order=[] ignore_prefixes=', 'a|b');
    ordersAs('prefix_order=["x case=maybe"]', 'x case=maybe|a');
  });
});

describe('keep-sorted: duplicates, blank lines and commas', () => {
  const repeated = 'elm|# one|elm|ash|# two|elm|# one|elm';

  it('follows each rule for duplicates', () => {
    sorts('', repeated, 'ash|elm|# one|elm|# two|elm');
    sorts('remove_duplicates=no', repeated, 'ash|elm|# one|elm|# one|elm|# two|elm');
    sorts('remove_duplicates=keep_first_comment', repeated, 'ash|# one|elm');
    sorts('remove_duplicates=merge_comments', repeated, 'ash|# one|# two|elm');
  });

  it('keeps items that differ only in case or in leading zeros', () => {
    ordersAs('case=no numeric=yes', 'A1|a01|a1');
  });

  it('does not take closing comments for a duplicate of a blank line', () => {
    sorts('remove_duplicates=keep_first_comment', 'b||a|# more', '|a|b|# more');
  });

  it('moves blank lines to the top, but leaves those at the end', () => {
    sorts('', 'c||b||a|| ', '|a|b|c|| ');
    sorts('remove_duplicates=no', 'c||b||a', '||a|b|c');
  });

  it('puts blank lines between items', () => {
    sorts('newline_separated=yes', '|b|a|||c|', 'a||b||c|');
    sorts('newline_separated=2', 'a||b', 'a|||b');
    sorts('newline_separated=0', 'b|a', 'a|b');
    sorts('newline_separated=yes', 'a|  |b', 'a|  |b');
  });

  it('leaves the last item without a comma if it had none', () => {
    sorts('', 'c,|b|  x,|a|# more', 'a,|b|  x,|c|# more');
    sorts('', 'b,|a,|b', 'a,|b');
    sorts('', 'b,|a,', 'a,|b,');
    sorts('', 'c,|b|a', 'a|b|c,');
    sorts('newline_separated=yes', 'b,||a', 'a,||b');
  });

  it('moves a comma that stands before a comment', () => {
    sorts('', 'yew,  # y|ash   # a', 'ash,  # a|yew   # y');
    sorts('', 'yew,|ash # a', 'ash, # a|yew');
    sorts('', 'yew,|ash, # a', 'ash, # a|yew,');
    sorts('', '"z # 1",|"a # 2"', '"a # 2",|"z # 1"');
    sorts('', 'zone,|ftp://a', 'ftp://a,|zone', '//');
    sorts('', 'z #fff,|a #000', 'a #000,|z #fff');
  });
});

describe('keep-sorted: nested blocks', () => {
  const named = (name, lines, options = '') => [name, ...blockLines(options, lines).map((line) => `  ${line}`)];
  const before = block('', [...named('y', ['2', '1', '1']), ...named('x', ['4', '3'])]);
  const after = block('', [...named('x', ['3', '4']), ...named('y', ['1', '2'])]);

  it('fixes the inner blocks with the edit of the outer one, or before it', () => {
    const [outer, ...inner] = check(before);
    assert.equal(inner.length, 2);
    assert.equal(applyEdits(before, outer.edits), after);
    const innerEdits = inner.flatMap(({ edits }) => edits);
    assert.equal(fixOnce(applyEdits(before, innerEdits)), after);
  });

  it("lets the outer edit cover an inner one, so that a duplicate's two copies are not both removed", () => {
    const [outer, inner] = check(block('', ['b', 'a', ...named('c', ['1', '1'])])).map(({ edits }) => edits[0]);
    assert.ok(outer.start <= inner.start && inner.end <= outer.end);
  });

  it('reports only the inner block if the outer one is in order', () => {
    const text = block('', [...named('x', ['2', '1'], 'case=no'), 'y']);
    assert.deepEqual(placesOf(text), [['disorder', 'keep-sorted start case=no']]);
  });

  it('sorts a nested block that is not indented by its first line', () => {
    sorts('', ['c', ...blockLines('', ['d', 'b']), 'a'], ['a', ...blockLines('', ['b', 'd']), 'c']);
  });

  it('moves a block with a bad option as it is, and fixes a block within one', () => {
    const bad = named('y', ['2', '1'], 'case=0');
    assert.equal(fixOnce(block('', [...bad, 'x'])), block('', ['x', ...bad]));
    const outer = (lines) => block('case=0', [...named('y', lines), 'x']);
    assert.equal(fixOnce(outer(['2', '1'])), outer(['1', '2']));
  });

  it('refuses to tear a nested block apart', () => {
    const text = block('group=no', [...blockLines('', ['a', 'z']), 'm']);
    assert.deepEqual(placesOf(text), [['error', 'keep-sorted start group=no']]);
    assert.match(check(text)[0].message, /tear apart/);
  });

  it('refuses blocks that are nested too deeply', () => {
    const text = 'keep-sorted start\n'.repeat(5000) + 'keep-sorted end\n'.repeat(5000);
    assert.match(check(text)[0].message, /deeper than the limit/);
  });
});

describe('keep-sorted: markers and findings', () => {
  it('gives the words of the marker, what is wrong, and the smallest edit', () => {
    const text = '<!-- keep-sorted start case=no -->\nash\nfir\nelm\nyew\n<!-- keep-sorted end -->';
    const edit = { start: text.indexOf('fir'), end: text.indexOf('\nyew'), text: 'elm\nfir' };
    assert.deepEqual(check(text), [
      { kind: 'disorder', start: 5, end: 30, message: 'This list is out of order.', warnings: [], edits: [edit] },
    ]);
    assert.equal(
      check(block('newline_separated=2', ['a', 'a', 'b']))[0].message,
      'This list has 1 duplicate and needs 2 blank lines between items.',
    );
  });

  it('passes over other words on the line of a marker', () => {
    sorts('(see the guide) order=desc */', 'a|b', 'b|a', '/* go/');
  });

  it('keeps line endings, a byte-order mark and a missing last line break', () => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const file = (lines) => `\ufeff${blockLines('newline_separated=yes', lines).join(ending)}`;
      assert.equal(fixOnce(file(['c,', '# note', 'b'])), file(['# note', 'b,', '', 'c']));
    }
    assert.equal(fixOnce(block('', ['b\r', 'a'])), block('', ['a\r', 'b']));
  });

  it('checks nothing while a marker has no partner', () => {
    const unsorted = block('', ['b', 'a']);
    assert.deepEqual(placesOf(`${unsorted}# keep-sorted start case=no\n`), [['error', 'keep-sorted start case=no']]);
    assert.deepEqual(placesOf(`# keep-sorted end\n${unsorted}`), [['error', 'keep-sorted end']]);
  });

  for (const [option, message, others = ''] of [
    ['numerc=yes', /no option "numerc"/],
    ['constructor=yes', /no option "constructor"/],
    ['case=maybe', /yes or no, not "maybe"/],
    ['block=', /yes or no/],
    ['order=up', /asc or desc/],
    ['remove_duplicates=all', /keep_first_comment/],
    ['newline_separated=-1', /from 0 to 100/],
    ['newline_separated=99999999999', /from 0 to 100/],
    ['skip_lines=x', /a number/],
    ['skip_lines=1,1', /a positive and a negative/],
    ['skip_lines=1,-1,0', /a positive and a negative/],
    ['skip_lines=2,-1', /more than the block's 2 lines/],
    ['allow_yaml_lists=no', /takes yes/],
    ['prefix_order=[a, b', /YAML list/],
    ['prefix_order=[[a]]', /not a text/],
    ['prefix_order=[a: b]', /Only by_regex/],
    ['by_regex=[a-z]+', /single quotes/],
    ['by_regex=(a', /not an RE2 pattern: missing closing/],
    ['by_regex=a(?=b)', /no lookahead/],
    ['by_regex=(?<!a)b', /no lookahead/],
    ['group_end_regex=(a)\\1', /back-references/],
    ['group_prefixes=a', /group=no/, 'group=no'],
    ['group_end_regex=a', /group_start_regex/, 'group_start_regex=b'],
    ['ignore_prefixes=a', /by_regex/, 'by_regex=b'],
  ]) {
    it(`refuses ${option} ${others}`.trim(), () => {
      const text = block(`numeric=yes ${others} ${option}`, ['b', 'a']);
      assert.deepEqual(placesOf(text), [['error', option]]);
      assert.match(check(text)[0].message, message);
      assert.equal(fixOnce(text), text);
    });
  }

  it('refuses a list that would never come to rest', () => {
    const text = block(raw`by_regex=\w$ newline_separated=2`, linesOf('  a|# x|  a|}|a10|b,'));
    assert.match(check(text)[0].message, /change every time/);
    assert.equal(fixOnce(text), text);
  });

  it('reports every bad option, and still checks the other blocks', () => {
    assert.deepEqual(placesOf(block('a=1 b=2', []) + block('', ['b', 'a'])), [
      ['error', 'a=1'],
      ['error', 'b=2'],
      ['disorder', 'keep-sorted start'],
    ]);
  });

  it('tells the host of each marker', () => {
    const text = block('case=no', []) + block('case=0', []);
    const told = [];
    checkKeepSorted(new MarkedText({ text, onMarker: ({ start, end }) => told.push(text.slice(start, end)) }));
    assert.deepEqual(told, ['keep-sorted start case=no', 'keep-sorted start case=0']);
  });

  it('sorts a very long block, and very many blocks', () => {
    const lines = Array.from({ length: 200_000 }, (_, at) => `n${at}`);
    assert.ok(fixOnce(block('numeric=yes', lines.toReversed())) === block('numeric=yes', lines));
    assert.ok(fixOnce(block('', ['b', 'a']).repeat(2000)) === block('', ['a', 'b']).repeat(2000));
  });
});
