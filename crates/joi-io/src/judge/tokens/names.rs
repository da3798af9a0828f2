//! The names N, M, K, S and T.

use crate::chars::is_zero_width;

/// N, M and K are the *sizes*, and S and T the *times*.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Name {
    N,
    M,
    K,
    S,
    T,
}

impl Name {
    pub const ALL: [Self; 5] = [Self::N, Self::M, Self::K, Self::S, Self::T];
    pub const SIZES: [Self; 3] = [Self::N, Self::M, Self::K];
    pub const TIMES: [Self; 2] = [Self::S, Self::T];

    /// The letter in either case, perhaps in quotes or Markdown. A time may have a subscript.
    pub fn of(word: &str) -> Option<Self> {
        let mut characters = without_markup(word).chars();
        let name = match characters.next()? {
            'N' | 'n' | 'Ｎ' | 'ｎ' => Self::N,
            'M' | 'm' | 'Ｍ' | 'ｍ' => Self::M,
            'K' | 'k' | 'Ｋ' | 'ｋ' => Self::K,
            'S' | 's' | 'Ｓ' | 'ｓ' => Self::S,
            'T' | 't' | 'Ｔ' | 'ｔ' => Self::T,
            _ => return None,
        };
        let rest = characters.as_str();
        (rest.is_empty() || (name.is_time() && is_subscript(rest))).then_some(name)
    }

    /// The size that a word stands for, if it is the whole label of one number.
    pub fn of_word(word: &str) -> Option<Self> {
        let words = ["employees", "day", "keys"];
        let place = words.iter().position(|it| it.eq_ignore_ascii_case(without_markup(word)))?;
        Some(Self::SIZES[place])
    }

    pub fn is_time(self) -> bool {
        matches!(self, Self::S | Self::T)
    }
}

/// The 2 of `S_2`.
pub(crate) fn subscript(name: &str) -> Option<u32> {
    name.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok()
}

fn without_markup(word: &str) -> &str {
    word.trim_matches(|c| matches!(c, '"' | '\'' | '`' | '*' | '$') || is_zero_width(c))
}

/// As in `S1`, `Si`, `S_N`, `S_{12}` or `S[1]`.
fn is_subscript(text: &str) -> bool {
    match text.trim_matches(['_', '[', ']', '{', '}']).as_bytes() {
        [b'i'] => true,
        [_] if text.len() > 1 => true,
        digits => digits.iter().all(u8::is_ascii_digit),
    }
}
