/** What Input and Textarea both take. */
export interface TextProps {
  /** A hint that shows while it is empty. Default: none. */
  placeholder?: string;
  /** The text can be selected but not changed. Default: none. */
  readOnly?: boolean;
  /** Flags it when the user leaves it empty. Default: none. */
  required?: boolean;
  /** Flags it when the user leaves fewer characters in it. Default: none. */
  minLength?: number;
  /** The most characters that can be typed. Default: none. */
  maxLength?: number;
}

export const TEXT_KINDS = {
  placeholder: "string",
  readOnly: "boolean",
  required: "boolean",
  minLength: "number",
  maxLength: "number",
} as const;
