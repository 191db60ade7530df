// Languages of which Collate knows only how they write comments and strings. That is enough for bracketed lists and
// balanced blocks, and to know that a file is not a list of lines.
import type { CommentMarks, Language } from '../syntax/language';
import type { StringForm } from '../syntax/tokens';
import {
  AT_DECORATOR,
  CAUTIOUS_LITERALS,
  DOUBLE_QUOTED,
  HASH_COMMENTS,
  HEREDOC,
  MARKUP_COMMENTS,
  MAYBE_QUOTED,
  SLASH_COMMENTS,
  TRIPLE_QUOTED,
} from './common';

const USUAL_STRINGS = [TRIPLE_QUOTED, DOUBLE_QUOTED, MAYBE_QUOTED];
const SCRIPT_STRINGS: StringForm[] = [HEREDOC, { ...DOUBLE_QUOTED, isMultiline: true }, MAYBE_QUOTED];
const DOUBLED_QUOTES: StringForm = { open: /(["'])/y, escape: 'doubling', isMultiline: true };
const DASH_COMMENTS: CommentMarks = { line: ['--'], block: ['{-', '-}'], canNest: true };

/** `ids` and `extensions` are words with spaces between them. */
export function code(
  name: string,
  ids: string,
  extensions: string,
  comments: CommentMarks,
  more: Partial<Language> = {},
): Language {
  const [languageIds, endings] = [ids.split(' '), extensions.split(' ')];
  return {
    name,
    languageIds,
    extensions: endings,
    comments,
    strings: USUAL_STRINGS,
    literals: CAUTIOUS_LITERALS,
    ...more,
  };
}

function markup(name: string, ids: string, extensions: string, comments: CommentMarks, fileNames?: RegExp): Language {
  return code(name, ids, extensions, comments, { strings: [], literals: undefined, fileNames });
}

function listCalls(names: RegExp): Partial<Language> {
  return { literals: { ...CAUTIOUS_LITERALS, listCalls: names } };
}

const decorated = { decorator: AT_DECORATOR };

export const OTHER_LANGUAGES: readonly Language[] = [
  markup('INI', 'ini', 'ini cfg', { line: [';', '#'] }),

  code('Swift', 'swift', 'swift', { ...SLASH_COMMENTS, canNest: true }, { ...decorated, hasPreprocessor: true }),
  code('Dart', 'dart', 'dart', SLASH_COMMENTS, decorated),
  code('Scala', 'scala', 'scala sc sbt', SLASH_COMMENTS, {
    ...listCalls(/^(?:List|Seq|Set|Vector|Array)$/),
    ...decorated,
  }),
  code('Groovy', 'groovy', 'groovy gradle gvy', SLASH_COMMENTS, { ...decorated, fileNames: /^Jenkinsfile/ }),
  code('Objective-C', 'objective-c objective-cpp', 'm mm', SLASH_COMMENTS, { hasPreprocessor: true }),
  code('Shader', 'glsl hlsl wgsl shaderlab', 'glsl hlsl wgsl vert frag shader metal', SLASH_COMMENTS, {
    hasPreprocessor: true,
  }),
  code('Zig', 'zig', 'zig zon', { line: ['//'] }),
  code('Solidity', 'solidity', 'sol', SLASH_COMMENTS),
  code('Verilog', 'verilog systemverilog', 'v sv svh', SLASH_COMMENTS),
  code('Protocol Buffers', 'proto proto3 protobuf', 'proto thrift', SLASH_COMMENTS),
  code('JSON5', 'json5 jsonnet', 'json5 jsonnet libsonnet cue', SLASH_COMMENTS),
  code('Prisma', 'prisma', 'prisma', SLASH_COMMENTS),
  code('Bicep', 'bicep', 'bicep', SLASH_COMMENTS, decorated),
  code('Graphviz', 'dot', 'dot gv', SLASH_COMMENTS),
  code('Gleam', 'gleam', 'gleam', { line: ['//'] }, decorated),
  code('Go module', 'go.mod go.work', 'mod', { line: ['//'] }),
  code('SCSS', 'scss less sass stylus postcss', 'scss less sass styl pcss', {
    ...SLASH_COMMENTS,
    except: /(?<=[:(])\/\//y,
  }),
  code('F#', 'fsharp', 'fs fsi fsx', { line: ['//'], block: ['(*', '*)'], except: /\(\*\)/y }),
  code('OCaml', 'ocaml', 'ml mli', { line: [], block: ['(*', '*)'], canNest: true }),
  code('Pascal', 'pascal objectpascal', 'pas dpr', { line: ['//'], block: ['{', '}'] }, { strings: [DOUBLED_QUOTES] }),
  code('Perl', 'perl raku', 'pl pm raku', HASH_COMMENTS, { strings: SCRIPT_STRINGS }),
  code('R', 'r', 'r', HASH_COMMENTS, listCalls(/^(?:c|list)$/)),
  code('Julia', 'julia', 'jl', { line: ['#'], block: ['#=', '=#'] }),
  code('Elixir', 'elixir', 'ex exs', HASH_COMMENTS, { decorator: /^@(?:doc|spec|impl)/ }),
  code('Crystal', 'crystal', 'cr', HASH_COMMENTS),
  code('Nim', 'nim', 'nim nims', HASH_COMMENTS),
  code('CoffeeScript', 'coffeescript', 'coffee', { line: ['#'], block: ['###', '###'] }),
  code('GDScript', 'gdscript', 'gd', HASH_COMMENTS, decorated),
  code('Starlark', 'starlark bazel', 'bzl bazel star', HASH_COMMENTS, {
    fileNames: /^(?:BUILD|WORKSPACE|meson\.build)$/,
  }),
  code('Cython', 'cython', 'pyx pxd pyw', HASH_COMMENTS, decorated),
  code('Nix', 'nix', 'nix', { line: ['#'], block: ['/*', '*/'] }),
  code('GraphQL', 'graphql', 'graphql gql', HASH_COMMENTS),
  code('Tcl', 'tcl', 'tcl', HASH_COMMENTS),
  code('Script', 'awk fish', 'awk fish csh', HASH_COMMENTS),
  code(
    'PowerShell',
    'powershell',
    'ps1 psm1 psd1',
    { line: ['#'], block: ['<#', '#>'] },
    { strings: [DOUBLED_QUOTES] },
  ),
  code('CMake', 'cmake', 'cmake', HASH_COMMENTS, { fileNames: /^CMakeLists\.txt$/ }),
  code('Makefile', 'makefile', 'mk mak', HASH_COMMENTS, {
    fileNames: /^(?:(?:GNU)?[Mm]akefile(?:\.\w+)?|[Jj]ustfile)$/,
  }),
  code('Configuration', 'properties nginx apacheconf ssh_config', 'conf', HASH_COMMENTS, {
    fileNames: /^(?:Caddyfile|\.htaccess|sshd?_config)$/,
  }),
  code('Haskell', 'haskell elm purescript', 'hs elm purs', DASH_COMMENTS),
  code('Ada', 'ada vhdl', 'adb ads vhd vhdl', { line: ['--'] }),
  code('Erlang', 'erlang prolog', 'erl hrl', { line: ['%'] }),
  code('MATLAB', 'matlab octave', 'm', { line: ['%'], block: ['%{', '%}'] }),
  code(
    'Lisp',
    'clojure lisp scheme racket',
    'clj cljs cljc edn lisp el scm rkt',
    { line: [';'] },
    { strings: [{ ...DOUBLE_QUOTED, isMultiline: true }] },
  ),
  code('Assembly', 'asm', 'asm s', { line: [';'] }),
  code('Fortran', 'fortran FortranFreeForm', 'f90 f95 f03', { line: ['!'] }),
  code('Visual Basic', 'vb', 'vb vbs bas', { line: ["'"] }, { strings: [{ open: /(")/y, escape: 'doubling' }] }),
  markup('Batch', 'bat', 'bat cmd', { line: ['::', 'REM ', 'rem '] }),
  markup('Vim script', 'vim viml', 'vim', { line: [] }, /^\.vimrc$/),
  markup(
    'Template',
    'svelte astro handlebars razor twig jinja liquid erb jade',
    'svelte astro hbs handlebars mustache cshtml razor twig j2 jinja njk liquid erb ejs jsp pug haml',
    MARKUP_COMMENTS,
  ),
  markup('LaTeX', 'latex tex bibtex', 'tex sty cls bib', { line: ['%'], except: /(?<=\\)%/y }),
  markup('Document', 'restructuredtext asciidoc org typst', 'rst adoc asciidoc org typ', { line: [] }),
  markup('Translations', 'po', 'po pot', { line: ['#'] }),
  markup('Gherkin', 'feature', 'feature', { line: ['#'] }),
  markup('Patch', 'diff', 'diff patch', { line: [] }),
];

/** For source code in a language that is not listed. Either common mark may start a comment. */
export const UNLISTED_LANGUAGE = code('Code', 'plaintext', 'txt', {
  ...SLASH_COMMENTS,
  ...HASH_COMMENTS,
  line: ['//', '#'],
});
