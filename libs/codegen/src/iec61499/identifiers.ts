const ELEMENTARY =
  'BOOL SINT INT DINT LINT USINT UINT UDINT ULINT REAL LREAL BYTE WORD DWORD LWORD CHAR WCHAR STRING WSTRING ' +
  'TIME LTIME DATE LDATE TOD LTOD DT LDT TIME_OF_DAY LTIME_OF_DAY DATE_AND_TIME LDATE_AND_TIME';

/** Of IEC 61131-3 and IEC 61499. */
const KEYWORDS = new Set(
  `${ELEMENTARY} ABSTRACT ACTION ADAPTER ALGORITHM AND ANY APPLICATION ARRAY AT BY CASE CLASS CONFIGURATION CONSTANT
  CONTINUE DEVICE DO ELSE ELSIF EN ENO EVENT EXIT EXTENDS FALSE FBS FINAL FOR FROM FUNCTION FUNCTION_BLOCK F_EDGE IF
  IMPLEMENTS IMPORT INITIAL_STEP INTERFACE INTERNAL INTERVAL METHOD MOD NAMESPACE NON_RETAIN NOT NULL OF ON OR OVERLAP
  OVERRIDE PACKAGE PLUGS PRIORITY PRIVATE PROGRAM PROTECTED PUBLIC READ_ONLY READ_WRITE REF REF_TO REPEAT RESOURCE RETAIN
  RETURN R_EDGE SEGMENT SERVICE SINGLE SOCKETS STEP STRUCT SUBAPPLICATION SUPER SYSTEM TASK THEN THIS TO TRANSITION TRUE
  TYPE UNTIL USING VAR WHILE WITH XOR`.split(/\s+/),
);
const KEYWORD_FAMILIES =
  /^(END_(?<opened>\w+)|VAR_(INPUT|OUTPUT|IN_OUT|TEMP|EXTERNAL|GLOBAL|ACCESS|CONFIG)|EVENT_(INPUT|OUTPUT)|ANY_[A-Z]+)$/;

/** An identifier is also the name of a file. */
const MOST_CHARACTERS = 120;

function isKeyword(name: string): boolean {
  const match = KEYWORD_FAMILIES.exec(name);
  const opened = match?.groups?.opened;
  return KEYWORDS.has(opened ?? name) || (match !== null && opened === undefined);
}

/** Gives an identifier that is like a name, but is no keyword and was not given before, in any case. */
export type ClaimIec = (name: string) => string;

export function iecClaimer(reserved: readonly string[] = []): ClaimIec {
  const taken = new Set(reserved);
  return (name) => {
    const words = (name.slice(0, MOST_CHARACTERS).match(/[A-Za-z\d]+/g) ?? ['unnamed']).join('_');
    for (let count = 0; ; count++) {
      // 4diac's schema takes no first word of one letter, as in `x_offset`, unless a `_` leads.
      const claimed = (count === 0 ? words : `${words}_${count}`).replace(/^(?=\d|[A-Za-z]_)/, '_');
      const key = claimed.toUpperCase();
      if (taken.has(key) || isKeyword(key)) continue;
      taken.add(key);
      return claimed;
    }
  };
}
