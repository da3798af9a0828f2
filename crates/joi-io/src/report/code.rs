//! The name of every problem and warning. Scripts match on these, so none may change its meaning.

macro_rules! codes {
    ($($constant:ident $name:literal)*) => {
        $(
            #[doc = concat!("The code `", $name, "` of a `Diagnostic`.")]
            pub const $constant: &str = $name;
        )*
        /// For the test that holds docs/input.md to this list.
        #[allow(dead_code)]
        pub const ALL: &[&str] = &[$($constant),*];
    };
}

codes! {
    UNREADABLE "unreadable"  INPUT_TOO_LARGE "input-too-large"  ENCODING "encoding"  EMPTY "empty"
    NOT_A_NUMBER "not-a-number"  NOT_AN_INTEGER "not-an-integer"  NEGATIVE_NUMBER "negative-number"
    THOUSANDS_SEPARATOR "thousands-separator"  NUMBER_TOO_BIG "number-too-big"
    ROUNDED_NUMBER "rounded-number"  MERGE_CONFLICT "merge-conflict"
    MISSING_NUMBER "missing-number"  EXTRA_DATA "extra-data"  UNKNOWN_LAYOUT "unknown-layout"
    ROW_NUMBERS "row-numbers"  COLUMN_NUMBERS "column-numbers"
    TEST_COUNT "test-count"  ESCAPED_LINE_END "escaped-line-end"  UNNAMED_LISTS "unnamed-lists"
    DURATIONS "durations"  UNCLOSED_QUOTE "unclosed-quote"  UNLIKE_ROWS "unlike-rows"
    MISALIGNED_TABLE "misaligned-table"  SUM_ROW "sum-row"
    // The constraints.
    NO_EMPLOYEES "no-employees"  TOO_MANY_EMPLOYEES "too-many-employees"  DAY_TOO_LONG "day-too-long"
    NO_KEYS "no-keys"  TOO_MANY_KEYS "too-many-keys"  LEAVES_AT_ZERO "leaves-at-zero"
    RETURN_NOT_AFTER_LEAVE "return-not-after-leave"  RETURNS_TOO_LATE "returns-too-late"
    REPEATED_TIME "repeated-time"  INVALID_INSTANCE "invalid-instance"
    // JSON.
    JSON_SYNTAX "json-syntax"  JSON_TOO_DEEP "json-too-deep"  MISSING_KEY "missing-key"
    DUPLICATE_KEY "duplicate-key"  WRONG_TYPE "wrong-type"  N_DISAGREES "n-disagrees"
    // Only when strict.
    NOT_JUDGE_FORMAT "not-judge-format"  BYTE_ORDER_MARK "byte-order-mark"  EXTRA_TEXT "extra-text"
    LINE_END "line-end"  NO_FINAL_LINE_END "no-final-line-end"  BLANK_LINE "blank-line"
    LINE_LAYOUT "line-layout"  EXTRA_SPACE "extra-space"  SEPARATOR "separator"
    NUMBER_SPELLING "number-spelling"
    // Only for the files of a test set.
    WRONG_ANSWER "wrong-answer"  MISSING_ANSWER "missing-answer"  MISSING_INPUT "missing-input"
    // Warnings.
    SKIPPED_TEXT "skipped-text"  UNTIDY "untidy"  OUTSIDE_CONTEST "outside-contest"
}
