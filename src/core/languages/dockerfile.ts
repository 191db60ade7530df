import { HASH_COMMENTS } from './common';
import { code } from './others';

export const dockerfile = code('Dockerfile', 'dockerfile', 'dockerfile containerfile', HASH_COMMENTS, {
  fileNames: /^(?:Docker|Container)file(?:\.|$)/,
});

/** The instructions whose arguments can stand in any order: what one is called, and what each must look like. */
export const LISTING_INSTRUCTIONS: Readonly<Partial<Record<string, { noun: string; word: RegExp }>>> = {
  ENV: { noun: 'variable', word: /=/ },
  LABEL: { noun: 'label', word: /=/ },
  ARG: { noun: 'argument', word: /^\w/ },
  EXPOSE: { noun: 'port', word: /^[\d$"]/ },
};

/** A command whose arguments are packages. */
export interface Installer {
  readonly program: RegExp;
  /** The word that the packages follow. If left out, they follow the program. */
  readonly verb?: RegExp;
  /** Matches the options that take the next word as their value. */
  readonly takesValue: RegExp;
}

export const INSTALLERS: readonly Installer[] = [
  {
    program: /^(?:apt|apt-get|aptitude)$/,
    verb: /^(?:install|reinstall|remove|purge|build-dep)$/,
    takesValue: /^(?:-[a-z]*[otca]|--(?:option|target-release|default-release|config-file))$/,
  },
  {
    program: /^apk$/,
    verb: /^(?:add|del)$/,
    takesValue: /^(?:-[a-zA-Z]*[tXp]|--(?:virtual|repository|root|arch|cache-dir|keys-dir|repositories-file))$/,
  },
  {
    program: /^(?:yum|dnf|microdnf|tdnf|zypper)$/,
    verb: /^(?:install|in|groupinstall|remove)$/,
    takesValue: /^(?:-[xcdetr]|--(?:(?:en|dis)ablerepo|repo|from|exclude|setopt|installroot|releasever|type))$/,
  },
  { program: /^pacman$/, verb: /^-S[yu]*$/, takesValue: /^(?:-[br]|--(?:ignore|overwrite|root|config|cachedir))$/ },
  {
    program: /^(?:pip[\d.]*|pipx|conda|mamba|micromamba)$/,
    verb: /^(?:install|uninstall)$/,
    takesValue:
      /^(?:-[a-zA-Z]*[rceiftnpC]|--(?:requirement|constraint|editable|(?:extra-)?index-url|find-links|target|prefix|trusted-host|(?:no|only)-binary|channel|name|file))$/,
  },
  {
    program: /^(?:npm|pnpm|yarn|bun)$/,
    verb: /^(?:install|i|add)$/,
    takesValue: /^(?:-[wC]|--(?:prefix|registry|workspace|filter|omit|tag|cache))$/,
  },
  { program: /^docker-php-ext-(?:install|enable)$|^install-php-extensions$/, takesValue: /^(?:-j|--jobs|--ini-name)$/ },
];

/** Long options that take no value. After any other, the next word on the line is left in place in case it is a value. */
export const PLAIN_OPTION =
  /^--(?:(?:no|allow|force|ignore|skip|save|auto|assume|fix|install)[\w-]*|yes|quiet|silent|verbose|upgrade|update|update-cache|purge|reinstall|only-upgrade|global|dev|production|user|system|pre|needed|best|refresh|prefer-binary|break-system-packages|require-hashes|disable-pip-version-check|legacy-peer-deps|unsafe-perm)$|=/;
