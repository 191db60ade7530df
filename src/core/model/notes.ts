/** Takes what a user would want to know about a result, such as "3 items have no price". */
export interface Notes {
  readonly note: (text: string) => void;
}
